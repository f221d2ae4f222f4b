/* The waveform in pixels: a line or bars, on a dotted grid. */
#include <surface/raster.h>
#include <widgets/waveform_private.h>

#define DOT_PITCH 4

void glcd_private_line_in_pixels(plot *p)
{
    glcd_private_quick_plot_fn *plot_quickly = p->graph->wave->plot_quickly;
    if (plot_quickly == NULL || !plot_quickly(p)) {
        glcd_private_plot_line(p, p->b.width);
    }
}

/* It comes from 0. Bars of three columns or more have a gap between them. */
static void paint_bar(const plot *p)
{
    int x = glcd_private_column_of(p, p->group);
    int end = glcd_private_column_of(p, p->group + 1) - (p->columns_per_group >> 16 >= 3);
    int top = glcd_private_row_of(p, (int16_t)larger(p->peaks.max, 0));
    int bottom = glcd_private_row_of(p, (int16_t)smaller(p->peaks.min, 0));
    box_rect(&p->b, x, top, end - x, bottom - top + 1);
}

void glcd_private_bars_in_pixels(plot *p)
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

/* Inks a pixel that shows, and `more` after it that lie `step` bytes of the buffer apart. */
static NO_INLINE void draw_dots(const glcd_surface *s, uint8_t x, uint8_t y, uint8_t more,
                                uint16_t step)
{
    HOLD_IN_BASE(s);
    uint8_t row = in_buffer(&s->y, y);
    uint8_t *at = page_of(s, row) + in_buffer(&s->x, x);
    uint8_t bit = row_bit(row);
    uint8_t set = bit & s->ink_set;
    uint8_t flip = bit & s->ink_flip;
    for (; paint(at, set, flip), more-- != 0; at += step) {
    }
}

/* The lines that part `length` pixels. An upright one has two rows of dots in each page. */
static NO_INLINE void draw_lines(const glcd_surface *s, bool upright, int length, uint8_t parts)
{
    const glcd_private_axis *across = upright ? &s->x : &s->y;
    const glcd_private_axis *along = upright ? &s->y : &s->x;
    uint8_t skipped = (uint8_t)-along->low % DOT_PITCH;
    uint8_t first = (uint8_t)(along->low + skipped);
    uint8_t rest = (uint8_t)(along->high - along->low);
    if (parts < 2 || rest < skipped) {
        return;
    }
    uint8_t more = (uint8_t)(rest - skipped) / DOT_PITCH;
    ratio step = glcd_private_ratio((uint16_t)(length - 1), parts);
    while (--parts != 0) {
        int16_t at = (int16_t)glcd_private_times(parts, step);
        if (at < across->low || at > across->high) {
            continue;
        }
        if (!upright) {
            draw_dots(s, first, (uint8_t)at, more, DOT_PITCH);
            continue;
        }
        draw_dots(s, (uint8_t)at, first, more / 2, stride_of(s));
        if (more > 0) {
            draw_dots(s, (uint8_t)at, (uint8_t)(first + DOT_PITCH), (uint8_t)(more - 1) / 2,
                      stride_of(s));
        }
    }
}

void glcd_private_grid(plot *p)
{
    draw_lines(p->b.s, true, p->b.width, p->graph->grid_columns);
    draw_lines(p->b.s, false, p->b.height, p->graph->grid_rows);
}
