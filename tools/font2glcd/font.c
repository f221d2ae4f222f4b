#include "font.h"

#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

static size_t glyph_size(box b)
{
    return sizeof(glyph) + (size_t)(b.right - b.left) * (size_t)(b.bottom - b.top);
}

static int index_of(box b, int x, int y)
{
    return (y - b.top) * (b.right - b.left) + x - b.left;
}

glyph *glyph_new(box bounds, int advance)
{
    glyph *g = glcd_host_alloc(1, glyph_size(bounds));
    g->bounds = bounds;
    g->advance = advance;
    return g;
}

glyph *glyph_copy(const glyph *g)
{
    glyph *copy = glyph_new(g->bounds, g->advance);
    memcpy(copy->pixels, g->pixels, glyph_size(g->bounds) - sizeof(glyph));
    return copy;
}

void glyph_set(glyph *g, int x, int y)
{
    g->pixels[index_of(g->bounds, x, y)] = 1;
}

bool glyph_get(const glyph *g, int x, int y)
{
    box b = g->bounds;
    return x >= b.left && x < b.right && y >= b.top && y < b.bottom && g->pixels[index_of(b, x, y)];
}

box glyph_ink(const glyph *g)
{
    box b = g->bounds;
    box ink = {b.right, b.bottom, b.left, b.top};
    for (int y = b.top; y < b.bottom; y++) {
        for (int x = b.left; x < b.right; x++) {
            if (glyph_get(g, x, y)) {
                ink = (box){smaller(ink.left, x), smaller(ink.top, y), larger(ink.right, x + 1),
                            y + 1};
            }
        }
    }
    return ink.left < ink.right && ink.top < ink.bottom ? ink : (box){0, 0, 0, 0};
}

font *font_new(void)
{
    return glcd_host_alloc(1, sizeof(font));
}

void font_free(font *f)
{
    for (uint32_t code = 0; f && code < CODE_END; code++) {
        if (f->glyphs[code]) {
            free(f->glyphs[code]);
        }
    }
    free(f);
}

void font_set_glyph(font *f, uint32_t code, glyph *g)
{
    free(f->glyphs[code]);
    f->glyphs[code] = g;
}

bool font_can_hold(uint32_t code)
{
    return code != PLACEHOLDER && code < CODE_END && (code < 0xD800 || code > 0xDFFF);
}

label font_label(uint32_t code)
{
    return code == PLACEHOLDER ? (label){"placeholder"} : label_of(code);
}

int font_height(const font *f)
{
    return f->ascent + f->descent;
}

int font_widest_advance(const font *f)
{
    int widest = 0;
    for (uint32_t code = 0; code < CODE_END; code++) {
        widest = f->glyphs[code] ? larger(widest, f->glyphs[code]->advance) : widest;
    }
    return widest;
}

bool font_stores(const font *f, uint32_t code)
{
    return code < CODE_END && f->glyphs[code] &&
           (code == PLACEHOLDER || f->compressed || !f->glyphs[code]->inherited);
}

int font_columns(const font *f, uint32_t code)
{
    return f->glyphs[code]->advance - f->spacing;
}

void font_take_glyphs(font *f, font *other)
{
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (!f->glyphs[code]) {
            f->glyphs[code] = other->glyphs[code];
            other->glyphs[code] = NULL;
        }
    }
    font_free(other);
}

void font_make_base(font *f, const char *name)
{
    f->base = name;
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (f->glyphs[code]) {
            f->glyphs[code]->inherited = name != NULL;
        }
    }
}

void font_flatten(font *f)
{
    font_make_base(f, NULL);
}
