/* A glyph as strokes, in the form that docs/fonts.md describes. */
#ifndef FONT2GLCD_COMPRESS_H
#define FONT2GLCD_COMPRESS_H

#include "font.h"

typedef struct compressed_glyph {
    uint8_t *bytes; /* free them */
    size_t size;
} compressed_glyph;

compressed_glyph compress_glyph(const font *f, uint32_t code);

/* A quick lower bound, for a glyph in any font. */
size_t compress_least_bytes(const glyph *g);

#endif
