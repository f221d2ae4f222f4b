/* A radio's display: one line runs around, and one to its end and back. */
#include "screen.h"

typedef struct radio {
    glcd_marquee station, song;
} radio;

static void open(void *state)
{
    *(radio *)state = (radio){.station = {.mode = GLCD_MARQUEE_BOUNCE, .ms_per_pixel = 60}};
}

static void update(void *state, glcd_event event)
{
    radio *self = state;
    glcd_marquee_update(&self->station, event.elapsed_ms);
    glcd_marquee_update(&self->song, event.elapsed_ms);
}

/* A tuning scale, and a pointer on it. */
static void draw_scale(glcd_surface *s, glcd_area area)
{
    int16_t bottom = (int16_t)(area.y + area.height);
    for (int16_t x = 1; x < area.width; x += 4) {
        int16_t height = x % 20 == 1 ? 5 : 2;
        glcd_fill_rect(s, (int16_t)(area.x + x), (int16_t)(bottom - height), 1, height);
    }
    glcd_fill_rect(s, (int16_t)(middle_of(area).x + 6), area.y, 3, area.height);
}

static void draw(glcd_surface *s, void *state)
{
    const radio *self = state;
    glcd_string song = GLCD_STR("Now playing: Eight Pixels High, by The Page Buffers");
    glcd_area body = draw_heading(s, GLCD_STR("Radio"), GLCD_STR("FM 98.4"));
    if (glcd_has_cells(s)) {
        glcd_marquee_draw(s, glcd_cut_bottom(&body, GLCD_CELL_HEIGHT), &glcd_font_5x7, song,
                          &self->song);
        body = glcd_cut_bottom(&body, GLCD_CELL_HEIGHT);
    } else {
        body = glcd_center_in(body, body.width - 4, is_tall(s) ? 48 : 32);
        if (is_tall(s)) {
            draw_scale(s, glcd_cut_top(&body, 9));
            glcd_cut_top(&body, 2);
        }
        glcd_area window = glcd_cut_bottom(&body, is_tall(s) ? 21 : 19);
        glcd_outline_area(s, window);
        glcd_marquee_draw(s, glcd_center_in(window, window.width - 6, window.height),
                          &glcd_font_sans, song, &self->song);
        glcd_cut_bottom(&body, 2);
    }
    glcd_marquee_draw(s, body, &glcd_font_5x7, GLCD_STR("Liquid Crystal Radio, all night long"),
                      &self->station);
}

static radio state;
const screen marquee_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}, .open = open};
