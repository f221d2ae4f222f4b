/* The languages that the program has from po2glcd. Only on Linux are they known. */
#ifndef DESKTOP_LANGUAGES_H
#define DESKTOP_LANGUAGES_H

#include <glcdkit/language.h>

/* Returns its name, such as "de", or NULL past the last. A language may come more than once. */
const char *glcd_language_at(size_t index, const glcd_language **language);

/* NULL if the program has none of that name. */
const glcd_language *glcd_language_named(const char *name);

#endif
