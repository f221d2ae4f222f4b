/*
 * Credits that roll by the controller's start line: the frame stays as it is, and a step costs one
 * command. A panel that cannot do that gets the same picture by a moving origin.
 */
#include "board.h"
#include "screen.h"

#define LINES 64 /* around which the start line runs */

typedef struct credits {
    glcd_timer timer;
    uint8_t line;
    bool by_hardware;
} credits;

static void open(void *state)
{
    *(credits *)state = (credits){.by_hardware = board_set_start_line(0)};
}

static void close(GLCD_UNUSED void *state)
{
    board_set_start_line(0);
}

static void update(void *state, glcd_event event)
{
    credits *self = state;
    uint16_t steps = glcd_timer_update(&self->timer, event.elapsed_ms, 70);
    self->line = (uint8_t)((self->line + steps) % LINES);
    if (steps > 0 && self->by_hardware) {
        board_set_start_line(self->line);
    }
}

static void draw_credits(glcd_surface *s, int top, bool by_hardware)
{
    glcd_area page = area_of(0, top, whole_panel(s).width, LINES);
    glcd_area title = glcd_cut_top(&page, 2 * GLCD_CELL_HEIGHT);
    draw_middle(s, title, GLCD_STR("Scrolling"));
    if (!glcd_has_cells(s)) {
        title = glcd_center_in(title, at_most(title.width - 8, 100), 11);
        glcd_invert_rect(s, title.x, title.y, title.width, title.height);
    }
    int pitch = glcd_has_cells(s) ? GLCD_CELL_HEIGHT : 11;
    draw_middle(s, glcd_cut_top(&page, pitch), GLCD_STR("by moving the"));
    draw_middle(s, glcd_cut_top(&page, pitch),
                by_hardware ? GLCD_STR("start line:") : GLCD_STR("origin:"));
    glcd_cut_top(&page, glcd_has_cells(s) ? pitch : 0);
    draw_middle(s, glcd_cut_top(&page, pitch),
                by_hardware ? GLCD_STR("one command") : GLCD_STR("a new frame"));
    draw_middle(s, glcd_cut_top(&page, pitch), GLCD_STR("for each step"));
}

static void draw(glcd_surface *s, void *state)
{
    const credits *self = state;
    bool by_hardware = !glcd_has_cells(s) && self->by_hardware;
    int top = by_hardware ? 0 : -(glcd_has_cells(s) ? self->line & -GLCD_CELL_HEIGHT : self->line);
    for (; top < whole_panel(s).height; top += LINES) {
        draw_credits(s, top, by_hardware);
    }
}

static credits state;
const screen scroll_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state, .close = close}, .open = open};
