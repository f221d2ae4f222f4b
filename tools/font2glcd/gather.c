#include "gather.h"

#include "art.h"
#include "bdf.h"
#include "face.h"
#include "foreign.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcdkit/private/char_kind.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct request {
    const options *options;
    charset *wanted;
    bool applies; /* false while every input is taken whole */
} request;

static font *read_bdf(contents file, const font *earlier, charset *wanted, const options *o)
{
    char *text = bdf_check(file, wanted->everything);
    if (!text) {
        return NULL;
    }
    font *f =
        face_read((contents){file.name, (const uint8_t *)text, strlen(text)}, earlier, wanted, o);
    free(text);
    return f;
}

static bool check_no_size(const char *name, const options *o)
{
    return !o->size || o->input_count > 1 ||
           glcd_host_error("%s: this font has one size; leave out --size, and scale it as you draw",
                           name);
}

static font *read_input(const char *path, const font *earlier, request *r)
{
    const options *o = r->options;
    const contents *builtin = art_builtin(path);
    if (builtin) {
        return check_no_size(path, o) ? map_font(&o->map, art_read_builtin(builtin)) : NULL;
    }
    if (strncmp(path, "glcd_font_", strlen("glcd_font_")) == 0 && access(path, F_OK) != 0) {
        glcd_host_error("%s: neither a file nor a built-in font; see --list", path);
        return NULL;
    }
    contents file = {.name = glcd_host_input_name(path)};
    uint8_t *data = glcd_host_read_file(path, &file.size);
    if (!data) {
        return NULL;
    }
    file.data = data;
    font *f = NULL;
    bool bdf = lines_have(file, "STARTFONT") || lines_have(file, "STARTCHAR");
    if (file.size == 0) {
        glcd_host_error("%s: the file is empty", file.name);
    } else if (lines_have(file, ART_SIGNATURE)) {
        f = check_no_size(file.name, o) ? map_font(&o->map, art_read(file, o->encoding)) : NULL;
    } else if (!bdf && foreign_read(&f, file, r->wanted, o)) {
        if (f && !check_no_size(file.name, o)) {
            font_free(f);
            f = NULL;
        }
    } else {
        f = bdf ? read_bdf(file, earlier, r->wanted, o) : face_read(file, earlier, r->wanted, o);
        r->applies = true;
    }
    free(data);
    return f;
}

/* Drops what was not asked for, or is in `earlier`. Returns false if no character is left. */
static bool keep_needed(font *f, const font *earlier, const charset *wanted)
{
    bool any = false;
    for (uint32_t code = PLACEHOLDER + 1; code < CODE_END; code++) {
        glyph *g = f->glyphs[code];
        bool asked = !wanted || wanted->everything || wanted->has[code];
        if (g && ((earlier && earlier->glyphs[code]) || !(asked || g->inherited))) {
            font_set_glyph(f, code, NULL);
        }
        any = any || f->glyphs[code];
    }
    return any;
}

/* The first font to give a character decides on the base. Later ones only fill its gaps. */
static font *add_font(font *f, font *next, const charset *wanted)
{
    if (f) {
        font_flatten(next);
    }
    if (!keep_needed(next, f, wanted)) {
        font_free(next);
        return f;
    }
    if (!f) {
        return next;
    }
    if (!f->base) {
        f->ascent = larger(f->ascent, next->ascent);
        f->descent = larger(f->descent, next->descent);
        f->spacing = smaller(f->spacing, next->spacing);
    }
    font_take_glyphs(f, next);
    return f;
}

static bool lacks(const font *f, uint32_t code)
{
    return !f || !f->glyphs[code];
}

/* Any other blank is drawn as a space. */
static bool has_stand_in(const font *f, uint32_t code)
{
    return !lacks(f, ' ') && glcd_private_kind_of((glcd_char)code) >= GLCD_PRIVATE_NO_BREAK_SPACE;
}

static bool check_missing(const font *f, const charset *wanted, const options *o)
{
    charset *lacking = charset_new();
    charset *beyond = charset_new();
    for (uint32_t code = ' '; code < GLCD_HOST_UNICODE_END; code++) {
        if (!wanted->has[code] || glcd_host_is_control(code) || map_has_source(&o->map, code)) {
            continue;
        }
        if (code > UINT16_MAX) {
            charset_add(beyond, code);
        } else if (font_can_hold(code) && lacks(f, code) && !has_stand_in(f, code)) {
            charset_add(lacking, code);
        }
    }
    for (size_t i = 0; i < o->map.count; i++) {
        charset_remove(lacking, o->map.moves[i].to);
    }
    for (size_t i = 0; i < o->map.count; i++) {
        if (lacks(f, o->map.moves[i].to)) {
            charset_add(lacking, o->map.moves[i].from);
        }
    }
    bool good = charset_complain(lacking, "the font lacks", o->strict);
    good = charset_complain(beyond, "text ends at U+FFFF; --map can give a lower code to",
                            o->strict) &&
           good;
    free(lacking);
    free(beyond);
    return good;
}

static bool read_all(font **f, request *r)
{
    const options *o = r->options;
    if (o->base) {
        *f = art_read_builtin(o->base);
        if (!*f) {
            return false;
        }
        font_make_base(*f, o->base->name);
        for (size_t i = 0; i < o->map.count; i++) {
            font_set_glyph(*f, o->map.moves[i].to, NULL);
        }
    }
    for (size_t i = 0; i < o->input_count; i++) {
        font *next = read_input(o->inputs[i], *f, r);
        if (!next) {
            return false;
        }
        *f = add_font(*f, next, o->chooses ? r->wanted : NULL);
    }
    return true;
}

font *gather(const options *o)
{
    charset *wanted = charset_new();
    *wanted = *o->wanted;
    bool good = o->chooses || charset_add_ranges(wanted, "ascii");
    for (size_t i = 0; good && i < o->text_count; i++) {
        good = charset_add_file(wanted, o->texts[i], o->encoding);
    }
    for (size_t i = 0; i < o->map.count; i++) {
        charset_add(wanted, o->map.moves[i].to);
    }
    font *f = NULL;
    request r = {o, wanted, o->chooses};
    good = good && read_all(&f, &r) && check_missing(f, r.applies ? wanted : o->wanted, o);
    if (good && !f) {
        glcd_host_error("no character is left to store; choose some that the font has with "
                        "--range, --chars or --text");
    }
    free(wanted);
    if (!good) {
        font_free(f);
        return NULL;
    }
    return f;
}
