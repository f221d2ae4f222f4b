/* The shapes in outline and filled, inverted one after another. */
#include "screen.h"

enum {
    RECT,
    ROUND_RECT,
    CIRCLE,
    ELLIPSE,
    TRIANGLE,
    RAYS,
    SHAPES
};

typedef struct sweep {
    glcd_timer timer;
    uint8_t beats;
} sweep;

static void update(void *state, glcd_event event)
{
    sweep *self = state;
    self->beats = (uint8_t)((self->beats + glcd_timer_update(&self->timer, event.elapsed_ms, 600)) %
                            (2 * SHAPES));
}

/* Draws in the square from (0, 0) to (2r, 2r). */
static void draw_shape(glcd_surface *s, int shape, bool filled, int16_t r)
{
    int16_t last = (int16_t)(2 * r);
    int16_t size = (int16_t)(last + 1);
    int16_t half = (int16_t)((r + 1) / 2);
    if (shape == RECT) {
        (filled ? glcd_fill_rect : glcd_rect)(s, 0, 0, size, size);
    } else if (shape == ROUND_RECT) {
        (filled ? glcd_fill_round_rect : glcd_round_rect)(s, 0, 0, size, size, half);
    } else if (shape == CIRCLE) {
        (filled ? glcd_fill_circle : glcd_circle)(s, r, r, r);
    } else if (shape == ELLIPSE) {
        (filled ? glcd_fill_ellipse : glcd_ellipse)(s, r, r, r, half);
    } else if (shape == TRIANGLE) {
        (filled ? glcd_fill_triangle : glcd_triangle)(s, r, 0, last, last, 0, last);
    } else if (filled) {
        glcd_fill_pattern(s, glcd_area_of(0, 0, size, size), glcd_grey(50));
    } else {
        glcd_arc(s, 0, last, last, 0, 91);
        glcd_line(s, 0, last, 0, 0);
        glcd_line(s, 0, last, last, last);
    }
}

/* Eight shapes of one cell each: as many as there are CGRAM slots. */
static void draw_in_cells(glcd_surface *s)
{
    glcd_area body = whole_panel(s);
    draw_middle(s, glcd_cut_top(&body, GLCD_CELL_HEIGHT), GLCD_STR("Shapes"));
    if (is_tall(s)) {
        glcd_cut_top(&body, GLCD_CELL_HEIGHT);
        draw_middle(s, glcd_cut_bottom(&body, GLCD_CELL_HEIGHT), GLCD_STR("one to a cell"));
    }
    glcd_cut_left(&body, (body.width / GLCD_CELL_WIDTH - 15) / 2 * GLCD_CELL_WIDTH);
    glcd_view outer = glcd_save(s);
    for (uint8_t i = 0; i < 8; i++) {
        glcd_area cell = glcd_cut_left(&body, 2 * GLCD_CELL_WIDTH);
        glcd_set_origin(s, cell.x, (int16_t)(cell.y + 1));
        draw_shape(s, i < 6 ? i & 6 : RAYS, i & 1, 2);
    }
    glcd_restore(s, &outer);
}

static void draw(glcd_surface *s, void *state)
{
    if (glcd_has_cells(s)) {
        draw_in_cells(s);
        return;
    }
    const sweep *self = state;
    glcd_area body = draw_heading(s, GLCD_STR("Shapes"), NO_NOTE);
    int width = body.width / SHAPES;
    int height = at_most(body.height / 2, 32);
    int16_t radius = (int16_t)(((width < height ? width : height) - 4) / 2);
    body = glcd_center_in(body, SHAPES * width, 2 * height);

    glcd_view outer = glcd_save(s);
    for (uint8_t row = 0; row < 2; row++) {
        glcd_area strip = glcd_cut_top(&body, height);
        for (int shape = 0; shape < SHAPES; shape++) {
            glcd_area tile =
                glcd_center_in(glcd_cut_left(&strip, width), 2 * radius + 1, 2 * radius + 1);
            if (glcd_is_visible(s, tile)) {
                glcd_enter(s, tile);
                draw_shape(s, shape, row == 1, radius);
                glcd_restore(s, &outer);
            }
            if (row * SHAPES + shape == self->beats) {
                tile = glcd_center_in(tile, tile.width + 4, tile.height + 2);
                glcd_invert_rect(s, tile.x, tile.y, tile.width, tile.height);
            }
        }
    }
}

static sweep state;
const screen shapes_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
