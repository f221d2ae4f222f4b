#include "map.h"

#include "charset.h"

#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

static bool add_item(void *to_map, char *item)
{
    map *m = to_map;
    char *equals = *item ? strchr(item + 1, '=') : NULL;
    if (!equals) {
        return false;
    }
    *equals = 0;
    uint32_t from = 0;
    uint32_t last = 0;
    uint32_t to = 0;
    uint32_t to_last = 0;
    if (!charset_parse_range(item, &from, &last) ||
        !charset_parse_range(equals + 1, &to, &to_last) ||
        (to_last != to && to_last - to != last - from)) {
        return false;
    }
    m->moves = glcd_host_resize(m->moves, m->count + last - from + 1, sizeof *m->moves);
    for (; from <= last; from++, to++) {
        if (!font_can_hold(to) || m->is_target[to]) {
            return false;
        }
        m->is_target[to] = true;
        m->moves[m->count++] = (move){from, to};
    }
    return true;
}

bool map_add(map *m, const char *list)
{
    return for_each_item(m, list, add_item);
}

bool map_has_source(const map *m, uint32_t code)
{
    for (size_t i = 0; i < m->count; i++) {
        if (m->moves[i].from == code) {
            return true;
        }
    }
    return false;
}

font *map_font(const map *m, font *f)
{
    if (!f || m->count == 0) {
        return f;
    }
    font *copies = font_new();
    for (size_t i = 0; i < m->count; i++) {
        const glyph *g = font_can_hold(m->moves[i].from) ? f->glyphs[m->moves[i].from] : NULL;
        copies->glyphs[m->moves[i].to] = g ? glyph_copy(g) : NULL;
    }
    for (size_t i = 0; i < m->count; i++) {
        font_set_glyph(f, m->moves[i].to, NULL);
    }
    font_take_glyphs(f, copies);
    return f;
}
