/* What the conversion makes, and the writers take. */
#ifndef BMP2GLCD_BITMAP_H
#define BMP2GLCD_BITMAP_H

#include "picture.h"

/* `ink` and `mask` have one byte a pixel, 0 or 1. */
typedef struct frame {
    picture tones; /* only while it is converted */
    uint8_t *ink;
    uint8_t *mask; /* or NULL */
    unsigned milliseconds;
    bool has_colour; /* it has transparency, and had colours or greys before it was resized */
} frame;

typedef struct bitmap {
    char *name;         /* a C identifier */
    const char *source; /* its first file, for messages */
    extent size;
    frame *frames;
    size_t frame_count;
} bitmap;

#endif
