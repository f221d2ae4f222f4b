/* The font as C, in the form that <glcdkit/font_format.h> describes. */
#ifndef FONT2GLCD_SOURCE_H
#define FONT2GLCD_SOURCE_H

#include "font.h"
#include "options.h"

#include <stdio.h>

/* Fails if the stored form cannot hold the font, and warns if an AVR cannot. */
bool source_check_size(font *f);

/* What the glyph takes in a cell that just holds its ink. It is 0 for text art, which has no limit.
 */
size_t source_least_bytes(const glyph *g, const options *o);

/* The flash that it takes on an AVR. */
size_t source_bytes(const font *f);

/* Like "95 characters, 8 high, 498 bytes on an AVR"; free it. */
char *source_summary(const font *f);

void source_write(FILE *out, const font *f, const char *name, const options *o);

#endif
