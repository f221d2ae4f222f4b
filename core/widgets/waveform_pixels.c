/* The waveform in pixels: a line or bars, on a dotted grid. */
#include <surface/raster.h>
#include <widgets/waveform_private.h>

#define DOT_PITCH 4

void glcd_private_line_in_pixels(plot *p)
{
    glcd_private_plan_line(p, p->b.width);
}

/* It comes from 0. Bars of three columns or more have a gap between them. */
static void paint_bar(const plot *p, int top, int bottom)
{
    int x = glcd_private_column_of(p, p->group);
    int end = glcd_private_column_of(p, (uint16_t)(p->group + 1));
    bool gap = p->columns_per_group >> 16 >= 3;
    top = smaller(top, p->row_of_zero);
    box_rect(&p->b, x, top, end - x - gap, larger(bottom, p->row_of_zero) - top + 1);
}

void glcd_private_bars_in_pixels(plot *p)
{
    plan_bars(p, p->b.width, paint_bar);
    p->row_of_zero = glcd_private_row_of(p, 0);

    /* A bar may cross the band on its way from 0. */
    if (p->shown.max >= 0) {
        p->shown.max = INT16_MAX;
    }
    if (p->shown.min <= 0) {
        p->shown.min = INT16_MIN;
    }
}

/* Every fourth pixel of a row or a column, as far as `along` shows it. */
static NO_INLINE void draw_dots(const glcd_surface *s, const glcd_private_axis *along, uint8_t line)
{
    uint8_t skipped = (uint8_t)-along->low % DOT_PITCH;
    uint8_t at = (uint8_t)(in_buffer(along, along->low) + skipped);
    for (int left = along->high - along->low - skipped; left >= 0; left -= DOT_PITCH) {
        uint8_t column = along == &s->x ? at : line;
        uint8_t row = along == &s->x ? line : at;
        paint_bits(s, page_of(s, row) + column, row_bit(row));
        at = (uint8_t)(at + DOT_PITCH);
    }
}

/* The lines that part `length` pixels of an axis. */
static NO_INLINE void draw_lines(const glcd_surface *s, const glcd_private_axis *across, int length,
                                 uint8_t parts)
{
    uint32_t step = glcd_private_ratio((uint16_t)(length - 1), parts);
    while (parts-- > 1) {
        int16_t at = (int16_t)glcd_private_times(parts, step);
        if (at >= across->low && at <= across->high) {
            draw_dots(s, across == &s->x ? &s->y : &s->x, in_buffer(across, at));
        }
    }
}

void glcd_private_grid(plot *p)
{
    const glcd_surface *s = p->b.s;
    draw_lines(s, &s->x, p->b.width, p->graph->grid_columns);
    draw_lines(s, &s->y, p->b.height, p->graph->grid_rows);
}
