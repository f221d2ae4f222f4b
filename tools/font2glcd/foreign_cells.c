/* Fonts whose glyphs are cells of one size: U8x8 arrays, tables of columns, and images. */
#include "decode/decoder.h"
#include "foreign_private.h"
#include "ink.h"

#include <ctype.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    TILE = 8
};

typedef struct table {
    const uint8_t *bytes;
    extent cell;
    uint32_t first;
    size_t count;
    bool has_tall_columns; /* the bytes of a column follow one another, and not those of a page */
} table;

static int pages_of(extent cell)
{
    return (cell.height + 7) / 8;
}

static size_t cell_bytes(extent cell)
{
    return (size_t)cell.width * (size_t)pages_of(cell);
}

/* Cells know no baseline, so it is put under a letter. Until now, row 0 was their top. */
static void set_baseline(import *im, int height)
{
    font *f = im->font;
    f->ascent = im->o->ascent;
    for (const char *c = "HEAI1x0"; *c && !f->ascent; c++) {
        f->ascent = f->glyphs[(int)*c] ? glyph_ink(f->glyphs[(int)*c]).bottom : 0;
    }
    f->ascent = f->ascent ? f->ascent : height;
    f->descent = larger(0, height - f->ascent);
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (f->glyphs[code]) {
            f->glyphs[code]->bounds.top -= f->ascent;
            f->glyphs[code]->bounds.bottom -= f->ascent;
        }
    }
}

/* The bits below a cell's height count too, as a "5x7" table may keep its descenders there. */
static void read_columns(import *im, table t)
{
    int pages = pages_of(t.cell);
    for (size_t i = 0; i < t.count; i++, t.bytes += cell_bytes(t.cell)) {
        glyph *g = im->font->glyphs[t.first + i] =
            glyph_new((box){0, 0, t.cell.width, 8 * pages}, t.cell.width);
        for (int y = 0; y < 8 * pages; y++) {
            for (int x = 0; x < t.cell.width; x++) {
                int at = t.has_tall_columns ? x * pages + y / 8 : y / 8 * t.cell.width + x;
                g->pixels[y * t.cell.width + x] = t.bytes[at] >> y % 8 & 1;
            }
        }
    }
    set_baseline(im, t.cell.height);
}

/* The first and last code, the tiles across and down (which early versions lack), and the pages. */
static bool find_u8x8(const import *im, table *t)
{
    const uint8_t *b = im->bytes;
    for (size_t head = 4; head >= 2 && im->size > 4 && b[0] <= b[1]; head -= 2) {
        extent cell = head == 4 ? (extent){TILE * b[2], TILE * b[3]} : (extent){TILE, TILE};
        *t = (table){b + head, cell, b[0], (size_t)(b[1] - b[0]) + 1, false};
        size_t size = head + t->count * cell_bytes(cell);
        /* The 0 that ends a string may be the last byte, or one more. */
        if (size + 1 - im->size <= 2 && size > head + 1 && cell.width <= MAX_SIDE &&
            cell.height <= MAX_SIDE) {
            return true;
        }
    }
    return false;
}

bool looks_like_u8x8(const import *im)
{
    return find_u8x8(im, &(table){0});
}

bool read_u8x8(import *im)
{
    table t;
    if (!find_u8x8(im, &t)) {
        return import_fail(
            im, "is cut off or damaged: its %zu bytes do not go with its U8x8 header", im->size);
    }
    read_columns(im, t);
    return true;
}

static bool check_count(const import *im, size_t count)
{
    return (size_t)im->o->first + count <= CODE_END ||
           import_fail(im, "has %zu glyphs, which is too many for the codes from --first on",
                       count);
}

/* Code that draws such a table adds a blank column, unless the letters have one. */
static void add_spacing(font *f)
{
    bool touches = false;
    for (int c = 0; c <= 'z'; c++) {
        box ink = isalnum(c) && f->glyphs[c] ? glyph_ink(f->glyphs[c]) : (box){0};
        touches = touches || (ink.right > 0 && ink.right - ink.left == f->glyphs[c]->advance);
    }
    for (uint32_t code = 0; touches && code < CODE_END; code++) {
        if (f->glyphs[code]) {
            f->glyphs[code]->advance++;
        }
    }
}

bool read_table(import *im)
{
    const options *o = im->o;
    extent cell = {o->cell_width, o->cell_height};
    if (!cell.width || o->first < 0) {
        return import_fail(
            im, "is no GFX, u8g2 or U8x8 font; for a table of columns, give the size of a glyph "
                "and the first code, such as --cell 5x7 --first 32");
    }
    size_t each = cell_bytes(cell);
    size_t groups = im->array->groups;
    if (im->size % each || (groups > 1 && im->size % groups == 0 && im->size / groups % each &&
                            each % (im->size / groups))) {
        return import_fail(
            im,
            "has %zu bytes, which are no whole glyphs of %zu; check --cell, and that it "
            "holds nothing but columns",
            im->size, each);
    }
    if (!check_count(im, im->size / each)) {
        return false;
    }
    read_columns(im,
                 (table){im->bytes, cell, (uint32_t)o->first, im->size / each, o->tall_columns});
    if (!o->has_letter_spacing) {
        add_spacing(im->font);
    }
    if (o->first <= INT8_MAX && im->font->glyphs[0xA1] && !o->encoding && !o->chooses) {
        glcd_host_warning("%s: its codes above 127 are taken as Latin-1; name another --encoding "
                          "if need be, such as CP437",
                          im->file);
    }
    return true;
}

/* TGA has no signature, and any C array may pass for XBM. */
bool looks_like_grid(contents file, const options *o)
{
    decoder d = {.data = file.data, .size = file.size};
    bool good = decode(&d);
    if (!d.kind || strcmp(d.kind, "C array") == 0) {
        return false;
    }
    return strcmp(d.kind, "XBM") == 0 ? good && !d.warning
                                      : strcmp(d.kind, "TGA") != 0 || o->cell_width;
}

static void keep_first_frame(decoder *d, const picture *whole, unsigned milliseconds)
{
    (void)milliseconds;
    picture *kept = d->context;
    *kept = kept->corner ? *kept : picture_resized(whole, whole->size);
}

/* Gaps lie between the cells, and may lie after the last, or all round. 0 if none of that fits. */
static int cells_along(int side, int cell, int gap, int *margin)
{
    int pitch = cell + gap;
    int rest = (side + gap) % pitch;
    *margin = rest == 0 || rest == gap ? 0 : gap;
    return rest == 0 || rest == gap || rest == 2 * gap % pitch ? (side + gap - *margin) / pitch : 0;
}

/* As bmp2glcd finds ink, but a font has less ink than paper, whichever of them is the darker. */
static void find_ink(frame *cells, size_t count)
{
    size_t pixels = extent_pixels(cells->tones.size);
    for (int attempt = 0; attempt < 2; attempt++) {
        ink_rule rule = ink_choose(cells, count, &(ink_options){.light_is_ink = attempt > 0});
        size_t inked = 0;
        for (frame *f = cells; f < cells + count; f++) {
            ink_apply(&rule, f);
            for (size_t i = 0; i < pixels; i++) {
                inked += f->ink[i];
            }
        }
        if (2 * inked <= count * pixels) {
            return;
        }
    }
}

static bool cut_grid(import *im, picture sheet)
{
    const options *o = im->o;
    area first = {.size = {o->cell_width, o->cell_height}};
    extent grid = {cells_along(sheet.size.width, o->cell_width, o->gap, &first.x),
                   cells_along(sheet.size.height, o->cell_height, o->gap, &first.y)};
    size_t count = extent_pixels(grid);
    if (count == 0) {
        return import_fail(
            im,
            "is %dx%d, which does not divide into cells of %dx%d; --gap skips lines between them",
            sheet.size.width, sheet.size.height, o->cell_width, o->cell_height);
    }
    if (!check_count(im, count)) {
        return false;
    }
    frame *cells = glcd_host_alloc(count, sizeof *cells);
    for (int i = 0; i < (int)count; i++) {
        area place = {first.x + i % grid.width * (o->cell_width + o->gap),
                      first.y + i / grid.width * (o->cell_height + o->gap), first.size};
        picture part = picture_crop(sheet, place);
        cells[i].tones = picture_resized(&part, place.size);
    }
    find_ink(cells, count);
    bool is_used = false; /* blank cells may fill up the last row */
    for (size_t i = count; i-- > 0;) {
        is_used = is_used || memchr(cells[i].ink, 1, extent_pixels(first.size));
        if (is_used) {
            glyph *g = glyph_new((box){0, 0, o->cell_width, o->cell_height}, o->cell_width);
            memcpy(g->pixels, cells[i].ink, extent_pixels(first.size));
            im->font->glyphs[(size_t)o->first + i] = g;
        }
        free(cells[i].tones.corner);
        free(cells[i].ink);
    }
    free(cells);
    set_baseline(im, o->cell_height);
    return true;
}

bool read_grid(import *im, contents file)
{
    picture sheet = {0};
    bool is_told = im->o->cell_width && im->o->first >= 0;
    decoder d = {file.data, file.size, is_told ? keep_first_frame : NULL, .context = &sheet};
    bool good = decode(&d) || glcd_host_error("%s: %s", file.name, d.error);
    good = good &&
           (is_told
                ? cut_grid(im, sheet)
                : import_fail(
                      im,
                      "is an image of %dx%d; for a grid of glyphs, give the size of a cell and the "
                      "first code, such as --cell 8x8 --first 32",
                      d.frame_size.width, d.frame_size.height));
    free(sheet.corner);
    return good;
}
