#include "foreign.h"

#include "encoding.h"
#include "foreign_private.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    FEWEST_BYTES = 5, /* of a table */
    MOST_NAMED = 4
};

bool import_fail(const import *im, const char *form, ...)
{
    va_list list;
    va_start(list, form);
    char *cause = glcd_host_format_list(form, list);
    va_end(list);
    item name = im->array && im->array->name.length ? im->array->name : (item){"it", .length = 2};
    glcd_host_error("%s: %.*s %s", im->file, item_quoted_length(name), name.text, cause);
    free(cause);
    return false;
}

bool import_open(import *im, const initialiser *array)
{
    im->array = array;
    return !array->is_open ||
           import_fail(im, "is cut off: the file ends, or a semicolon comes, within it");
}

/* Returns the first item that gives no bytes, or NULL. */
static const item *take_bytes(import *im, const initialiser *array)
{
    free(im->bytes);
    return initialiser_bytes(array, &im->bytes, &im->size);
}

bool import_bytes(import *im, const initialiser *array)
{
    const item *stray = take_bytes(im, array);
    if (!import_open(im, array)) {
        return false;
    }
    if (stray) {
        return import_fail(im, "has '%.*s' on line %d, which is not %s", item_quoted_length(*stray),
                           stray->text, stray->line,
                           initialiser_is_text(array) ? "a whole string" : "a byte");
    }
    /* A table is often declared with room to spare, but a string is written by a program. */
    return !initialiser_is_text(array) || !array->declared || array->declared - im->size <= 1 ||
           import_fail(im, "is damaged: it is declared with %zu bytes, and has %zu",
                       array->declared, im->size + 1);
}

typedef enum kind {
    NO_FONT,
    TABLE,
    GFX,
    U8G2,
    U8X8
} kind;

static kind kind_of(import *im, const initialiser *array)
{
    if (item_is(array->type, "GFXfont")) {
        return GFX;
    }
    if (item_starts_with(array->name, "u8g2_font_") ||
        item_starts_with(array->name, "u8x8_font_")) {
        return array->name.text[2] == 'g' ? U8G2 : U8X8;
    }
    bool is_text = initialiser_is_text(array);
    take_bytes(im, array);
    if ((is_text || !im->o->cell_width) && (looks_like_u8x8(im) || looks_like_u8g2(im))) {
        return looks_like_u8x8(im) ? U8X8 : U8G2;
    }
    bool has_numbers = !is_text && array->count > 0 && array->items->value != NOT_A_NUMBER;
    return has_numbers && (array->count >= FEWEST_BYTES || array->is_open) ? TABLE : NO_FONT;
}

static bool refuse_choice(const import *im, const kind *kinds, kind least, size_t count)
{
    glcd_host_output names;
    FILE *out = glcd_host_output_begin(&names);
    for (size_t i = 0, named = 0; i < im->source.count && named < MOST_NAMED; i++) {
        item name = im->source.all[i].name;
        if (kinds[i] >= least) {
            fprintf(out, "%s%.*s", named++ ? ", " : "", item_quoted_length(name),
                    name.length ? name.text : "");
        }
    }
    fputs(count > MOST_NAMED ? " and more" : "", out);
    char *text = glcd_host_output_text(&names);
    if (im->o->pick) {
        glcd_host_error("%s: it has no font named %s, but %s", im->file, im->o->pick, text);
    } else {
        glcd_host_error("%s: it has %zu fonts; choose one with --pick: %s", im->file, count, text);
    }
    free(text);
    return false;
}

/* Plain arrays count only where there is no other font, as those of GFX are made of them. */
static bool read_chosen(import *im, const kind *kinds)
{
    kind least = TABLE;
    for (size_t i = 0; i < im->source.count; i++) {
        least = kinds[i] > TABLE ? GFX : least;
    }
    size_t count = 0;
    size_t chosen = SIZE_MAX;
    for (size_t i = 0; i < im->source.count; i++) {
        const initialiser *array = &im->source.all[i];
        if (least == TABLE && (array->is_open || item_is(array->type, "GFXglyph"))) {
            return import_open(im, array) &&
                   import_fail(im, "has no GFXfont after it, so the file is cut off");
        }
        count += kinds[i] >= least;
        if (im->o->pick ? kinds[i] && item_is(array->name, im->o->pick) : kinds[i] >= least) {
            chosen = i;
        }
    }
    if (chosen == SIZE_MAX || (count > 1 && !im->o->pick)) {
        return refuse_choice(im, kinds, least, count);
    }
    kind found = kinds[chosen];
    if (found == GFX) {
        return read_gfx(im, &im->source.all[chosen]);
    }
    return import_bytes(im, &im->source.all[chosen]) && (found == U8G2   ? read_u8g2(im)
                                                         : found == U8X8 ? read_u8x8(im)
                                                                         : read_table(im));
}

/* False if the file is no C source, or has no array that could be a font. */
static bool try_arrays(import *im, contents file, bool *good)
{
    bool is_wide = file.size >= 2 && file.data[0] + file.data[1] == 0xFF + 0xFE;
    if (!is_wide && (memchr(file.data, 0, file.size) || file.data[0] == '%' /* PostScript */)) {
        return false;
    }
    im->source = scan_source(file.data, file.size);
    kind *kinds = glcd_host_alloc(im->source.count, sizeof *kinds);
    bool has_any = false;
    for (size_t i = 0; i < im->source.count; i++) {
        kinds[i] = kind_of(im, &im->source.all[i]);
        has_any = has_any || kinds[i];
    }
    *good = has_any && read_chosen(im, kinds);
    free(kinds);
    return has_any;
}

/* Only a font with codes of one byte can be in a code page. */
static font *recoded(font *f, const options *o)
{
    bool is_given =
        o->encoding && !encoding_is_unicode(o->encoding) && (!o->text_count || o->cell_width);
    for (uint32_t code = UINT8_MAX + 1; is_given && code < CODE_END; code++) {
        is_given = !f->glyphs[code];
    }
    if (!is_given) {
        return f;
    }
    font *result = font_new();
    result->ascent = f->ascent;
    result->descent = f->descent;
    iconv_t converter = encoding_open(o->encoding);
    for (uint32_t code = 0; code <= UINT8_MAX; code++) {
        uint32_t character = code ? encoding_character(converter, o->encoding, code) : 0;
        if (character < CODE_END && f->glyphs[code]) {
            font_set_glyph(result, character, glyph_copy(f->glyphs[code]));
        }
    }
    iconv_close(converter);
    font_free(f);
    return result;
}

/* Stored glyphs cannot overlap. The advance matters more than the side bearings, so these give way
 * first. */
static void settle(font *f, const charset *wanted, const options *o)
{
    charset *controls = charset_new();
    charset *moved = charset_new();
    charset *widened = charset_new();
    f->spacing = MAX_SIDE;
    for (uint32_t code = 0; code < CODE_END; code++) {
        glyph *g = f->glyphs[code];
        if (!g) {
            continue;
        }
        box ink = glyph_ink(g);
        bool is_asked = !o->chooses || wanted->everything || wanted->has[code];
        if (!is_asked || !font_can_hold(code) ||
            (glcd_host_is_control(code) && !wanted->has[code])) {
            if (is_asked && ink.left < ink.right && !map_has_source(&o->map, code)) {
                charset_add(controls, code);
            }
            font_set_glyph(f, code, NULL);
            continue;
        }
        int advance = larger(larger(1, g->advance), ink.right - ink.left);
        int shift = larger(-ink.left, smaller(0, advance - ink.right));
        if (advance != g->advance || shift) {
            charset_add(advance != g->advance ? widened : moved, code);
        }
        g->advance = advance;
        g->bounds.left += shift;
        g->bounds.right += shift;
        f->spacing = smaller(f->spacing, advance - larger(1, ink.right + shift));
    }
    charset_complain(
        controls, "control codes are taken only if --range or --map names them, which leaves out",
        false);
    charset_complain(moved, "glyphs cannot overlap, so ink is moved inside the advance of", false);
    charset_complain(widened, "glyphs cannot overlap, so the advance grows to hold the ink of",
                     false);
    free(controls);
    free(moved);
    free(widened);
}

bool foreign_read(font **result, contents file, const charset *wanted, const options *o)
{
import im = {.file = file.name, .o = o, .font = font_new() };
    bool is_grid = looks_like_grid(file, o);
    bool good = is_grid && read_grid(&im, file);
    bool is_known = is_grid || try_arrays(&im, file, &good);
    listing_free(&im.source);
    free(im.bytes);
    *result = good ? map_font(&o->map, recoded(im.font, o)) : NULL;
    if (*result) {
        settle(*result, wanted, o);
    } else {
        font_free(im.font);
    }
    return is_known;
}
