/* What the parts of the progress bar share. */
#ifndef GLCDKIT_WIDGETS_PROGRESS_PRIVATE_H
#define GLCDKIT_WIDGETS_PROGRESS_PRIVATE_H

#include <glcdkit/progress.h>
#include <glcdkit/scale.h>
#include <widgets/box.h>

/* glcd_scale, with 0 to 100 for a range of zeros. */
GLCD_INLINE int gauge(int32_t value, int32_t min, int32_t max, int length)
{
    return glcd_scale(value, min, (min | max) == 0 ? 100 : max, (int16_t)length);
}

/* How much of `length` the bar fills. */
GLCD_PURE int glcd_private_filled(const glcd_progress_options *options, int32_t value, int length);

typedef void progress_look(box *b, int32_t value, const glcd_progress_options *options);
progress_look glcd_private_progress_in_pixels, glcd_private_progress_in_cells;

/* In pixels the label follows the bar. In cells it comes first, and takes its room off the part. */
glcd_private_progress_label_fn glcd_private_label_in_pixels, glcd_private_label_in_cells;

#endif
