/* A menu for the tests to work and to look at, and a table with the common kinds of row. */
#ifndef WIDGETS_MENU_RIG_H
#define WIDGETS_MENU_RIG_H

#include "canvas.h"

#include <string.h>

#define UP GLCD_BUTTON_UP
#define DOWN GLCD_BUTTON_DOWN
#define LEFT GLCD_BUTTON_LEFT
#define RIGHT GLCD_BUTTON_RIGHT
#define SELECT GLCD_BUTTON_SELECT
#define BACK GLCD_BUTTON_BACK

static glcd_menu menu;
static canvas panel;

static int starts;
static bool beep;
static uint8_t fan;
static int16_t tenths;
static int32_t uptime;

static void start(void)
{
    starts++;
}

static int32_t read_uptime(void)
{
    return uptime;
}

GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(inner,
                GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(items,
                GLCD_MENU_QUANTITY("T", &tenths, -400, 12500, 1, 1, "C"),
                GLCD_MENU_LIVE("Uptime", read_uptime, 0, "s"),
                GLCD_MENU_TOGGLE("Beep", &beep),
                GLCD_MENU_SUBMENU("More", &inner),
                GLCD_MENU_ACTION("Start", start));

#define OPEN(table) glcd_menu_init(&menu, GLCD_STR("Title"), &(table))

static inline glcd_menu_result press(glcd_button button)
{
    return glcd_menu_update(&menu, (glcd_event){0, button, 0});
}

static inline void go_to(int row)
{
    while (glcd_menu_selected(&menu) != row) {
        press(DOWN);
    }
}

static inline const canvas *show(int columns, int rows)
{
    glcd_surface *s = canvas_of_cells(&panel, columns, rows);
    glcd_menu_draw(s, canvas_area(&panel), &glcd_font_5x7, &menu);
    return &panel;
}

/* Whether this row of the panel shows `text` at some time in the next half minute. */
static inline bool comes_by(int columns, int row, const char *text)
{
    for (int ms = 0; ms < 30000; ms += 40) {
        if (strcmp(canvas_row(show(columns, 2), row), text) == 0) {
            return true;
        }
        glcd_menu_update(&menu, (glcd_event){.elapsed_ms = 40});
    }
    return false;
}

#endif
