/* Sets of characters: those that the user asks for, and those that a message names. */
#ifndef FONT2GLCD_CHARSET_H
#define FONT2GLCD_CHARSET_H

#include "label.h"

#include <stddef.h>

typedef struct charset {
    bool everything; /* whatever the font has, besides */
    size_t count;
    bool has[GLCD_HOST_UNICODE_END];
} charset;

/* An empty set; free it. */
charset *charset_new(void);

void charset_add(charset *set, uint32_t code);
void charset_remove(charset *set, uint32_t code);

/* Whether a font that has this character should store it. `everything` leaves out control codes. */
bool charset_takes(const charset *set, uint32_t code);

/* Calls `add` for each item of a list with commas, while it returns true. It may change the item.
 */
bool for_each_item(void *set, const char *list, bool (*add)(void *set, char *item));

/* Reads an item such as A, A-Z or U+0020-U+007E, and spoils it. */
bool charset_parse_range(char *item, uint32_t *first, uint32_t *last);

/*
 * These two print nothing, and return false if the text is malformed. Of a text, the characters
 * that have no width are left out, so that they draw nothing.
 */
bool charset_add_ranges(charset *set, const char *list);
bool charset_add_text(charset *set, const char *text);

/* Adds the printable characters of a text file. */
bool charset_add_file(charset *set, const char *path, const char *encoding);

/* Names the characters, if there are any: in a warning, or in an error that returns false. */
bool charset_complain(const charset *set, const char *complaint, bool strict);

#endif
