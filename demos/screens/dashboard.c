/* A sensor dashboard: a dial, and a bar for each further reading. The readings are made up. */
#include "screen.h"

typedef struct dashboard {
    glcd_timer timer;
    int16_t phase; /* in degrees */
} dashboard;

static void update(void *state, glcd_event event)
{
    dashboard *self = state;
    self->phase =
        (int16_t)((self->phase + (int16_t)glcd_timer_update(&self->timer, event.elapsed_ms, 30)) %
                  360);
}

static int16_t reading(const dashboard *self, int16_t middle, int16_t swing, int16_t lead)
{
    return (int16_t)(middle + glcd_sine(swing, (int16_t)(self->phase + lead)));
}

/* A reading from 0 to 100: its bar lies under its name and value if there is room, else between. */
static void draw_reading(glcd_surface *s, glcd_area row, glcd_string name, int16_t value,
                         glcd_string unit)
{
    if (!glcd_is_visible(s, row)) {
        return;
    }
    glcd_area bar = row;
    if (row.height >= 16) {
        row = glcd_cut_top(&bar, 9);
        glcd_cut_top(&bar, 1);
        bar.height = 6;
    } else {
        glcd_cut_left(&bar, 5 * GLCD_CELL_WIDTH);
        glcd_cut_right(&bar, 5 * GLCD_CELL_WIDTH);
        bar = glcd_center_in(bar, bar.width, glcd_has_cells(s) ? bar.height : 7);
    }
    glcd_digits room;
    draw_left(s, row, name);
    draw_right(s, row, glcd_quantity_string(&room, value, 0, unit));
    glcd_progress_draw(s, bar, value, NULL);
}

static void draw(glcd_surface *s, void *state)
{
    const dashboard *self = state;
    glcd_digits room;
    int16_t pressure = reading(self, 190, 90, 0);
    glcd_string label = glcd_quantity_string(&room, (int16_t)(pressure / 10), 1,
                                             is_tall(s) ? GLCD_STR(" bar") : GLCD_STR(""));
    glcd_area body = glcd_has_cells(s) ? draw_heading(s, GLCD_STR("Boiler"), label)
                                       : draw_heading(s, GLCD_STR("Boiler room"), GLCD_STR("AUTO"));

    int pitch = GLCD_CELL_HEIGHT;
    if (!glcd_has_cells(s)) {
        glcd_dial_options dial = {.max = 400, .divisions = 8, .label = label};
        dial.font = is_tall(s) ? &glcd_font_5x7 : &glcd_font_tiny;
        int size = at_most(is_tall(s) ? body.height + 8 : 37, body.width - 54);
        glcd_area place =
            is_square(s) ? glcd_cut_top(&body, body.height - 54) : glcd_cut_left(&body, size);
        place = glcd_center_in(place, place.width, at_most(place.height, place.width + 6));
        glcd_dial_draw(
            s, glcd_center_in(place, place.width - (is_narrow(s) ? 0 : 4), place.height - 2),
            pressure, &dial);
        glcd_cut_left(&body, is_square(s) ? 0 : 3);
        pitch = (body.height + 1) / 3;
    }
    draw_reading(s, glcd_cut_top(&body, pitch), GLCD_STR("Flow"), reading(self, 64, 14, 40),
                 GLCD_STR("°C"));
    draw_reading(s, glcd_cut_top(&body, pitch), GLCD_STR("Pump"), reading(self, 55, 40, 150),
                 GLCD_STR("%"));
    draw_reading(s, glcd_cut_top(&body, pitch), GLCD_STR("Tank"), reading(self, 80, 6, 260),
                 GLCD_STR("%"));
}

static dashboard state;
const screen dashboard_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
