/* What the readers of other libraries' fonts share. A call that returns false has said why. */
#ifndef FONT2GLCD_FOREIGN_PRIVATE_H
#define FONT2GLCD_FOREIGN_PRIVATE_H

#include "array/scan.h"
#include "options.h"

/* A reader fills `font` with glyphs under the source's own codes, as they stand to the pen. */
typedef struct import {
    const char *file;
    const options *o;
    font *font;
    listing source;
    const initialiser *array; /* the one that was read last, for messages */
    uint8_t *bytes;           /* its bytes, which a 0 follows */
    size_t size;
} import;

/* Prints "FILE: ARRAY MESSAGE". */
__attribute__((format(printf, 2, 3))) bool import_fail(const import *im, const char *form, ...);

/* Makes this the array, and checks that it is whole. The second also reads its bytes. */
bool import_open(import *im, const initialiser *array);
bool import_bytes(import *im, const initialiser *array);

/* `description` is the GFXfont. */
bool read_gfx(import *im, const initialiser *description);

/* These take the bytes. */
bool looks_like_u8g2(const import *im);
bool looks_like_u8x8(const import *im);
bool read_u8g2(import *im);
bool read_u8x8(import *im);
bool read_table(import *im);

bool looks_like_grid(contents file, const options *o);
bool read_grid(import *im, contents file);

#endif
