/* What the library translates. embed-library.sh derives it, so there is no list to keep. */
#ifndef PO2GLCD_LIBRARY_H
#define PO2GLCD_LIBRARY_H

#include <stddef.h>

/* Options for xgettext, up to a NULL: a keyword for each row's `label`, and for each `unit`. */
extern const char *const library_labels[], *const library_units[];

/* The same to flag as qt-format what a screen is opened with. */
extern const char *const library_titles[];

/* The sources that have the ready-made words, as one text. */
extern const unsigned char library_sources[];

#endif
