/* SVG, which has no pixels of its own, and so is drawn at the size that is wanted. */
#ifndef BMP2GLCD_SVG_H
#define BMP2GLCD_SVG_H

#include "decoder.h"

/* A part of a drawing, in the pixels of its stated size. */
typedef struct window {
    double x, y, width, height;
} window;

/*
 * Draws a part of a measured file into a new picture, which is to be freed whatever the result.
 * With `is_crisp`, line art comes in two tones, with even strokes.
 */
bool svg_draw(decoder *d, window part, extent size, bool is_crisp, picture *result);

/* A renderer gives these two. A size that the file does not state is 0. */
bool svg_measure(decoder *d, double *width, double *height);
bool svg_render(decoder *d, window part, const picture *into);

#endif
