#include "fit.h"

#include <glcd_host/error.h>
#include <limits.h>
#include <stdlib.h>

enum {
    LEAST_BOX = 3 /* that has a hole */
};

/* The rows that hold the characters' ink; those of the line if all are blank. */
static box ink_rows(const font *f)
{
    box rows = {0, INT_MAX, 0, INT_MIN};
    for (uint32_t code = PLACEHOLDER + 1; code < CODE_END; code++) {
        box ink = f->glyphs[code] ? glyph_ink(f->glyphs[code]) : (box){0, 0, 0, 0};
        if (ink.top < ink.bottom) {
            rows.top = smaller(rows.top, ink.top);
            rows.bottom = larger(rows.bottom, ink.bottom);
        }
    }
    return rows.top < rows.bottom ? rows : (box){0, -f->ascent, 0, f->descent};
}

/* The line and the spacing are the base's, so glyphs have to give way. */
static bool fit_to_base(font *f, const options *o)
{
    if (o->trim || o->monospace || o->letter_spacing) {
        return glcd_host_error("a font with a base keeps the line and spacing of %s; leave out "
                               "--trim, --monospace and --letter-spacing",
                               f->base);
    }
    charset *cut = charset_new();
    for (uint32_t code = PLACEHOLDER + 1; code < CODE_END; code++) {
        if (font_stores(f, code)) {
            glyph *g = f->glyphs[code];
            box ink = glyph_ink(g);
            g->advance = larger(g->advance, larger(ink.right, 1) + f->spacing);
            if (ink.top < -f->ascent || ink.bottom > f->descent) {
                charset_add(cut, code);
            }
        }
    }
    bool good = charset_complain(cut, "the base font's line cuts off", o->strict);
    free(cut);
    return good;
}

static void fit_line(font *f, bool trim)
{
    box rows = ink_rows(f);
    /* The stored ascent cannot be negative, so a trimmed line still reaches the baseline. */
    f->ascent = larger(trim ? 0 : f->ascent, -rows.top);
    f->descent = larger(trim ? 0 : f->descent, rows.bottom);
    f->ascent += font_height(f) == 0;

    glyph *placeholder = f->glyphs[PLACEHOLDER];
    box ink = placeholder ? glyph_ink(placeholder) : (box){0, 0, 0, 0};
    if (ink.top < -f->ascent || ink.bottom > f->descent) {
        font_set_glyph(f, PLACEHOLDER, NULL);
    }
}

static void fit_advances(font *f, const options *o)
{
    int widest = font_widest_advance(f);
    for (uint32_t code = 0; code < CODE_END; code++) {
        glyph *g = f->glyphs[code];
        if (g) {
            int extra = o->monospace ? widest - g->advance : 0;
            g->bounds.left += extra / 2;
            g->bounds.right += extra / 2;
            g->advance += extra + o->letter_spacing;
        }
    }
    f->spacing += o->letter_spacing;
}

static int commonest_columns(const font *f)
{
    int counts[MAX_SIDE + 1] = {0};
    int commonest = 0;
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (f->glyphs[code] && ++counts[font_columns(f, code)] > counts[commonest]) {
            commonest = font_columns(f, code);
        }
    }
    return commonest;
}

/* A hollow box. It takes the commonest width, so that a fixed-width font stays one. */
static glyph *draw_placeholder(const font *f)
{
    int columns = commonest_columns(f);
    if (columns < LEAST_BOX) {
        columns = smaller(LEAST_BOX, font_widest_advance(f) - f->spacing);
    }
    box b = ink_rows(f);
    b.right = columns - (f->spacing == 0 && columns > LEAST_BOX);
    b.bottom = b.top <= -LEAST_BOX ? 0 : b.bottom;
    glyph *g = glyph_new(b, columns + f->spacing);
    for (int y = b.top; y < b.bottom; y++) {
        for (int x = 0; x < b.right; x++) {
            if (x == 0 || x == b.right - 1 || y == b.top || y == b.bottom - 1) {
                glyph_set(g, x, y);
            }
        }
    }
    return g;
}

bool fit(font *f, const options *o)
{
    if (!f->base) {
        fit_line(f, o->trim);
        fit_advances(f, o);
    } else if (!fit_to_base(f, o)) {
        return false;
    }
    if (font_height(f) > MAX_SIDE || font_widest_advance(f) > MAX_SIDE) {
        return glcd_host_error("the font is %d high and up to %d wide, and %d is the most for each",
                               font_height(f), font_widest_advance(f), MAX_SIDE);
    }
    if (!f->glyphs[PLACEHOLDER]) {
        f->glyphs[PLACEHOLDER] = draw_placeholder(f);
    }
    return true;
}
