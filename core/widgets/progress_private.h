/* What the parts of the progress bar share. */
#ifndef GLCDKIT_WIDGETS_PROGRESS_PRIVATE_H
#define GLCDKIT_WIDGETS_PROGRESS_PRIVATE_H

#include <glcdkit/progress.h>
#include <widgets/box.h>

typedef struct progress_bar {
    box b;
    int32_t value;
    const glcd_progress_options *options;
    glcd_private_scale_fn *scale;
} progress_bar;

/* How much of `length` the bar fills. */
int glcd_private_filled(const progress_bar *bar, int length);

void glcd_private_progress_in_pixels(progress_bar *bar);
void glcd_private_progress_in_cells(progress_bar *bar);

/* In pixels the label follows the bar. In cells it comes first, and takes its room off the part. */
glcd_private_progress_label_fn glcd_private_label_in_pixels, glcd_private_label_in_cells;

#endif
