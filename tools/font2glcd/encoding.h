/* The names of character sets, which every system spells in its own way. */
#ifndef FONT2GLCD_ENCODING_H
#define FONT2GLCD_ENCODING_H

#include <stdbool.h>

/* The name by which iconv knows a character set, in capitals; free it. NULL if it knows none. */
char *encoding_name(const char *spelling);

/* The same for the CHARSET_REGISTRY and CHARSET_ENCODING of a BDF or PCF font. */
char *encoding_of_x11(const char *registry, const char *part);

bool encoding_is_unicode(const char *name);

#endif
