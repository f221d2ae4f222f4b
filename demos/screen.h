/* A screen of the tour. Each lies in a file of its own in screens/. */
#ifndef DEMOS_SCREEN_H
#define DEMOS_SCREEN_H

#include "layout.h"

#include <glcdkit/fonts.h>

/* It lies in flash. `open` may be NULL; it sets the state up each time that the screen opens. */
typedef struct screen {
    glcd_screen calls;
    void (*open)(void *state);
} screen;

/* For an update function: this press of BACK does not leave the screen. */
void tour_stay(void);

/* X(name) for each, in the order of the menu. Screen `name` is name_screen. */
/* clang-format off */
#define ALL_SCREENS(X) \
    X(dashboard) X(scope) X(thermometer) X(clock) X(progress) X(battery) X(counter) X(marquee) \
    X(console) X(shapes) X(fonts) X(glyphs) X(bitmaps) X(sprite) X(scroll) X(settings) X(hello)
/* clang-format on */

#define LABEL_dashboard "Dashboard"
#define LABEL_scope "Oscilloscope"
#define LABEL_thermometer "Thermometer"
#define LABEL_clock "Clock"
#define LABEL_progress "Progress"
#define LABEL_battery "Battery"
#define LABEL_counter "Counter"
#define LABEL_marquee "Marquee"
#define LABEL_console "Console"
#define LABEL_shapes "Shapes"
#define LABEL_fonts "Fonts"
#define LABEL_glyphs "Own glyphs"
#define LABEL_bitmaps "Bitmaps"
#define LABEL_sprite "Sprite"
#define LABEL_scroll "Scrolling"
#define LABEL_settings "Settings"
#define LABEL_hello "Hello"

#define DECLARE_SCREEN(name) extern const screen name##_screen GLCD_FLASH;
ALL_SCREENS(DECLARE_SCREEN)

/*
 * A menu for a screen, whose `close` must be give_menu_back. A board with little RAM defines
 * ONE_MENU, and then it is the tour's own.
 */
extern glcd_menu lent_menu;
void borrow_menu(glcd_string title, const glcd_menu_table *rows);
void give_menu_back(void *state);

/* The still screen, for a program that shows nothing else. */
glcd_draw_fn draw_hello;

#endif
