#include "tour.h"

#include "backlight.h"
#include "uptime.h"

#define FRAME_MS 40

/* A board with little flash names a shorter list. */
#ifndef TOUR_SCREENS
#define TOUR_SCREENS ALL_SCREENS
#endif

#define SCREEN_ITEM(name) GLCD_MENU_ACTION(LABEL_##name, NULL),
#define SCREEN_ADDRESS(name) &name##_screen,

GLCD_MENU_TABLE(items, TOUR_SCREENS(SCREEN_ITEM));
static const screen *const screens[] GLCD_FLASH = {TOUR_SCREENS(SCREEN_ADDRESS)};

glcd_menu lent_menu;
#ifdef ONE_MENU
static glcd_menu *const menu = &lent_menu;
#else
static glcd_menu *const menu = &(glcd_menu){0};
#endif
static uint8_t chosen_row;

/* On a board that defines HAS_KNOB, turning moves through the rows. */
static void start_menu(glcd_menu *started, glcd_string title, const glcd_menu_table *rows)
{
    glcd_menu_init(started, title, rows);
#ifdef HAS_KNOB
    glcd_menu_use_encoder(started);
#endif
}

void borrow_menu(glcd_string title, const glcd_menu_table *rows)
{
    start_menu(&lent_menu, title, rows);
}

void give_menu_back(GLCD_UNUSED void *state)
{
    if (menu == &lent_menu) {
        tour_start_menu();
        glcd_menu_select(menu, chosen_row);
    }
}

static void open_screen(const screen *in_flash)
{
    screen chosen;
    glcd_flash_copy(&chosen, in_flash, sizeof chosen);
    if (chosen.open != NULL) {
        chosen.open(chosen.calls.state);
    }
    chosen.calls.period_ms = FRAME_MS;
    tour_show(&chosen.calls);
}

static void update_menu(GLCD_UNUSED void *state, glcd_event event)
{
    if (glcd_menu_update(menu, event) == GLCD_MENU_ACTED) {
        chosen_row = glcd_menu_selected(menu);
        open_screen(GLCD_FLASH_POINTER(&screens[chosen_row]));
    }
}

static void draw_menu(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_menu_draw(s, whole_panel(s), &glcd_font_5x7, menu);
}

glcd_screen tour_start_menu(void)
{
    start_menu(menu, GLCD_STR("glcdkit tour"), &items);
    return (glcd_screen){.draw = draw_menu, .update = update_menu, .period_ms = FRAME_MS};
}

void tour_work(glcd_event event)
{
    uptime_update(event.elapsed_ms);
    backlight_update(event);
}

#ifndef WITHOUT_APP

glcd_app tour;

void tour_start(glcd_display *display, const screen *first)
{
    glcd_screen home = tour_start_menu();
    glcd_app_init(&tour, display, &glcd_font_5x7, &home);
    if (first != NULL) {
        open_screen(first);
    }
}

void tour_show(const glcd_screen *calls)
{
    glcd_app_open(&tour, calls);
}

void tour_stay(void)
{
    glcd_app_stay(&tour);
}

#endif
