/* A waveform as a line, in the dots of either kind of panel. */
#include <widgets/waveform_private.h>

static DROPPABLE(line) int x_of(const plot *p, int group)
{
    int column = glcd_private_column_of(p, group);
    return glcd_has_cells(p->b.s) ? dot_to_x(column) : column;
}

/*
 * The pixels of glcd_line from a top end to a bottom end, as columns, in half of that call's flash.
 * A tie goes to the left end, or to the top end if the line is steep.
 */
static DROPPABLE(line) void draw_downwards(const box *b, int x, int y, int end_x, int end_y)
{
    int across = x < end_x ? end_x - x : x - end_x;
    int down = end_y - y;
    int error = (down > across ? down - 1 : x > end_x ? across - 1 : across) >> 1;
    for (;; x += x < end_x ? 1 : -1) {
        int top = y;
        for (error -= down; y < end_y && error + across < 0; y++) {
            error += across;
        }
        box_column(b, x, top, y);
        if (x == end_x) {
            return;
        }
        if (error < 0) {
            error += across;
            y++;
        }
    }
}

/* For fewer samples than columns: joins a sample to the one before. */
static DROPPABLE(line) void paint_segment(const plot *p)
{
    int left = x_of(p, larger(p->group - 1, (int)p->unused));
    int right = x_of(p, p->group);
    int from = glcd_private_row_of(p, p->joint);
    int to = glcd_private_row_of(p, p->last);
    if (from <= to) {
        draw_downwards(&p->b, left, from, right, to);
    } else {
        draw_downwards(&p->b, right, to, left, from);
    }
}

/* A group has a column, which reaches to the row beside the one where the column before ended. */
static DROPPABLE(line) void paint_column(const plot *p)
{
    int joint = glcd_private_row_of(p, p->joint);
    int top = smaller(glcd_private_row_of(p, p->peaks.max), joint + 1);
    int bottom = larger(glcd_private_row_of(p, p->peaks.min), joint - 1);
    box_column(&p->b, glcd_has_cells(p->b.s) ? dot_to_x(p->group) : p->group, top, bottom);
}

DROPPABLE(line) void glcd_private_plot_line(plot *p, int columns)
{
    int groups = smaller((int)p->graph->wave->capacity, columns);
    p->groups = (uint16_t)groups;
    p->columns_per_group = glcd_private_ratio((uint16_t)(columns - 1), (uint16_t)(groups - 1));
    glcd_private_walk_groups(p, groups < columns ? paint_segment : paint_column);
}
