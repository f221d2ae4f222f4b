/*
 * Adafruit GFX. A GFXfont is {bitmaps, glyphs, first code, last code, line pitch}. A glyph's pixels
 * run row by row, from bit 7 down, and only the glyph starts on a new byte.
 */
#include "foreign_private.h"

enum glyph_field {
    OFFSET,
    WIDTH,
    HEIGHT,
    ADVANCE,
    LEFT,
    TOP, /* 0 is the row that stands on the baseline */
    FIELDS
};

static int32_t code_of(item i)
{
    return i.length == 3 && *i.text == '\'' ? (uint8_t)i.text[1] : i.value;
}

static bool read_glyph(import *im, uint32_t code, const item *fields)
{
    for (int i = 0; i < FIELDS; i++) {
        int32_t value = fields[i].value;
        if (value < (i < LEFT ? 0 : INT8_MIN) ||
            (i != OFFSET && value > (i < LEFT ? UINT8_MAX : INT8_MAX))) {
            return import_fail(
                im, "has '%.*s' on line %d, which is no number for that place of a GFXglyph",
                item_quoted_length(fields[i]), fields[i].text, fields[i].line);
        }
    }
    int width = fields[WIDTH].value;
    int pixels = width * fields[HEIGHT].value;
    size_t offset = (size_t)fields[OFFSET].value;
    if (pixels > 0 && offset + (size_t)(pixels + 7) / 8 > im->size) {
        return import_fail(im,
                           "has the pixels of %s, on line %d, beyond the %zu bytes of its bitmaps",
                           label_of(code).text, fields->line, im->size);
    }
    if (pixels == 0 && fields[ADVANCE].value == 0) {
        return true; /* a gap in the range */
    }
    box b = {.left = fields[LEFT].value, .top = fields[TOP].value - 1};
    b.right = b.left + width;
    b.bottom = b.top + fields[HEIGHT].value;
    glyph *g = im->font->glyphs[code] = glyph_new(b, fields[ADVANCE].value);
    for (int i = 0; i < pixels; i++) {
        g->pixels[i] = im->bytes[offset + (size_t)i / 8] >> (7 - i % 8) & 1;
    }
    im->font->ascent = larger(im->font->ascent, -glyph_ink(g).top);
    return true;
}

bool read_gfx(import *im, const initialiser *description)
{
    if (!import_open(im, description)) {
        return false;
    }
    const initialiser *arrays[2] = {NULL, NULL};
    size_t found = 0;
    for (size_t i = 0; i < description->count && found < 2; i++) { /* among casts */
        arrays[found] = listing_find(&im->source, description->items[i], "");
        found += arrays[found] != NULL;
    }
    if (found < 2 || description->count < 5) {
        return import_fail(im, "names an array of bitmaps or of glyphs that is not in the file");
    }
    const item *numbers = description->items + description->count - 3;
    int32_t first = code_of(numbers[0]);
    int32_t last = code_of(numbers[1]);
    int32_t pitch = numbers[2].value;
    if (first < 0 || last < first || last >= CODE_END || pitch < 0 || pitch > MAX_SIDE) {
        return import_fail(
            im, "does not end in a first code, a last code and a line's height, on line %d",
            numbers->line);
    }
    const initialiser *glyphs = arrays[1];
    if (!import_bytes(im, arrays[0]) || !import_open(im, glyphs)) {
        return false;
    }
    size_t count = (size_t)(last - first) + 1;
    if (glyphs->count < count * FIELDS || glyphs->count % FIELDS) {
        return import_fail(im, "has %zu numbers, but the %zu glyphs of its font take %d each",
                           glyphs->count, count, FIELDS);
    }
    for (size_t i = 0; i < count; i++) {
        if (!read_glyph(im, (uint32_t)first + (uint32_t)i, glyphs->items + i * FIELDS)) {
            return false;
        }
    }
    im->font->descent = larger(0, pitch - im->font->ascent);
    return true;
}
