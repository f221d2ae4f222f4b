#include "screen.h"

#include "icons.h" /* made from icons/ by the build: drop.png is `drop` */

#include <glcdkit/fonts.h>

void screen_update(void *state, glcd_event event)
{
    screen *self = state;
    if (event.button == GLCD_BUTTON_UP && self->percent < 100) {
        self->percent += 5;
    } else if (event.button == GLCD_BUTTON_DOWN && self->percent > 0) {
        self->percent -= 5;
    }
}

/* It may be called several times for one frame, so it changes nothing. */
void screen_draw(glcd_surface *s, void *state)
{
    const screen *self = state;
    const glcd_font *font = &glcd_font_5x7;
    glcd_area area = glcd_area_of(0, 0, glcd_width(s), 16);
    if (!glcd_has_cells(s)) {
        glcd_round_rect(s, 0, 0, glcd_width(s), glcd_height(s), 5);
        area = glcd_area_of(10, (int16_t)(glcd_height(s) / 2 - 9), (int16_t)(area.width - 20), 18);
    }
    glcd_enter(s, area);

    glcd_digits digits;
    glcd_blit(s, 0, 0, &drop);
    int16_t x = glcd_text(s, 12, 0, font, "Tank ");
    x = glcd_text(s, x, 0, font, glcd_format_int(&digits, self->percent, NULL));
    glcd_text(s, x, 0, font, "%");
    glcd_progress_draw(s, glcd_area_of(0, (int16_t)(area.height - 8), area.width, 8), self->percent,
                       NULL);
}
