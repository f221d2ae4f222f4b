/* Which character each glyph of a face stands for. */
#include "encoding.h"
#include "face_private.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include FT_BDF_H

enum {
    SYMBOL_PAGE = 0xF000, /* where a Windows symbol font keeps its 8-bit codes */
    NO_CHARACTER = GLCD_HOST_UNICODE_END
};

static bool has_one_byte_codes(FT_Face ft)
{
    FT_UInt index = 0;
    FT_Get_Next_Char(ft, UINT8_MAX, &index);
    return index == 0;
}

/*
 * Whether --encoding overrules what a bitmap font says of itself. Editors label 8-bit fonts as
 * Latin-1 or Unicode whatever they hold, but the option may be meant for a text file.
 */
static bool is_overruled(FT_Face ft, const options *o, bool is_unicode)
{
    return o->text_count == 0 && o->input_count == 1 && (!is_unicode || has_one_byte_codes(ft));
}

/* The character set of the face's codes, or NULL to take them as Unicode; free it. */
static char *encoding_of(const face *f, const options *o, bool is_unicode)
{
    const char *registry = NULL;
    const char *part = NULL;
    bool is_named =
        !is_unicode && FT_Get_BDF_Charset_ID(f->ft, &part, &registry) == 0 && registry && part;
    char *own = is_named ? encoding_of_x11(registry, part) : NULL;
    bool is_given = o->encoding && !encoding_is_unicode(o->encoding) && !FT_IS_SCALABLE(f->ft);
    if (is_given && ((!own && !is_unicode) || is_overruled(f->ft, o, is_unicode))) {
        free(own);
        return glcd_host_format("%s", o->encoding);
    }
    if (is_named && !own) {
        glcd_host_warning(
            "%s: its character set, %s-%s, is unknown; its codes are taken as Unicode "
            "unless you name an --encoding",
            f->name, registry, part);
    }
    if (own && encoding_is_unicode(own)) {
        free(own);
        return NULL;
    }
    return own;
}

static void recode(const face *f, const char *encoding, FT_UInt *indices, bool takes_all)
{
    iconv_t converter = encoding_open(encoding);
    size_t lost = 0;
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(f->ft, &index); index;
         code = FT_Get_Next_Char(f->ft, code, &index)) {
        uint32_t character = encoding_character(converter, encoding, code);
        if (character < NO_CHARACTER && !indices[character]) {
            indices[character] = index;
        } else {
            lost++;
        }
    }
    iconv_close(converter);
    if (lost && takes_all) {
        glcd_host_warning("%s: glyphs whose codes are no characters in %s are left out (%zu)",
                          f->name, encoding, lost);
    }
}

static void copy_codes(FT_Face ft, FT_UInt *indices)
{
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(ft, &index); index && code < NO_CHARACTER;
         code = FT_Get_Next_Char(ft, code, &index)) {
        indices[code] = index;
    }
    if (ft->charmap && ft->charmap->encoding == FT_ENCODING_MS_SYMBOL) {
        for (uint32_t code = 0; code <= UINT8_MAX; code++) {
            indices[code] = indices[code] ? indices[code] : indices[SYMBOL_PAGE + code];
        }
    }
}

FT_UInt *face_indices(face *f, const options *o, bool takes_all)
{
    bool is_unicode = f->ft->charmap && f->ft->charmap->encoding == FT_ENCODING_UNICODE;
    if (!f->ft->charmap && f->ft->num_charmaps > 0) {
        FT_Set_Charmap(f->ft, f->ft->charmaps[0]);
    }
    FT_UInt *indices = glcd_host_alloc(GLCD_HOST_UNICODE_END, sizeof *indices);
    char *encoding = encoding_of(f, o, is_unicode);
    f->has_own_codes = !is_unicode && !encoding;
    if (encoding) {
        recode(f, encoding, indices, takes_all);
    } else {
        copy_codes(f->ft, indices);
    }
    free(encoding);
    return indices;
}
