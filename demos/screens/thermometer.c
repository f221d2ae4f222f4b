/* A thermometer with a graph of its history. The readings are made up. */
#include "screen.h"

typedef struct thermometer {
    int16_t samples[48];
    glcd_waveform history;
    glcd_timer timer;
    int16_t phase;
    int16_t tenths; /* of a degree Celsius */
} thermometer;

static void measure(thermometer *self)
{
    self->phase = (int16_t)((self->phase + 5) % 360);
    self->tenths =
        (int16_t)(215 + glcd_sine(32, self->phase) + glcd_sine(14, (int16_t)(4 * self->phase)));
    glcd_waveform_add(&self->history, self->tenths);
}

static void open(void *state)
{
    thermometer *self = state;
    glcd_waveform_init(&self->history, self->samples, GLCD_COUNT(self->samples));
    for (size_t i = 0; i < GLCD_COUNT(self->samples); i++) {
        measure(self);
    }
}

static void update(void *state, glcd_event event)
{
    thermometer *self = state;
    if (glcd_timer_update(&self->timer, event.elapsed_ms, 400)) {
        measure(self);
    }
}

static void draw_tube(glcd_surface *s, glcd_area area, int16_t tenths)
{
    glcd_point bulb = middle_of(glcd_cut_bottom(&area, 11));
    glcd_area tube = area_of(bulb.x - 3, area.y, 7, area.height + 4);
    glcd_progress_options options = {.min = 100, .max = 300, .vertical = true};
    glcd_progress_draw(s, tube, tenths, &options);
    glcd_fill_circle(s, bulb.x, bulb.y, 5);
    for (int16_t y = (int16_t)(area.y + 3); y < bulb.y - 7; y += 4) {
        glcd_fill_rect(s, (int16_t)(bulb.x + 5), y, 2, 1);
    }
}

static void draw_limits(glcd_surface *s, glcd_area area, const thermometer *self)
{
    glcd_digits room;
    glcd_waveform_range range = glcd_waveform_measure(&self->history);
    glcd_label(s, glcd_cut_top(&area, 6), &glcd_font_tiny, GLCD_ALIGN_END,
               glcd_quantity_string(&room, range.max, 1, GLCD_STR(" HI")));
    glcd_label(s, glcd_cut_bottom(&area, 6), &glcd_font_tiny, GLCD_ALIGN_END,
               glcd_quantity_string(&room, range.min, 1, GLCD_STR(" LO")));
}

static void draw(glcd_surface *s, void *state)
{
    const thermometer *self = state;
    glcd_digits room;
    glcd_string now = glcd_quantity_string(&room, self->tenths, 1, GLCD_STR("°C"));
    glcd_area body = whole_panel(s);
    if (glcd_has_cells(s)) {
        glcd_area row = glcd_cut_top(&body, GLCD_CELL_HEIGHT);
        draw_left(s, row, GLCD_STR("Office"));
        draw_right(s, row, now);
    } else {
        body = draw_heading(s, GLCD_STR("Office"), NO_NOTE);
        draw_tube(s, glcd_cut_left(&body, 13), self->tenths);
        glcd_cut_left(&body, 6);
        glcd_area row = glcd_cut_top(&body, is_tall(s) ? 18 : 16);
        glcd_label(s, row, &glcd_font_digits, GLCD_ALIGN_START, now);
        if (!is_narrow(s)) {
            draw_limits(s, glcd_center_in(row, row.width, 14), self);
        }
        glcd_cut_top(&body, 2);
    }
    glcd_waveform_options options = {.min = 160, .max = 270, .grid_rows = is_tall(s) ? 3 : 0};
    if (!glcd_has_cells(s)) {
        glcd_area axis = glcd_cut_bottom(&body, 1);
        glcd_fill_area(s, axis);
    }
    glcd_waveform_draw(s, body, &self->history, &options);
}

static thermometer state;
const screen thermometer_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}, .open = open};
