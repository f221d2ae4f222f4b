/* Glyphs that the user takes in under other codes. */
#ifndef FONT2GLCD_MAP_H
#define FONT2GLCD_MAP_H

#include "font.h"

typedef struct move {
    uint32_t from, to;
} move;

/* Start with the zero value, and free `moves`. */
typedef struct map {
    move *moves;
    size_t count;
    bool is_target[CODE_END];
} map;

/* Adds a list such as U+1F603=U+E001,U+1F680-U+1F683=U+E010. Prints nothing; false if it is wrong.
 */
bool map_add(map *m, const char *list);

bool map_has_source(const map *m, uint32_t code);

/* Gives each target its source's glyph, or none, and returns the font. That may be NULL. */
font *map_font(const map *m, font *f);

#endif
