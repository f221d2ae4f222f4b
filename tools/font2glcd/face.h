/* Whatever FreeType reads: TTF, OTF, BDF, PCF and more. */
#ifndef FONT2GLCD_FACE_H
#define FONT2GLCD_FACE_H

#include "font.h"
#include "lines.h"
#include "options.h"

/*
 * Renders the characters of `wanted` that the face has, after the user's map. Where ASCII is wanted
 * by default and the face has none, `wanted` changes. `earlier` has the glyphs that will be stored
 * in place of this face's, or is NULL. Returns NULL after a message.
 */
font *face_read(contents file, const font *earlier, charset *wanted, const options *o);

#endif
