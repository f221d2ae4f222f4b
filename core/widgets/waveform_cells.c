/* The waveform in cells: a line where the CGRAM has slots for one, and otherwise bars. */
#include <widgets/waveform_private.h>

/* It rises from the bottom to its highest sample. */
static DROPPABLE(bars_in_cells) void paint_bar(const plot *p)
{
    int top = glcd_private_row_of(p, p->peaks.max);
    int cell = glcd_private_column_of(p, p->group);
    int end = glcd_private_column_of(p, p->group + 1);
    if (p->b.height > GLCD_CELL_HEIGHT) {
        top &= ~1; /* half as many heights take half as many slots */
    }
    box_rect(&p->b, cell * GLCD_CELL_WIDTH, top, (end - cell) * GLCD_CELL_WIDTH, p->b.height - top);
}

DROPPABLE(bars_in_cells) void glcd_private_bars_in_cells(plot *p)
{
    plot_bars(p, count_cells(p->b.width), paint_bar);
}

DROPPABLE(line_in_cells) void glcd_private_line_in_cells(plot *p)
{
    int columns = count_cells(p->b.width);
    int rows = p->b.height / GLCD_CELL_HEIGHT;
    if (columns <= GLCD_PRIVATE_LINE_CELLS && columns * rows <= GLCD_PRIVATE_LINE_CELLS) {
        glcd_private_plot_line(p, columns * CELL_DOTS);
    } else {
        glcd_private_bars_in_cells(p);
    }
}
