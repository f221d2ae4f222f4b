/* The output formats, and how each lays pixels out in bytes. */
#ifndef BMP2GLCD_FORMAT_H
#define BMP2GLCD_FORMAT_H

#include "picture.h"

enum {
    MAX_ARRAY_BYTES = 32767, /* avr-gcc's limit for one object */
    GLYPH_WIDTH = 5,
    GLYPH_HEIGHT = 8
};

typedef enum layout {
    LAYOUT_PAGES,  /* a byte is 8 pixels down, bit 0 on top */
    LAYOUT_GFX,    /* a byte is 8 pixels across, bit 7 on the left */
    LAYOUT_XBM,    /* the same, with bit 0 on the left */
    LAYOUT_HD44780 /* glyphs of 8 bytes, each 5 pixels across, bit 4 on the left */
} layout;

typedef enum container {
    CONTAINER_GLCD,   /* a header with a glcd_bitmap */
    CONTAINER_ARRAYS, /* a header that needs no library */
    CONTAINER_RAW,
    CONTAINER_PBM
} container;

typedef struct format {
    const char *name;
    container container;
    layout layout;
} format;

typedef struct blob {
    uint8_t *data;
    size_t size;
} blob;

/* NULL if there is none of that name. */
const format *format_named(const char *name);

static inline bool format_is_source(const format *f)
{
    return f->container == CONTAINER_GLCD || f->container == CONTAINER_ARRAYS;
}

size_t layout_size(layout l, extent size);

/* `ink` has one byte a pixel. Free the result's data. */
blob layout_pack(layout l, const uint8_t *ink, extent size);

/* The other way: one pixel of packed bytes. */
bool layout_is_set(layout l, const uint8_t *packed, extent size, int x, int y);

#endif
