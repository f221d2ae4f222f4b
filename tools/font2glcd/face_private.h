/* What the files that read a face share. */
#ifndef FONT2GLCD_FACE_PRIVATE_H
#define FONT2GLCD_FACE_PRIVATE_H

#include "font.h"
#include "options.h"

#include <ft2build.h>
#include FT_FREETYPE_H

typedef struct face {
    const char *name;
    const font *earlier;
    FT_Library library;
    FT_Face ft;

    bool has_own_codes; /* of no known character set; set by face_indices */

    /* Set by face_study. */
    FT_Int32 load_flags;
    bool is_monospace;

    charset *widened; /* the glyphs of a monospace face that do not fit their width */
} face;

static inline int whole_pixels(FT_Pos sixty_fourths)
{
    return (int)((sixty_fourths + 32) >> 6);
}

const char *face_reason(FT_Error error);

/* For each character of Unicode, the index of its glyph, or 0; free it. */
FT_UInt *face_indices(face *f, const options *o, bool takes_all);

/* Decides how the glyphs are drawn at the size that is set. */
void face_study(face *f);

/* Returns NULL after a message. */
glyph *face_render(const face *f, uint32_t code, FT_UInt index);

bool face_has_ink(const face *f, FT_UInt index);

#endif
