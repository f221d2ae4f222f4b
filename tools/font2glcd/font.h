/* A font in memory. Here y counts from the baseline: row -1 stands on it, row 0 hangs below. */
#ifndef FONT2GLCD_FONT_H
#define FONT2GLCD_FONT_H

#include "label.h"

#include <stddef.h>

enum {
    PLACEHOLDER = 0,   /* its place among the codes */
    CODE_END = 0xFFFE, /* a glcd_char has 16 bits, and the last two are no characters */
    MAX_SIDE = 255     /* of a line's height, and of an advance */
};

/* Right and bottom lie just outside. */
typedef struct box {
    int left, top, right, bottom;
} box;

typedef struct glyph {
    int advance;    /* the font's spacing included */
    bool inherited; /* it is in the base font, and so is not stored again */
    box bounds;
    uint8_t pixels[]; /* those within bounds, row by row */
} glyph;

typedef struct font {
    int ascent, descent, spacing;
    const char *base; /* a built-in font's name, or NULL */
    bool compressed;  /* how it is to be stored; then it has no base */
    glyph *glyphs[CODE_END];
} font;

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

/* A blank glyph; free it, or give it to a font. */
glyph *glyph_new(box bounds, int advance);
glyph *glyph_copy(const glyph *g);
void glyph_set(glyph *g, int x, int y);
bool glyph_get(const glyph *g, int x, int y);

/* The least box around the ink; all zero if there is none. */
box glyph_ink(const glyph *g);

font *font_new(void);
void font_free(font *f);

/* Frees the glyph that had this code. `g` may be NULL. */
void font_set_glyph(font *f, uint32_t code, glyph *g);

bool font_can_hold(uint32_t code);

/* What text art and messages call a glyph. */
label font_label(uint32_t code);

int font_height(const font *f);
int font_widest_advance(const font *f);

/* True if the font has this glyph and has to store it. */
bool font_stores(const font *f, uint32_t code);

/* The columns that are stored for a glyph: its advance without the spacing. */
int font_columns(const font *f, uint32_t code);

/* Moves the glyphs that `f` lacks out of `other`, and frees that. */
void font_take_glyphs(font *f, font *other);

/* Makes every glyph the font's own, or else its base's. */
void font_flatten(font *f);
void font_make_base(font *f, const char *name);

#endif
