#include "source.h"

#include "compress.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/source.h>
#include <glcdkit/font_format.h>
#include <inttypes.h>
#include <stdlib.h>

/* The prefix keeps what the user never names from clashing with any font, in any header. */
#define ARRAY "font2glcd_%s_%s"

enum {
    AVR_FONT_BYTES = 18, /* sizeof(glcd_font) */
    AVR_RANGE_BYTES = 3,
    AVR_LARGEST_ARRAY = INT16_MAX,
    MAX_RANGE = UINT8_MAX,
    BYTES_PER_LINE = 13,
    STARTS_PER_LINE = 12
};

typedef struct tally {
    size_t glyphs, ranges, marks, column_bytes;
    int widest; /* the base's glyphs included, for glcd_font_pitch */
    bool fixed;
} tally;

/* How the arrays are named and defined. Those of a header are shared among its includers. */
typedef struct naming {
    const char *stem;
    bool is_shared;
} naming;

static int pages_of(const font *f)
{
    return (font_height(f) + 7) / 8;
}

/* Moves `*first` on to the next run of stored characters, and returns its length, or 0. */
static uint32_t next_range(const font *f, uint32_t *first)
{
    while (*first < CODE_END && !font_stores(f, *first)) {
        ++*first;
    }
    uint32_t count = 0;
    while (count < MAX_RANGE && font_stores(f, *first + count)) {
        count++;
    }
    return count;
}

static size_t glyph_bytes(const font *f, uint32_t code)
{
    if (!f->compressed) {
        return (size_t)font_columns(f, code) * (size_t)pages_of(f);
    }
    compressed_glyph packed = compress_glyph(f, code);
    free(packed.bytes);
    return packed.size;
}

static tally tally_of(const font *f)
{
    tally t = {.widest = font_widest_advance(f) - f->spacing};
    int narrowest = MAX_SIDE;
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (font_stores(f, code)) {
            t.glyphs++;
            t.column_bytes += glyph_bytes(f, code);
            narrowest = smaller(narrowest, font_columns(f, code));
        }
    }
    for (uint32_t first = PLACEHOLDER + 1, count; (count = next_range(f, &first)); first += count) {
        t.ranges++;
    }
    if (t.ranges > GLCD_PRIVATE_FEW_RANGES) {
        t.marks = (t.ranges - 1) / GLCD_RANGES_PER_MARK_V1 + 1;
    }
    t.fixed = narrowest == t.widest && !f->compressed;
    return t;
}

static bool gains_by_compression(font *f)
{
    size_t plain = source_bytes(f);
    f->compressed = true;
    size_t compressed = source_bytes(f);
    f->compressed = false;
    return compressed < plain;
}

size_t source_least_bytes(const glyph *g, const options *o)
{
    box ink = glyph_ink(g);
    size_t plain = (size_t)(ink.right - ink.left) * (size_t)((ink.bottom - ink.top + 7) / 8);
    compressed_glyph packed = o->compress ? compress_cell(g, ink) : (compressed_glyph){NULL, plain};
    free(packed.bytes);
    return o->format == FORMAT_ART ? 0 : packed.size < plain ? packed.size : plain;
}

bool source_check_size(font *f)
{
    size_t bytes = tally_of(f).column_bytes;
    const char *advice =
        bytes > AVR_LARGEST_ARRAY && !f->compressed && gains_by_compression(f)
            ? "choose fewer characters or a smaller size, or --trim or --compress it"
            : "choose fewer characters or a smaller size, or --trim it";
    if (bytes > UINT16_MAX) {
        return glcd_host_error("the glyphs take %zu bytes, and a font holds %d; %s", bytes,
                               UINT16_MAX, advice);
    }
    if (bytes > AVR_LARGEST_ARRAY) {
        glcd_host_warning("the glyphs take %zu bytes, and an array on an AVR holds %d; %s", bytes,
                          AVR_LARGEST_ARRAY, advice);
    }
    return true;
}

size_t source_bytes(const font *f)
{
    tally t = tally_of(f);
    size_t starts = t.fixed ? 0 : t.glyphs + !f->compressed;
    return AVR_FONT_BYTES + t.column_bytes + (t.ranges + 1 + t.marks) * AVR_RANGE_BYTES +
           starts * sizeof(uint16_t);
}

char *source_summary(const font *f)
{
    size_t characters = tally_of(f).glyphs - 1;
    return glcd_host_format("%zu character%s, %d high, %zu bytes on an AVR%s%s%s", characters,
                            characters == 1 ? "" : "s", font_height(f), source_bytes(f),
                            f->compressed ? ", compressed" : "", f->base ? ", on top of " : "",
                            f->base ? f->base : "");
}

static unsigned column_byte(const font *f, const glyph *g, int x, int page)
{
    unsigned byte = 0;
    for (int row = 8 * page; row < smaller(8 * page + 8, font_height(f)); row++) {
        byte |= (unsigned)glyph_get(g, x, row - f->ascent) << (row % 8);
    }
    return byte;
}

/* The first line ends with the label, if there is one. */
static void put_bytes(FILE *out, const uint8_t *bytes, size_t count, const char *label_text)
{
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%s0x%02x,", i % BYTES_PER_LINE ? " " : "    ", bytes[i]);
        if (i + 1 < count && (i + 1) % BYTES_PER_LINE) {
            continue;
        }
        if (label_text && i < BYTES_PER_LINE) {
            fprintf(out, " /* %s */", label_text);
        }
        putc('\n', out);
    }
}

static void put_glyph(FILE *out, const font *f, uint32_t code)
{
    label name = font_label(code);
    if (f->compressed) {
        compressed_glyph packed = compress_glyph(f, code);
        put_bytes(out, packed.bytes, packed.size, name.text);
        free(packed.bytes);
        return;
    }
    uint8_t bytes[MAX_SIDE];
    int columns = font_columns(f, code);
    for (int page = 0; page < pages_of(f); page++) {
        for (int x = 0; x < columns; x++) {
            bytes[x] = (uint8_t)column_byte(f, f->glyphs[code], x, page);
        }
        put_bytes(out, bytes, (size_t)columns, page == 0 ? name.text : NULL);
    }
}

static void begin_array(FILE *out, const char *type, const char *part, naming n)
{
    if (n.is_shared) {
        fprintf(out, "GLCD_ARRAY_V1(%s, " ARRAY ") = {\n", type, part, n.stem);
    } else {
        fprintf(out, "static const %s " ARRAY "[] GLCD_FLASH = {\n", type, part, n.stem);
    }
}

static const char *pixels_name(const font *f)
{
    return f->compressed ? "strokes" : "columns";
}

static void put_columns(FILE *out, const font *f, naming n)
{
    begin_array(out, "uint8_t", pixels_name(f), n);
    for (uint32_t code = 0; code < CODE_END; code++) {
        if (font_stores(f, code)) {
            put_glyph(out, f, code);
        }
    }
    fputs("};\n\n", out);
}

static void put_starts(FILE *out, const font *f, naming n)
{
    begin_array(out, "uint16_t", "starts", n);
    size_t start = 0;
    int count = 0;
    for (uint32_t code = 0; code <= CODE_END; code++) {
        /* Columns need their end too, for the width of the last glyph. */
        if (font_stores(f, code) || (code == CODE_END && !f->compressed)) {
            const char *before = count % STARTS_PER_LINE ? " " : "\n    ";
            fprintf(out, "%s%zu,", count++ ? before : "    ", start);
        }
        if (font_stores(f, code)) {
            start += f->compressed ? glyph_bytes(f, code) : (size_t)font_columns(f, code);
        }
    }
    fputs("\n};\n\n", out);
}

static void put_marks(FILE *out, const font *f)
{
    uint32_t glyphs = 1;
    int ranges = 0;
    for (uint32_t first = PLACEHOLDER + 1, count; (count = next_range(f, &first)); first += count) {
        if (ranges++ % GLCD_RANGES_PER_MARK_V1 == 0) {
            fprintf(out, "    GLCD_MARK_V1(%u),\n", (unsigned)glyphs);
        }
        glyphs += count;
    }
}

static void put_ranges(FILE *out, const font *f, bool with_marks, naming n)
{
    begin_array(out, "glcd_font_range", "ranges", n);
    for (uint32_t first = PLACEHOLDER + 1, count; (count = next_range(f, &first)); first += count) {
        fprintf(out, "    GLCD_RANGE_V1(0x%04x, %u),\n", (unsigned)first, (unsigned)count);
    }
    fputs("    GLCD_RANGE_V1(0x0000, 0),\n", out);
    if (with_marks) {
        put_marks(out, f);
    }
    fputs("};\n\n", out);
}

static char *text_of(const font *f, const char *name, naming n)
{
    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    tally t = tally_of(f);
    fputs("#include <glcdkit/fonts.h>\n\n", out);
    put_columns(out, f, n);
    if (!t.fixed) {
        put_starts(out, f, n);
    }
    put_ranges(out, f, t.marks > 0, n);
    const char *form = t.marks ? "INDEXED_" : "";
    fprintf(out, "%sconst glcd_font %s GLCD_FLASH%s = GLCD_%sFONT_V1(\n",
            n.is_shared ? "static " : "", name, n.is_shared ? " GLCD_UNUSED" : "",
            f->compressed ? "COMPRESSED_" : form);
    fprintf(out, "    " ARRAY ",\n", pixels_name(f), n.stem);
    if (t.fixed) {
        fputs("    NULL,\n", out);
    } else {
        fprintf(out, "    " ARRAY ",\n", "starts", n.stem);
    }
    fprintf(out, "    " ARRAY ",\n", "ranges", n.stem);
    if (!f->compressed) {
        fprintf(out, "    %s%s,\n", f->base ? "&" : "", f->base ? f->base : "NULL");
    }
    fprintf(out, "    /* width */ %d, /* height */ %d, /* ascent */ %d, /* spacing */ %d", t.widest,
            font_height(f), f->ascent, f->spacing);
    if (t.marks || f->compressed) {
        fprintf(out, ",\n    /* indexed ranges */ %zu", t.marks ? t.ranges : 0);
    }
    fputs(");\n", out);
    return glcd_host_output_text(&text);
}

/* The linker takes arrays of one name as equal, so their names end in a hash of the font. */
static void put_header(FILE *out, const font *f, const char *name, uint32_t hash)
{
    char *stem = glcd_host_format("%s_%08" PRIx32, name, hash);
    char *text = text_of(f, name, (naming){stem, .is_shared = true});
    glcd_host_put_guarded(out, "FONT2GLCD", text);
    free(text);
    free(stem);
}

void source_write(FILE *out, const font *f, const char *name, const options *o)
{
    char *summary = source_summary(f);
    fprintf(out, "/*\n * %s: %s.\n * Generated by: %s\n */\n", name, summary, o->recipe);
    free(summary);
    fputs("/* clang-format off */\n", out);
    char *source = text_of(f, name, (naming){.stem = name});
    if (o->format == FORMAT_HEADER) {
        put_header(out, f, name, glcd_host_hash(source));
    } else {
        fputs(source, out);
    }
    free(source);
}
