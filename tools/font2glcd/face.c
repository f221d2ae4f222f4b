#include "face.h"

#include "art.h"
#include "face_private.h"
#include "source.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

/* FreeType is usually built without its messages, but its header has them. */
const char *face_reason(FT_Error error)
{
#undef FTERRORS_H_
#define FT_ERRORDEF(name, value, text) {value, text},
#define FT_ERROR_START_LIST {
#define FT_ERROR_END_LIST }
    static const struct {
        FT_Error error;
        const char *text;
    } reasons[] =
#include FT_ERRORS_H
        ;
    for (size_t i = 0; i < sizeof reasons / sizeof *reasons; i++) {
        if (reasons[i].error == error) {
            return reasons[i].text;
        }
    }
    return "unknown error";
}

static size_t big_endian(const uint8_t *bytes)
{
    return (size_t)bytes[0] << 24 | (size_t)bytes[1] << 16 | (size_t)bytes[2] << 8 | bytes[3];
}

/* FreeType passes over the tables of a TTF or OTF that lie beyond its end, and draws without them.
 */
static bool is_cut_off(contents file)
{
    enum {
        HEAD = 12,
        ENTRY = 16,
        PADDING = 3 /* that some fonts count in their last table, and leave out */
    };
    if (file.size < HEAD ||
        (memcmp(file.data, "\0\1\0\0", 4) != 0 && memcmp(file.data, "OTTO", 4) != 0)) {
        return false;
    }
    size_t end = HEAD + (big_endian(file.data + 4) >> 16) * ENTRY;
    bool is_cut = end > file.size;
    for (size_t at = HEAD; !is_cut && at < end; at += ENTRY) {
        uint64_t length = big_endian(file.data + at + 12);
        is_cut = length > 0 && big_endian(file.data + at + 8) + length > file.size + PADDING;
    }
    return is_cut;
}

static bool open_face(face *f, contents file, int index)
{
    FT_Error error = FT_Init_FreeType(&f->library);
    error =
        error ? error : FT_New_Memory_Face(f->library, file.data, (FT_Long)file.size, 0, &f->ft);
    if (error == FT_Err_Unknown_File_Format ||
        (error && !memchr(file.data, 0, file.size) && !lines_have(file, "STARTFONT"))) {
        return glcd_host_error("%s:1: not a TTF, OTF, BDF or PCF font, a C array or an image, nor "
                               "text art, which starts "
                               "with '" ART_SIGNATURE " %d'",
                               f->name, ART_VERSION);
    }
    if (!error && index >= f->ft->num_faces) {
        return glcd_host_error("%s: its last --face is %ld", f->name, f->ft->num_faces - 1);
    }
    if (!error && index > 0) {
        error = FT_New_Memory_Face(f->library, file.data, (FT_Long)file.size, index, &f->ft);
    }
    return !error || glcd_host_error("%s: the font is damaged: %s", f->name, face_reason(error));
}

static int strike_size(const FT_Bitmap_Size *strike)
{
    return strike->y_ppem ? whole_pixels(strike->y_ppem) : strike->height;
}

static bool refuse_size(const face *f)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    for (int i = 0; i < f->ft->num_fixed_sizes; i++) {
        fprintf(out, "%s%d", i ? " or " : "", strike_size(&f->ft->available_sizes[i]));
    }
    char *sizes = glcd_host_output_text(&output);
    glcd_host_error("%s: this bitmap font comes in --size %s only", f->name, sizes);
    free(sizes);
    return false;
}

static bool set_size(const face *f, const options *o)
{
    FT_Error error = 0;
    if (FT_IS_SCALABLE(f->ft)) {
        if (o->size == 0) {
            return glcd_host_error("%s: an outline font needs a --size in pixels", f->name);
        }
        error = FT_Set_Pixel_Sizes(f->ft, 0, (FT_UInt)o->size);
    } else {
        int count = f->ft->num_fixed_sizes;
        int strike = count - 1;
        while (strike >= 0 && strike_size(&f->ft->available_sizes[strike]) != o->size) {
            strike--;
        }
        /* Among several inputs, the size may be meant for another. */
        if (strike < 0 && (count != 1 || (o->size && o->input_count == 1))) {
            return refuse_size(f);
        }
        error = FT_Select_Size(f->ft, larger(strike, 0));
    }
    return !error || glcd_host_error("%s: cannot set the size: %s", f->name, face_reason(error));
}

static font *render_all(const face *f, const FT_UInt *indices, const charset *wanted,
                        const options *o)
{
    size_t bytes = 0;
    font *result = font_new();
    result->ascent = larger(0, whole_pixels(f->ft->size->metrics.ascender));
    result->descent = larger(0, whole_pixels(-f->ft->size->metrics.descender));
    result->spacing = MAX_SIDE;
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (!indices[code] || !charset_takes(wanted, code)) {
            continue;
        }
        glyph *g = result->glyphs[code] = face_render(f, code, indices[code]);
        bytes += g && !(f->earlier && f->earlier->glyphs[code]) ? source_least_bytes(g, o) : 0;
        /* A font that is just too large is finished, so that its message can give the size. */
        bool is_hopeless = bytes > 2 * (size_t)UINT16_MAX;
        if (is_hopeless) {
            glcd_host_error("%s: the glyphs up to %s take over %zu bytes, and a font holds %d; "
                            "choose fewer characters or a smaller size%s",
                            f->name, label_of(code).text, bytes, UINT16_MAX,
                            o->compress ? "" : ", or try --compress");
        }
        if (!g || is_hopeless) {
            font_free(result);
            return NULL;
        }
        /* Blank columns that end every glyph need not be stored. */
        result->spacing = smaller(result->spacing, g->advance - larger(1, glyph_ink(g).right));
    }
    return result;
}

/* Icon fonts number their pictures straight through Unicode's control codes. */
static bool is_icon(const face *f, uint32_t code)
{
    return f->has_own_codes && font_can_hold(code) && code != '\t' && code != '\n' && code != '\r';
}

/* For a user who asked for all: takes icons too, and names what needs a --range or a --map. */
static void see_to_the_rest(const face *f, const FT_UInt *indices, charset *wanted,
                            const options *o)
{
    charset *controls = charset_new();
    charset *beyond = charset_new();
    for (uint32_t code = 0; code < GLCD_HOST_UNICODE_END; code++) {
        if (indices[code] && !wanted->has[code] && !charset_takes(wanted, code) &&
            !map_has_source(&o->map, code) && face_has_ink(f, indices[code])) {
            charset *left_out = font_can_hold(code) ? controls : beyond;
            charset_add(is_icon(f, code) ? wanted : left_out, code);
        }
    }
    charset_complain(controls,
                     "control codes are taken only if --range names them, which leaves out", false);
    charset_complain(beyond, "text cannot hold every code; --map can give another to", false);
    free(controls);
    free(beyond);
}

static bool has_ascii(const FT_UInt *indices)
{
    for (uint32_t code = '!'; code <= '~'; code++) {
        if (indices[code]) {
            return true;
        }
    }
    return false;
}

/* The default is ASCII, which is no use for a font of icons. */
static void choose_without_ascii(const face *f, charset *wanted, const options *o)
{
    for (uint32_t code = ' '; code <= '~'; code++) {
        if (!o->map.is_target[code]) {
            charset_remove(wanted, code);
        }
    }
    if (o->map.count == 0) {
        glcd_host_warning("%s: it has no ASCII, so all of it is taken", f->name);
        wanted->everything = true;
    }
}

static font *read_glyphs(face *f, charset *wanted, const options *o)
{
    FT_UInt *indices = face_indices(f, o, wanted->everything);
    if (!o->chooses && o->input_count == 1 && !has_ascii(indices)) {
        choose_without_ascii(f, wanted, o);
    }
    face_study(f);
    if (wanted->everything) {
        see_to_the_rest(f, indices, wanted, o);
    }

    /* Every source is read before any target is written, so that a map can swap two glyphs. */
    FT_UInt *moved = glcd_host_alloc(o->map.count + 1, sizeof *moved);
    for (size_t i = 0; i < o->map.count; i++) {
        moved[i] = indices[o->map.moves[i].from];
    }
    for (size_t i = 0; i < o->map.count; i++) {
        indices[o->map.moves[i].to] = moved[i];
    }
    free(moved);

    f->widened = charset_new();
    font *result = render_all(f, indices, wanted, o);
    charset_complain(f->widened, "ink that is wider than the font's one width widens", false);
    free(f->widened);
    free(indices);
    return result;
}

font *face_read(contents file, const font *earlier, charset *wanted, const options *o)
{
    if (is_cut_off(file)) {
        glcd_host_error("%s: the font file is cut off", file.name);
        return NULL;
    }
    face f = {.name = file.name, .earlier = earlier};
    font *result =
        open_face(&f, file, o->face) && set_size(&f, o) ? read_glyphs(&f, wanted, o) : NULL;
    FT_Done_FreeType(f.library);
    return result;
}
