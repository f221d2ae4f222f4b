/* The waveform in pixels: a line or bars, on a dotted grid. */
#include <surface/raster.h>
#include <widgets/waveform_private.h>

#define DOT_PITCH 4

DROPPABLE(line_in_pixels) void glcd_private_line_in_pixels(plot *p)
{
    const glcd_waveform *wave = p->graph->wave;
    if (wave->plot_quickly == NULL || !wave->plot_quickly(p)) {
        glcd_private_plot_line(p, p->b.width);
    }
}

/* It comes from 0. Bars of three columns or more have a gap between them. */
static DROPPABLE(bars_in_pixels) void paint_bar(const plot *p)
{
    int x = glcd_private_column_of(p, p->group);
    int end = glcd_private_column_of(p, p->group + 1) - (p->columns_per_group >> 16 >= 3);
    int top = glcd_private_row_of(p, (int16_t)larger(p->peaks.max, 0));
    int bottom = glcd_private_row_of(p, (int16_t)smaller(p->peaks.min, 0));
    box_rect(&p->b, x, top, end - x, bottom - top + 1);
}

DROPPABLE(bars_in_pixels) void glcd_private_bars_in_pixels(plot *p)
{
    /* A bar may cross the band on its way from 0. */
    if (p->shown.max >= 0) {
        p->shown.max = INT16_MAX;
    }
    if (p->shown.min <= 0) {
        p->shown.min = INT16_MIN;
    }
    plot_bars(p, p->b.width, paint_bar);
}

/* Inks `count` pixels that show. They start at (x, y), and lie `step` bytes of the buffer apart. */
static DROPPABLE(grid_rows) void draw_dots(const glcd_surface *s, uint8_t x, uint8_t y,
                                           uint8_t count, uint16_t step)
{
    uint8_t row = in_buffer(&s->y, y);
    uint8_t *at = page_of(s, row) + in_buffer(&s->x, x);
    uint8_t bit = row_bit(row);
    uint8_t set = bit & s->ink_set;
    uint8_t flip = bit & s->ink_flip;
    for (size_t offset = 0; count > 0; count--, offset += step) {
        paint(at + offset, set, flip);
    }
}

/* From the window's start on an axis to the first dot. */
GLCD_INLINE uint8_t before_dot(const glcd_private_axis *along)
{
    return (uint8_t)-along->low % DOT_PITCH;
}

/* The window's length on an axis, less one. */
GLCD_INLINE uint8_t reach(const glcd_private_axis *along)
{
    return (uint8_t)(along->high - along->low);
}

static void dot_row(const glcd_surface *s, uint8_t y)
{
    uint8_t before = before_dot(&s->x);
    if (before <= reach(&s->x)) {
        uint8_t count = (uint8_t)((uint8_t)(reach(&s->x) - before) / DOT_PITCH + 1);
        draw_dots(s, (uint8_t)(s->x.low + before), y, count, DOT_PITCH);
    }
}

/* It has two dots in each page, so it takes two passes. */
static void dot_column(const glcd_surface *s, uint8_t x)
{
    for (uint8_t before = before_dot(&s->y); before < 8 && before <= reach(&s->y);
         before = (uint8_t)(before + DOT_PITCH)) {
        uint8_t count = (uint8_t)((uint8_t)(reach(&s->y) - before) / 8 + 1);
        draw_dots(s, x, (uint8_t)(s->y.low + before), count, stride_of(s));
    }
}

/* The lines that part `length` pixels of an axis. */
GLCD_INLINE void draw_lines(const glcd_surface *s, const glcd_private_axis *across, int length,
                            uint8_t parts, void (*draw_line)(const glcd_surface *, uint8_t))
{
    if (parts < 2) {
        return;
    }
    ratio step = glcd_private_ratio((uint16_t)(length - 1), parts);
    while (--parts != 0) {
        int16_t at = (int16_t)glcd_private_times(parts, step);
        if (at >= across->low && at <= across->high) {
            draw_line(s, (uint8_t)at);
        }
    }
}

DROPPABLE(grid_rows) void glcd_private_grid_rows(plot *p)
{
    draw_lines(p->b.s, &p->b.s->y, p->b.height, p->graph->grid_rows, dot_row);
}

DROPPABLE(grid) void glcd_private_grid(plot *p)
{
    draw_lines(p->b.s, &p->b.s->x, p->b.width, p->graph->grid_columns, dot_column);
    glcd_private_grid_rows(p);
}
