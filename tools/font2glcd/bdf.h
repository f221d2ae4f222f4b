/*
 * FreeType reads BDF, but it names no line for a fault, lets some faults pass, and takes plain
 * ASCII alone. So the text is checked and tidied first.
 */
#ifndef FONT2GLCD_BDF_H
#define FONT2GLCD_BDF_H

#include "lines.h"

/*
 * Returns the font in a form that FreeType takes; free it. NULL after a message with the line.
 * Glyphs without a code are named only to a user who `takes_all`.
 */
char *bdf_check(contents file, bool takes_all);

#endif
