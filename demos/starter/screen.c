#include "screen.h"

#include "icons.h" /* made from icons/ by the build: drop.png is `drop` */

#include <glcdkit/fonts.h>

glcd_app app;
static int16_t percent = 40;

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_UP && percent < 100) {
        percent += 5;
    } else if (event.button == GLCD_BUTTON_DOWN && percent > 0) {
        percent -= 5;
    }
}

/* It may be called several times for one frame, so it changes nothing. */
static void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    const glcd_font *font = &glcd_font_5x7;
    glcd_area area = glcd_area_of(0, 0, glcd_width(s), 16);
    if (!glcd_has_cells(s)) {
        glcd_round_rect(s, 0, 0, glcd_width(s), glcd_height(s), 5);
        area = glcd_area_of(10, (int16_t)(glcd_height(s) / 2 - 9), (int16_t)(area.width - 20), 18);
    }
    glcd_enter(s, area);

    glcd_digits digits;
    glcd_blit(s, 0, 0, &drop);
    int16_t x = glcd_draw_string(s, 12, 0, font, GLCD_STR("Tank "));
    glcd_draw_string(s, x, 0, font, glcd_quantity_string(&digits, percent, 0, GLCD_STR("%")));
    glcd_progress_draw(s, glcd_area_of(0, (int16_t)(area.height - 8), area.width, 8), percent,
                       NULL);
}

void start(glcd_display *display)
{
    static const glcd_screen home = {.draw = draw_home, .update = update_home};
    glcd_app_init(&app, display, &glcd_font_5x7, &home);
}

/* Read your sensors here, and call glcd_app_redraw when there is something new to show. */
void work(GLCD_UNUSED uint16_t elapsed_ms)
{
}
