/* The names of character sets, which every system spells in its own way. */
#ifndef FONT2GLCD_ENCODING_H
#define FONT2GLCD_ENCODING_H

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>

/* The name by which iconv knows a character set, in capitals; free it. NULL if it knows none. */
char *encoding_name(const char *spelling);

/* The same for the CHARSET_REGISTRY and CHARSET_ENCODING of a BDF or PCF font. */
char *encoding_of_x11(const char *registry, const char *part);

bool encoding_is_unicode(const char *name);

/* What a font's code stands for, or GLCD_HOST_UNICODE_END. Close the converter with iconv_close. */
iconv_t encoding_open(const char *name);
uint32_t encoding_character(iconv_t converter, const char *encoding, unsigned long code);

#endif
