/* What the parts of the waveform share. */
#ifndef GLCDKIT_WIDGETS_WAVEFORM_PRIVATE_H
#define GLCDKIT_WIDGETS_WAVEFORM_PRIVATE_H

#include <glcdkit/waveform.h>
#include <widgets/box.h>

typedef struct glcd_private_plot plot;

/* Paints the group whose samples reach from row `top` to `bottom`. */
typedef void paint_fn(const plot *p, int top, int bottom);

/* Neighbouring samples that share a column or a bar make a group. Ratios count 65,536ths. */
struct glcd_private_plot {
    box b;
    const glcd_waveform *wave;
    const glcd_private_graph *graph;
    glcd_waveform_range scale;
    uint32_t rows_per_unit;

    /* A look sets these. */
    paint_fn *paint;
    uint16_t groups;
    uint32_t columns_per_group;
    glcd_waveform_range shown; /* samples beyond it need not be painted, but for their joints */
    int row_of_zero;           /* for bars */

    uint16_t group;  /* the one being painted, from the left */
    uint16_t filled; /* each sample adds `groups`, and the buffer's capacity completes a group */
    int joint, row;  /* on which the group before it ended, and on which it ends */
    uint16_t first_group;
};

/* total / parts, rounded; 1 if there are no parts. */
GLCD_PURE uint32_t glcd_private_ratio(uint16_t total, uint16_t parts);

/* count * ratio, rounded. */
GLCD_PURE uint16_t glcd_private_times(uint16_t count, uint32_t ratio);

/* A sample beyond the scale has the row at its edge. */
GLCD_PURE int glcd_private_row_of(const plot *p, int16_t sample);

/* Where group number `group` starts, in the look's columns. */
GLCD_PURE int glcd_private_column_of(const plot *p, uint16_t group);

/* Spread the samples over this many columns, as a line or as bars. */
void glcd_private_plan_line(plot *p, int columns);

GLCD_INLINE void plan_bars(plot *p, int columns, paint_fn *paint_bar)
{
    p->groups = (uint16_t)smaller((int)p->wave->capacity, columns);
    p->columns_per_group = glcd_private_ratio((uint16_t)columns, p->groups);
    p->paint = paint_bar;
}

#endif
