/* A counter in decimal and hex. SELECT stops and starts it, UP and DOWN count, LEFT clears. */
#include "screen.h"

#define LIMIT 10000U

typedef struct counter {
    uint16_t count;
    glcd_timer timer;
    bool stopped;
} counter;

static void update(void *state, glcd_event event)
{
    counter *self = state;
    uint16_t steps = self->stopped ? 0 : glcd_timer_update(&self->timer, event.elapsed_ms, 200);
    if (event.button == GLCD_BUTTON_SELECT) {
        self->stopped = !self->stopped;
    } else if (event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_DOWN) {
        steps = event.button == GLCD_BUTTON_UP ? 1 : LIMIT - 1;
    } else if (event.button == GLCD_BUTTON_LEFT) {
        self->count = 0;
    }
    self->count = (uint16_t)(self->count + steps) % LIMIT;
}

static void draw_row(glcd_surface *s, glcd_area row, glcd_string name, const char *digits)
{
    glcd_big_number_options options = {.align = GLCD_ALIGN_END, .font = &glcd_font_5x7};
    draw_left(s, row, name);
    glcd_cut_left(&row, 4 * GLCD_CELL_WIDTH);
    glcd_big_number_draw(s, row, digits, &options);
}

static void draw(glcd_surface *s, void *state)
{
    const counter *self = state;
    glcd_digits room;

    glcd_string mode = self->stopped ? GLCD_STR("STOP") : GLCD_STR("RUN");

    glcd_area body = draw_heading(s, GLCD_STR("Counter"), mode);
    int gap = glcd_has_cells(s) ? 0 : 4;
    if (!glcd_has_cells(s)) {
        body = glcd_center_in(body, at_most(body.width - 2, 100), body.height - 2);
    }
    /* Of three rows of cells, the decimal number takes two. */
    int height = (body.height - gap) / 2;
    glcd_area lower =
        glcd_cut_bottom(&body, glcd_has_cells(s) ? height & -GLCD_CELL_HEIGHT : height);
    glcd_cut_bottom(&body, gap);
    draw_row(s, body, GLCD_STR("dec"), glcd_format_uint(&room, self->count, NULL));
    draw_row(s, lower, GLCD_STR("hex"), glcd_format_hex(&room, self->count, 4));
}

static counter state = {.count = 2736};
const screen counter_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
