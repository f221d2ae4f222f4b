#include "format.h"

#include <glcd_host/memory.h>
#include <strings.h>

const format *format_named(const char *name)
{
    static const format formats[] = {
        {"glcd", CONTAINER_GLCD, LAYOUT_PAGES},         {"pages", CONTAINER_ARRAYS, LAYOUT_PAGES},
        {"gfx", CONTAINER_ARRAYS, LAYOUT_GFX},          {"xbm", CONTAINER_ARRAYS, LAYOUT_XBM},
        {"hd44780", CONTAINER_ARRAYS, LAYOUT_HD44780},  {"raw", CONTAINER_RAW, LAYOUT_PAGES},
        {"raw-gfx", CONTAINER_RAW, LAYOUT_GFX},         {"raw-xbm", CONTAINER_RAW, LAYOUT_XBM},
        {"raw-hd44780", CONTAINER_RAW, LAYOUT_HD44780}, {"pbm", CONTAINER_PBM, LAYOUT_GFX},
    };
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (strcasecmp(formats[i].name, name) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

static size_t groups(int length, size_t each)
{
    return ((size_t)length + each - 1) / each;
}

size_t layout_size(layout l, extent size)
{
    switch (l) {
    case LAYOUT_PAGES:
        return (size_t)size.width * groups(size.height, 8);
    case LAYOUT_HD44780:
        return groups(size.width, GLYPH_WIDTH) * groups(size.height, GLYPH_HEIGHT) * GLYPH_HEIGHT;
    default:
        return groups(size.width, 8) * (size_t)size.height;
    }
}

/* Counted from bit 0 of the first byte. */
static size_t bit_of(layout l, int width, size_t x, size_t y)
{
    if (l == LAYOUT_PAGES) {
        return (y / 8 * (size_t)width + x) * 8 + y % 8;
    }
    if (l == LAYOUT_HD44780) {
        size_t glyph = y / GLYPH_HEIGHT * groups(width, GLYPH_WIDTH) + x / GLYPH_WIDTH;
        return (glyph * GLYPH_HEIGHT + y % GLYPH_HEIGHT) * 8 + GLYPH_WIDTH - 1 - x % GLYPH_WIDTH;
    }
    return y * groups(width, 8) * 8 + (l == LAYOUT_GFX ? x ^ 7 : x);
}

blob layout_pack(layout l, const uint8_t *ink, extent size)
{
    blob packed = {.size = layout_size(l, size)};
    packed.data = glcd_host_alloc(packed.size, 1);
    for (size_t y = 0; y < (size_t)size.height; y++) {
        for (size_t x = 0; x < (size_t)size.width; x++) {
            size_t bit = bit_of(l, size.width, x, y);
            packed.data[bit / 8] |= (uint8_t)(*ink++ << bit % 8);
        }
    }
    return packed;
}

bool layout_is_set(layout l, const uint8_t *packed, extent size, int x, int y)
{
    size_t bit = bit_of(l, size.width, (size_t)x, (size_t)y);
    return packed[bit / 8] >> bit % 8 & 1;
}
