/* The progress bar in cells: it grows by dots, and its label has cells of its own. */
#include <widgets/progress_private.h>

void glcd_private_progress_in_cells(progress_bar *bar)
{
    box *b = &bar->b;
    if (bar->options->vertical) {
        /* The lowest row always shows where the bar stands. */
        int above = b->height - 1 - glcd_private_filled(bar, b->height - 1);
        box_cut_top(b, larger(above, 0));
        box_fill(b, 0, 0, 0, 0);
        return;
    }
    /* As high as a capital, on a track that shows how far there is to go. */
    box_fill(b, 0, -2, 0, -1);
    b->width = dot_to_x(glcd_private_filled(bar, count_cells(b->width) * CELL_DOTS));
    box_fill(b, 0, 0, 0, -2);
}

void glcd_private_label_in_cells(box *b, const glcd_progress_options *options)
{
    if (is_empty_text(options->label)) {
        return;
    }
    int x = 0;
    if (options->vertical) {
        box_cut_top(b, GLCD_CELL_HEIGHT);
    } else {
        x = box_align(b, GLCD_ALIGN_END, glcd_string_width(options->font, options->label));
        b->width = larger(x - GLCD_CELL_WIDTH, 0);
    }
    box_write(b, options->font, x, 0, options->label);
}
