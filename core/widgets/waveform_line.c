/* A waveform as a line, in the dots of either kind of panel. */
#include <surface/raster.h>
#include <widgets/waveform_private.h>

GLCD_INLINE int x_of(const plot *p, int column)
{
    return glcd_has_cells(p->b.s) ? dot_to_x(column) : column;
}

/* Inks column x from `top` to `bottom`, in half the time of glcd_fill_rect. */
static NO_INLINE void paint_rows(const glcd_surface *s, int x, int top, int bottom)
{
    HOLD_IN_BASE(s);
    top = larger(top, s->y.low);
    bottom = smaller(bottom, s->y.high);
    if (top > bottom || x < s->x.low || x > s->x.high) {
        return;
    }
    uint8_t column = in_buffer(&s->x, (int16_t)x);
    glcd_private_fill(s, range_of(column, column),
                      range_of(in_buffer(&s->y, (int16_t)top), in_buffer(&s->y, (int16_t)bottom)));
}

/* A group has a column, which reaches to the row beside the one where the column before ended. */
static void paint_column(const plot *p, int top, int bottom)
{
    HOLD_IN_BASE(p);
    paint_rows(p->b.s, x_of(p, (int)p->group), smaller(top, p->joint + 1),
               larger(bottom, p->joint - 1));
}

/*
 * A group is one sample, which a segment joins to the one before. It has the pixels of glcd_line,
 * painted as columns, and takes a quarter of that call's flash.
 */
static void paint_segment(const plot *p, int end, GLCD_UNUSED int bottom)
{
    int x = x_of(p, glcd_private_column_of(p, (uint16_t)(p->group - (p->group != p->first_group))));
    unsigned across = (unsigned)(x_of(p, glcd_private_column_of(p, p->group)) - x);
    int y = p->joint;
    int8_t step = end < y ? -1 : 1;
    unsigned down = (unsigned)(end < y ? y - end : end - y);
    unsigned length = across > down ? across : down;

    /* A tie goes to the side of the left end, or of the top end if the segment is steep. */
    unsigned x_error = (length - (step > 0)) >> 1;
    unsigned y_error = (length - 1) >> 1;
    int start = y;
    for (unsigned left = length;; left--) {
        int was = y;
        if ((y_error += down) >= length) {
            y_error -= length;
            y += step;
        }
        if ((x_error += across) >= length || left == 0) {
            x_error -= length;
            paint_rows(p->b.s, x++, smaller(start, was), larger(start, was));
            start = y;
        }
        if (left == 0) {
            return;
        }
    }
}

void glcd_private_plan_line(plot *p, int columns)
{
    int groups = smaller((int)p->wave->capacity, columns);
    p->groups = (uint16_t)groups;
    p->columns_per_group = glcd_private_ratio((uint16_t)(columns - 1), (uint16_t)(groups - 1));
    p->paint = groups < columns ? paint_segment : paint_column;
}
