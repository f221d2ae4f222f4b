/*
 * u8g2. After a header come the glyphs with codes of one byte, a jump table, and those with codes
 * of two. A glyph is its code, its length in bytes, and then fields of bits, from bit 0 up: its box
 * and advance, and pairs of runs of paper and ink. Each 1 after a pair repeats it.
 */
#include "foreign_private.h"

enum header_field {
    MODE = 1,
    PAPER_BITS,
    INK_BITS,
    WIDTH_BITS,
    HEIGHT_BITS,
    LEFT_BITS,
    BOTTOM_BITS,
    ADVANCE_BITS,
    LINE_HEIGHT = 10,
    LINE_BOTTOM = 12,
    WIDE_START = 21,
    HEADER_BYTES = 23
};

enum {
    LAST_MODE = 3,
    JUMP_BYTES = 4 /* a distance, and the last code that it leads to */
};

typedef struct bits {
    const uint8_t *bytes;
    size_t at, end; /* beyond the end there are zeros */
} bits;

static int take(bits *b, int count)
{
    int value = 0;
    for (int i = 0; i < count; i++, b->at++) {
        value |= b->at < b->end ? (b->bytes[b->at / 8] >> b->at % 8 & 1) << i : 0;
    }
    return value;
}

static int take_signed(bits *b, int count)
{
    return take(b, count) - (1 << count) / 2;
}

static size_t word_at(const import *im, size_t at)
{
    return at < im->size ? (size_t)im->bytes[at] << 8 | im->bytes[at + 1] : 0;
}

bool looks_like_u8g2(const import *im)
{
    bool fits = im->size > HEADER_BYTES && im->bytes[MODE] <= LAST_MODE;
    for (int field = PAPER_BITS; fits && field <= ADVANCE_BITS; field++) {
        fits = im->bytes[field] <= 8 && (im->bytes[field] > 0 || field > INK_BITS);
    }
    return fits;
}

static bool read_glyph(import *im, uint32_t code, bits b)
{
    const uint8_t *header = im->bytes;
    int width = take(&b, header[WIDTH_BITS]);
    int height = take(&b, header[HEIGHT_BITS]);
    int left = take_signed(&b, header[LEFT_BITS]);
    int bottom = -take_signed(&b, header[BOTTOM_BITS]);
    glyph *g = glyph_new((box){left, bottom - height, left + width, bottom},
                         take_signed(&b, header[ADVANCE_BITS]));
    font_set_glyph(im->font, code < CODE_END ? code : PLACEHOLDER, g);
    bool fits = true;
    for (int at = 0; at < width * height && b.at <= b.end;) {
        int paper = take(&b, header[PAPER_BITS]);
        int ink = take(&b, header[INK_BITS]);
        do {
            at += paper;
            fits = fits && (ink == 0 || at + ink <= width * height);
            for (int i = 0; fits && i < ink; i++) {
                g->pixels[at++] = 1;
            }
        } while (take(&b, 1));
    }
    return (fits && b.at <= b.end) ||
           import_fail(im, "is damaged: the runs of %s do not make up its glyph",
                       label_of(code).text);
}

/* Moves `*at` to the two zeros that end the list. */
static bool read_list(import *im, size_t *at, size_t code_bytes)
{
    while (*at < im->size) {
        uint32_t code = (uint32_t)(code_bytes == 1 ? im->bytes[*at] : word_at(im, *at));
        if (code_bytes == 1 ? im->bytes[*at + 1] == 0 : code == 0) {
            return true;
        }
        size_t length = *at + code_bytes < im->size ? im->bytes[*at + code_bytes] : UINT8_MAX;
        if (*at + length > im->size) {
            break;
        }
        if (!read_glyph(im, code,
                        (bits){im->bytes, 8 * (*at + code_bytes + 1), 8 * (*at + length)})) {
            return false;
        }
        *at += length;
    }
    return import_fail(im, "is cut off: its glyphs go on beyond its %zu bytes", im->size);
}

bool read_u8g2(import *im)
{
    if (!looks_like_u8g2(im)) {
        return import_fail(im, "is damaged: it does not start as a u8g2 font does");
    }
    im->font->descent = larger(0, -(int8_t)im->bytes[LINE_BOTTOM]);
    im->font->ascent = larger(0, im->bytes[LINE_HEIGHT] + (int8_t)im->bytes[LINE_BOTTOM]);
    size_t at = HEADER_BYTES;
    if (!read_list(im, &at, 1)) {
        return false;
    }
    at += 2;
    if (at != HEADER_BYTES + word_at(im, WIDE_START)) {
        return import_fail(im, "is damaged: its glyphs do not end where its header says");
    }
    size_t table = word_at(im, at); /* early versions have none */
    at += table >= JUMP_BYTES && word_at(im, at + table - 2) == UINT16_MAX ? table : 0;
    return read_list(im, &at, 2);
}
