/* Progress bars: with a label, over a range of bytes, and upright. */
#include "screen.h"

#define TOTAL_BYTES INT32_C(250000)
#define PAUSE_BYTES INT32_C(40000) /* shows the finished bar for a moment */

typedef struct download {
    int32_t bytes;
} download;

static void update(void *state, glcd_event event)
{
    download *self = state;
    self->bytes += INT32_C(32) * event.elapsed_ms;
    if (self->bytes > TOTAL_BYTES + PAUSE_BYTES) {
        self->bytes = 0;
    }
}

/* Four upright bars, which fill one after another. */
static void draw_parts(glcd_surface *s, glcd_area area, int32_t bytes)
{
    glcd_progress_options part = {.max = TOTAL_BYTES / 4, .vertical = true};
    for (; bytes > -TOTAL_BYTES && area.width > 0; bytes -= part.max) {
        glcd_progress_draw(s, glcd_cut_left(&area, glcd_has_cells(s) ? GLCD_CELL_WIDTH : 7), bytes,
                           &part);
        glcd_cut_left(&area, glcd_has_cells(s) ? 0 : 2);
    }
}

static void draw(glcd_surface *s, void *state)
{
    int32_t bytes = ((const download *)state)->bytes;
    bool cells = glcd_has_cells(s);
    glcd_digits room;
    glcd_area body = draw_heading(s, GLCD_STR("Update"),
                                  bytes < TOTAL_BYTES ? GLCD_STR("v2.1") : GLCD_STR("done"));
    if (!cells) {
        body = glcd_center_in(body, body.width - 4, is_tall(s) ? 44 : 30);
    }
    if (is_tall(s)) {
        draw_parts(s, glcd_cut_right(&body, cells ? 4 * GLCD_CELL_WIDTH : 34), bytes);
        glcd_cut_right(&body, GLCD_CELL_WIDTH);
        glcd_progress_options block = {.max = TOTAL_BYTES / 4};
        glcd_progress_draw(s, glcd_cut_bottom(&body, cells ? GLCD_CELL_HEIGHT : 7),
                           bytes < TOTAL_BYTES ? bytes % block.max : bytes, &block);
        glcd_cut_bottom(&body, cells ? 0 : 5);
    }
    glcd_area row = glcd_cut_top(&body, cells ? GLCD_CELL_HEIGHT : 11);
    draw_left(s, row, GLCD_STR("app.hex"));
    draw_right(
        s, row,
        glcd_quantity_string(&room, glcd_scale(bytes, 0, TOTAL_BYTES, 250), 0, GLCD_STR("kB")));

    glcd_area bar = glcd_cut_bottom(&body, cells ? GLCD_CELL_HEIGHT : 17);
    glcd_progress_options whole = {.max = TOTAL_BYTES, .font = &glcd_font_5x7};
    glcd_string percent =
        glcd_quantity_string(&room, glcd_scale(bytes, 0, TOTAL_BYTES, 100), 0, GLCD_STR("%"));
    if (cells) { /* a place of its own keeps the bar from changing its length */
        draw_right(s, glcd_cut_right(&bar, 5 * GLCD_CELL_WIDTH), percent);
    } else {
        whole.label = percent;
    }
    glcd_progress_draw(s, bar, bytes, &whole);
}

static download state;
const screen progress_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
