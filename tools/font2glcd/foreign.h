/* Fonts that were made for other libraries: C arrays, and images with a grid of glyphs. */
#ifndef FONT2GLCD_FOREIGN_H
#define FONT2GLCD_FOREIGN_H

#include "options.h"

/*
 * Returns false, and prints nothing, if the file is neither. Otherwise `*result` is the font after
 * the user's map, or NULL after a message. Of its control codes, it keeps those in `wanted`.
 */
bool foreign_read(font **result, contents file, const charset *wanted, const options *o);

#endif
