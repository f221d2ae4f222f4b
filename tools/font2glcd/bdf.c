#include "bdf.h"

#include "charset.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    POINTS_PER_INCH = 72,
    NO_CODE = -1
};

typedef struct checker {
    lines lines;
    FILE *out;           /* gets a copy of each line, unless it is NULL */
    const char *keyword; /* of the present line; "" at the end of the file */
    char *rest;
    charset *codes; /* those seen so far */
    long uncoded, repeated;
    size_t repeated_line; /* the first */
} checker;

static bool is(const checker *c, const char *keyword)
{
    return strcmp(c->keyword, keyword) == 0;
}

/* With plain spaces between its words. */
static void put_line(const checker *c)
{
    char *copy = glcd_host_format("%s", c->rest);
    char *rest = copy;
    fputs(c->keyword, c->out);
    for (const char *word; (word = lines_word(&rest));) {
        fprintf(c->out, " %s", word);
    }
    putc('\n', c->out);
    free(copy);
}

/* Comments, and what a horizontal font has no use for. */
static bool is_skipped(const checker *c)
{
    return is(c, "COMMENT") || is(c, "ATTRIBUTES") || is(c, "SWIDTH1") || is(c, "DWIDTH1") ||
           is(c, "VVECTOR");
}

static void advance(checker *c)
{
    do {
        c->rest = lines_next(&c->lines);
        c->keyword = c->rest ? lines_word(&c->rest) : "";
    } while (!c->keyword || is_skipped(c));
    if (c->rest && c->out && !is(c, "ENCODING")) {
        put_line(c);
    }
}

static bool expect(const checker *c, const char *keyword)
{
    if (!*c->keyword) {
        return lines_error(&c->lines, "the file ends where %s should come", keyword);
    }
    return is(c, keyword) || lines_error(&c->lines, "expected %s, not '%s'", keyword, c->keyword);
}

/* Several numbers are pixels, which FreeType keeps in 16 bits. The first `sizes` are not negative.
 */
static bool read_numbers(checker *c, long *numbers, int count, int sizes)
{
    long most = count > 1 ? SHRT_MAX : INT_MAX;
    for (int i = 0; i < count; i++) {
        const char *text = lines_word(&c->rest);
        long low = i < sizes ? 0 : -most;
        if (!text || strchr(text, 'x') || !glcd_host_parse_number(text, low, most, numbers + i)) {
            return lines_error(&c->lines,
                               "%s takes %d whole number%s; number %d must be from %ld to %ld",
                               c->keyword, count, count > 1 ? "s" : "", i + 1, low, most);
        }
    }
    return true;
}

static bool check_properties(checker *c, FILE *properties)
{
    long count = 0;
    c->out = properties;
    put_line(c);
    if (!read_numbers(c, &count, 1, 1)) {
        return false;
    }
    do {
        advance(c);
    } while (*c->keyword && !is(c, "ENDPROPERTIES") && !is(c, "CHARS") && !is(c, "STARTCHAR"));
    c->out = NULL;
    return expect(c, "ENDPROPERTIES");
}

typedef struct header {
    long size[3], bounds[4], glyph_count;
    size_t chars_line; /* 0 without one */
    bool has_bounds;
} header;

static bool read_header_line(checker *c, header *h, FILE *properties)
{
    if (is(c, "SIZE")) {
        return read_numbers(c, h->size, 3, 0);
    }
    if (is(c, "FONTBOUNDINGBOX")) {
        h->has_bounds = true;
        return read_numbers(c, h->bounds, 4, 2);
    }
    if (is(c, "CHARS")) {
        h->chars_line = c->lines.number;
        return read_numbers(c, &h->glyph_count, 1, 1);
    }
    if (is(c, "STARTPROPERTIES") && ftell(properties) == 0) {
        return check_properties(c, properties);
    }
    return is(c, "STARTFONT") || is(c, "FONT") || is(c, "CONTENTVERSION") || is(c, "METRICSSET") ||
           expect(c, "STARTCHAR");
}

static long positive_or(long value, long otherwise)
{
    return value > 0 ? value : otherwise;
}

/* Scripts that write BDF leave out any of these lines, and FreeType needs them all, in order. */
static bool rewrite_header(checker *c, header *h, FILE *out)
{
    glcd_host_output gathered;
    FILE *properties = glcd_host_output_begin(&gathered);
    bool good = true;
    while (good && (advance(c), !is(c, "STARTCHAR") && !is(c, "ENDFONT"))) {
        good = read_header_line(c, h, properties);
    }
    char *text = glcd_host_output_text(&gathered);
    long height = positive_or(h->bounds[1], 1);
    fprintf(out, "STARTFONT 2.1\nFONT font\nSIZE %ld %ld %ld\nFONTBOUNDINGBOX %ld %ld %ld %ld\n",
            positive_or(h->size[0], height), positive_or(h->size[1], POINTS_PER_INCH),
            positive_or(h->size[2], POINTS_PER_INCH), h->bounds[0], height, h->bounds[2],
            h->bounds[3]);
    fprintf(out, "%sCHARS 1\n", text); /* FreeType makes room for any more */
    free(text);
    c->out = out;
    if (good) {
        put_line(c);
    }
    return good;
}

static bool check_rows(checker *c, long width, long height)
{
    size_t digits = ((size_t)width + 3) / 4;
    for (long row = 0; row < height; row++) {
        advance(c);
        if (width == 0 && is(c, "ENDCHAR")) {
            return true;
        }
        if (!*c->keyword || is(c, "ENDCHAR")) {
            return lines_error(&c->lines, "the bitmap ends after %ld of its %ld rows", row, height);
        }
        size_t found = strspn(c->keyword, "0123456789abcdefABCDEF");
        if (c->keyword[found] || *c->rest || found < digits) {
            return lines_error(&c->lines, "expected a row of %ld pixels in hex, not '%s'", width,
                               c->keyword);
        }
    }
    advance(c);
    return expect(c, "ENDCHAR");
}

static bool check_code(checker *c)
{
    long code = 0;
    if (!expect(c, "ENCODING") || !read_numbers(c, &code, 1, 0)) {
        return false;
    }
    if (code < 0 || code >= GLCD_HOST_UNICODE_END) {
        c->uncoded++;
        code = NO_CODE;
    } else if (c->codes->has[code]) {
        c->repeated_line = c->repeated++ ? c->repeated_line : c->lines.number;
        code = NO_CODE;
    } else {
        charset_add(c->codes, (uint32_t)code);
    }
    fprintf(c->out, "ENCODING %ld\n", code);
    return true;
}

static bool check_glyph(checker *c)
{
    long bounds[4] = {-1};
    long numbers[2];
    advance(c);
    bool good = check_code(c);
    while (good && (advance(c), !is(c, "BITMAP"))) {
        if (is(c, "BBX")) {
            good = read_numbers(c, bounds, 4, 2);
        } else if (is(c, "DWIDTH")) {
            good = read_numbers(c, numbers, 2, 1);
        } else if (!is(c, "SWIDTH")) {
            good = expect(c, bounds[0] < 0 ? "BBX" : "BITMAP");
        }
    }
    return good && (bounds[0] >= 0 || expect(c, "BBX")) && check_rows(c, bounds[0], bounds[1]);
}

static void warn_of_oddities(const checker *c, const header *h, long found, bool takes_all)
{
    const char *name = c->lines.name;
    if (!h->has_bounds) {
        glcd_host_warning("%s: it has no FONTBOUNDINGBOX, so the glyphs set the line", name);
    }
    if (h->chars_line && found != h->glyph_count) { /* usual after work in an editor */
        glcd_host_warning("%s:%zu: CHARS says %ld, and the font has %ld", name, h->chars_line,
                          h->glyph_count, found);
    }
    if (!*c->keyword) {
        glcd_host_warning("%s:%zu: the file ends without ENDFONT, and may be cut off", name,
                          c->lines.number);
    }
    if (c->repeated) {
        glcd_host_warning(
            "%s:%zu: an ENCODING comes twice; the first glyph is kept, and %ld left out", name,
            c->repeated_line, c->repeated);
    }
    if (c->uncoded && takes_all) {
        glcd_host_warning("%s: glyphs whose ENCODING is no character are left out (%ld)", name,
                          c->uncoded);
    }
}

static bool check_font(checker *c, FILE *out, bool takes_all)
{
    header h = {0};
    long found = 0;
    if (!rewrite_header(c, &h, out)) {
        return false;
    }
    for (; is(c, "STARTCHAR"); advance(c), found++) {
        if (!check_glyph(c)) {
            return false;
        }
    }
    if (!*c->keyword) {
        fputs("ENDFONT\n", out);
    } else if (!is(c, "ENDFONT")) {
        return expect(c, "STARTCHAR");
    }
    warn_of_oddities(c, &h, found, takes_all);
    return true;
}

char *bdf_check(contents file, bool takes_all)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    checker c = {.codes = charset_new()};
    /* What is not UTF-8 occurs in notices alone, so any 8-bit encoding will do for it. */
    const char *encoding = glcd_host_utf8_is_valid((const char *)file.data) ? NULL : "ISO-8859-1";
    bool good = lines_open(&c.lines, file, encoding) && check_font(&c, out, takes_all);
    free(c.codes);
    lines_close(&c.lines);
    if (!good) {
        glcd_host_output_discard(&output);
        return NULL;
    }
    return glcd_host_output_text(&output);
}
