/* The progress bar in pixels: framed where there is room, with its label over it. */
#include <widgets/progress_private.h>

/* A frame and a gap, on each side of the bar. */
#define BORDER 2

void glcd_private_progress_in_pixels(progress_bar *bar)
{
    box *b = &bar->b;
    uint8_t border = 0;
    if (b->width > 2 * BORDER && b->height > 2 * BORDER) {
        box_frame(b);
        border = BORDER;
    }
    int width = b->width - 2 * border;
    int height = b->height - 2 * border;
    int *length = bar->options->vertical ? &height : &width;
    *length = glcd_private_filled(bar, *length);
    box_rect(b, border, b->height - border - height, width, height);
}

void glcd_private_label_in_pixels(box *b, const glcd_progress_options *options)
{
    box_use_xor(b);
    box_text_center(b, options->font, options->label);
}
