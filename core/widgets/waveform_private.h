/* What the parts of the waveform share. */
#ifndef GLCDKIT_WIDGETS_WAVEFORM_PRIVATE_H
#define GLCDKIT_WIDGETS_WAVEFORM_PRIVATE_H

#include <glcdkit/waveform.h>
#include <widgets/box.h>
#include <widgets/ratio.h>

typedef struct glcd_private_plot plot;

/* Paints the group at hand. */
typedef void paint_fn(const plot *p);

/* Neighbouring samples that share a column or a bar make a group. */
struct glcd_private_plot {
    box b;
    const glcd_private_graph *graph;
    glcd_waveform_range scale;
    ratio rows_per_unit;
    glcd_waveform_range shown; /* samples beyond it lie outside this band */

    /* The samples, which start after the places that are still unused. */
    const int16_t *oldest;
    uint16_t unused;

    /* A look sets these. */
    uint16_t groups;
    ratio columns_per_group;

    /* The group at hand, counted from the left, and its samples. */
    int group;
    glcd_waveform_range peaks;
    int16_t joint, last; /* the last of the group before, and of this one */
};

/* A sample beyond the scale has the row at its edge. */
GLCD_PURE int glcd_private_row_of(const plot *p, int16_t sample);

/* Where a group starts, in the look's columns. */
GLCD_PURE int glcd_private_column_of(const plot *p, int group);

/* Spreads the samples over `p->groups`, and paints those that may show in this band. */
void glcd_private_walk_groups(plot *p, paint_fn *paint);

/* On an AVR: draws a line with a sample to each column. False if the graph is not such a one. */
bool glcd_private_plot_quickly(const plot *p);

/* Draw the samples over this many columns, as a line or as bars. */
void glcd_private_plot_line(plot *p, int columns);

GLCD_INLINE void plot_bars(plot *p, int columns, paint_fn *paint_bar)
{
    p->groups = (uint16_t)smaller((int)p->graph->wave->capacity, columns);
    p->columns_per_group = glcd_private_ratio((uint16_t)columns, p->groups);
    glcd_private_walk_groups(p, paint_bar);
}

#endif
