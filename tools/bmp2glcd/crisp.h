/* Sets line art on whole pixels, as hinting does for a font. */
#ifndef BMP2GLCD_CRISP_H
#define BMP2GLCD_CRISP_H

#include "picture.h"

enum {
    /* Thirds and quarters of a pixel are whole steps, so 24 units fit 16, 18 or 32 pixels. */
    CRISP_STEPS = 12
};

/*
 * Makes a new picture from a new one that has CRISP_STEPS times its width and height. If that has
 * one or two tones, strokes that are equal in it are equal in the result, and none breaks. Any
 * other picture is averaged.
 */
picture crisp_picture(const picture *fine);

#endif
