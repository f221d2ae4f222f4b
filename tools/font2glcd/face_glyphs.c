/* A face's glyphs as pixels. */
#include "face_private.h"

#include <glcd_host/error.h>
#include <stdlib.h>
#include <string.h>
#include FT_ADVANCES_H
#include FT_BITMAP_H
#include FT_FONT_FORMATS_H

enum {
    GLYPHS_STUDIED = 64,
    NEARLY_PLAIN = 40, /* of 255: how far from paper or ink a pixel font's pixel may be */
    SQUEEZE_STEPS = 32 /* a glyph is narrowed by one of these parts at a time, to a half at most */
};

static bool has_grey(const FT_Bitmap *bitmap)
{
    for (unsigned y = 0; y < bitmap->rows; y++) {
        const uint8_t *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
        for (unsigned x = 0; x < bitmap->width; x++) {
            if (row[x] > NEARLY_PLAIN && row[x] < UINT8_MAX - NEARLY_PLAIN) {
                return true;
            }
        }
    }
    return false;
}

/* Whether the outlines follow the edges of the pixels, as a pixel font's do at its own size. */
static bool is_on_the_grid(FT_Face ft)
{
    int inked = 0;
    int grey = 0;
    for (FT_Long index = 1; index < ft->num_glyphs && inked < GLYPHS_STUDIED; index++) {
        FT_Int32 flags = FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;
        if (FT_Load_Glyph(ft, (FT_UInt)index, flags) == 0 && ft->glyph->outline.n_points > 0 &&
            ft->glyph->bitmap.pixel_mode == FT_PIXEL_MODE_GRAY) {
            inked++;
            grey += has_grey(&ft->glyph->bitmap);
        }
    }
    return grey * 4 < inked;
}

/* Not every monospace font says that it is one. */
static bool has_equal_letters(FT_Face ft)
{
    FT_Fixed first = 0;
    for (const char *letter = "iW.m"; *letter; letter++) {
        FT_UInt index = FT_Get_Char_Index(ft, (FT_ULong)*letter);
        FT_Fixed advance = 0;
        if (!index || FT_Get_Advance(ft, index, FT_LOAD_NO_SCALE, &advance) != 0 ||
            (first && advance != first)) {
            return false;
        }
        first = advance;
    }
    return true;
}

void face_study(face *f)
{
    bool scalable = FT_IS_SCALABLE(f->ft);
    f->is_monospace = FT_IS_FIXED_WIDTH(f->ft) || (scalable && has_equal_letters(f->ft));
    if (scalable && is_on_the_grid(f->ft)) {
        f->load_flags = FT_LOAD_RENDER | FT_LOAD_NO_HINTING;
        return;
    }
    /* The hints of PostScript outlines are made for grey, and leave stems uneven in one bit. */
    bool own_hints = strcmp(FT_Get_Font_Format(f->ft), "TrueType") == 0;
    f->load_flags = FT_LOAD_RENDER | FT_LOAD_TARGET_MONO | (own_hints ? 0 : FT_LOAD_FORCE_AUTOHINT);
}

static glyph *glyph_of(const FT_GlyphSlotRec *slot, const FT_Bitmap *greys)
{
    box b = {slot->bitmap_left, -slot->bitmap_top, slot->bitmap_left + (int)greys->width,
             (int)greys->rows - slot->bitmap_top};
    glyph *g = glyph_new(b, whole_pixels(slot->advance.x));
    for (int y = b.top; y < b.bottom; y++) {
        for (int x = b.left; x < b.right; x++) {
            if (2 * greys->buffer[(y - b.top) * greys->pitch + x - b.left] >= greys->num_grays) {
                glyph_set(g, x, y);
            }
        }
    }
    return g;
}

static glyph *draw(const face *f, FT_UInt index, FT_Error *error)
{
    FT_Bitmap greys;
    FT_Bitmap_Init(&greys);
    *error = FT_Load_Glyph(f->ft, index, f->load_flags);
    *error = *error ? *error : FT_Bitmap_Convert(f->library, &f->ft->glyph->bitmap, &greys, 1);
    glyph *g = *error ? NULL : glyph_of(f->ft->glyph, &greys);
    FT_Bitmap_Done(f->library, &greys);
    return g;
}

static int ink_width(const glyph *g)
{
    box ink = glyph_ink(g);
    return ink.right - ink.left;
}

static void shift(glyph *g, int by)
{
    g->bounds.left += by;
    g->bounds.right += by;
}

/* Draws an outline ever narrower, until its ink fits. If it never does, `g` is returned. */
static glyph *squeeze(const face *f, FT_UInt index, glyph *g, int width)
{
    const FT_Fixed whole = 0x10000;
    for (int parts = SQUEEZE_STEPS - 1; ink_width(g) > width && parts >= SQUEEZE_STEPS / 2;
         parts--) {
        FT_Matrix narrower = {whole * parts / SQUEEZE_STEPS, 0, 0, whole};
        FT_Error error = 0;
        FT_Set_Transform(f->ft, &narrower, NULL);
        glyph *tried = draw(f, index, &error);
        if (tried && ink_width(tried) <= width) {
            free(g);
            g = tried;
        } else {
            free(tried);
        }
    }
    FT_Set_Transform(f->ft, NULL, NULL);
    return g;
}

/* Gives the glyph just drawn the width that it was designed with, and moves its ink inside that. */
static glyph *keep_width(const face *f, uint32_t code, FT_UInt index, glyph *g)
{
    int width = g->advance;
    if (FT_IS_SCALABLE(f->ft) && f->ft->glyph->linearHoriAdvance > 0) {
        width =
            whole_pixels(f->ft->glyph->linearHoriAdvance >> 10); /* hints may change `advance` */
        /* Letters would touch if the blank column before one went to make room for its overhang. */
        box drawn = glyph_ink(g);
        g = squeeze(f, index, g, width - (drawn.left > 0 && drawn.right > width));
    }
    g->advance = width;
    box ink = glyph_ink(g);
    if (ink.right - ink.left <= width) {
        shift(g, larger(-ink.left, smaller(0, width - ink.right)));
    } else if (width > 0) {
        charset_add(f->widened, code);
    }
    return g;
}

glyph *face_render(const face *f, uint32_t code, FT_UInt index)
{
    FT_Error error = 0;
    glyph *g = draw(f, index, &error);
    if (!g) {
        glcd_host_error("%s: cannot draw %s: %s", f->name, label_of(code).text, face_reason(error));
        return NULL;
    }
    if (f->is_monospace) {
        g = keep_width(f, code, index, g);
    }
    /* Stored glyphs cannot overlap, so ink that overhangs widens its glyph. */
    box ink = glyph_ink(g);
    int overhang = larger(0, -ink.left);
    shift(g, overhang);
    g->advance = larger(1, larger(g->advance, ink.right) + overhang);
    return g;
}

bool face_has_ink(const face *f, FT_UInt index)
{
    FT_Error error = 0;
    glyph *g = draw(f, index, &error);
    bool inked = !g || ink_width(g) > 0;
    free(g);
    return inked;
}
