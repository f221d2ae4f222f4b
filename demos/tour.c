#include "tour.h"

#include "backlight.h"
#include "uptime.h"

/* A board with little flash names a shorter list. */
#ifndef TOUR_SCREENS
#define TOUR_SCREENS ALL_SCREENS
#endif

#define SCREEN_ITEM(name) GLCD_MENU_ACTION(LABEL_##name, NULL),
#define SCREEN_ADDRESS(name) &name##_screen,

GLCD_MENU_TABLE(items, TOUR_SCREENS(SCREEN_ITEM));
static const screen *const screens[] GLCD_FLASH = {TOUR_SCREENS(SCREEN_ADDRESS)};

static void open_screen(screen *shown, const screen *chosen)
{
    glcd_flash_copy(shown, chosen, sizeof *shown);
    if (shown->open != NULL) {
        shown->open(shown->state);
    }
}

static void close_screen(screen *shown)
{
    if (shown->close != NULL) {
        shown->close();
    }
    *shown = (screen){0};
}

void tour_start(tour *self, const screen *first)
{
    start_menu(&self->menu, GLCD_STR("glcdkit tour"), &items);
    self->shown = (screen){0};
    if (first != NULL) {
        open_screen(&self->shown, first);
    }
}

void tour_update(void *state, glcd_event event)
{
    tour *self = state;
    screen *shown = &self->shown;
    uptime_update(event.elapsed_ms);
    backlight_update(event);
    if (shown->draw == NULL) {
        if (glcd_menu_update(&self->menu, event) == GLCD_MENU_ACTED) {
            open_screen(shown, GLCD_FLASH_POINTER(&screens[glcd_menu_selected(&self->menu)]));
        }
    } else if (event.button == GLCD_BUTTON_BACK &&
               (shown->wants_back == NULL || !shown->wants_back(shown->state))) {
        close_screen(shown);
    } else if (shown->update != NULL) {
        shown->update(shown->state, event);
    }
}

void tour_draw(glcd_surface *s, void *state)
{
    const tour *self = state;
    if (self->shown.draw != NULL) {
        self->shown.draw(s, self->shown.state);
    } else {
        glcd_menu_draw(s, whole_panel(s), &glcd_font_5x7, &self->menu);
    }
}
