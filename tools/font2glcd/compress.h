/* A glyph as strokes, in the form that docs/fonts.md describes. */
#ifndef FONT2GLCD_COMPRESS_H
#define FONT2GLCD_COMPRESS_H

#include "font.h"

typedef struct compressed_glyph {
    uint8_t *bytes; /* free them */
    size_t size;
} compressed_glyph;

compressed_glyph compress_glyph(const font *f, uint32_t code);

/* The same for a glyph that is in no font yet. */
compressed_glyph compress_cell(const glyph *g, box cell);

#endif
