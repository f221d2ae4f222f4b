/*
 * Compressed fonts. A glyph is a list of strokes, and a stroke is a row of rectangles that are
 * filled as they are read, so no pixel is kept anywhere. docs/fonts.md describes the bits.
 */
#include <text/pen.h>
#include <text/ranges.h>

/* Makes the glyph for c a run of its own. */
static NO_INLINE void take_glyph(glyph_finder *finder, const glcd_font *font, glcd_char c,
                                 uint16_t glyph)
{
    const uint8_t *bytes = GLCD_FLASH_POINTER(&font->columns) +
                           glcd_flash_word(GLCD_FLASH_POINTER(&font->starts) + glyph);
    HOLD_IN_BASE(finder);
    finder->first = c;
    finder->count = glyph != 0;
    finder->ascii_count = 0;
    finder->pages = 0;
    finder->starts = NULL;
    finder->width = glcd_flash_byte(bytes);
    finder->run_columns = bytes + 1;
}

static void find_scanned(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    found_range found = scan_ranges(font, c);
    take_glyph(finder, font, c, (uint16_t)(found.glyph + c - found.first));
}

static void find_indexed(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    found_range found = glcd_private_search_indexed(font, c);
    take_glyph(finder, font, c, (uint16_t)(found.glyph + c - found.first));
}

/* Reads from the top bit of each byte down. */
typedef struct bit_reader {
    const uint8_t *next;
    uint8_t bits; /* those left of a byte, and then a 1 */
} bit_reader;

#define NO_BITS_LEFT 0x80

/* Returns `value` shifted left, with the next bit in the gap. */
GLCD_INLINE uint8_t append_bit(bit_reader *in, uint8_t value)
{
#ifdef WITH_ASSEMBLY
    /* When the 1 that ends the bits falls out, it goes on to end those of the next byte. */
    __asm__("lsl  %[bits]\n"
            "brne .Lhave%=\n"
            "lpm  %[bits], Z+\n"
            "rol  %[bits]\n"
            ".Lhave%=:\n"
            "rol  %[value]\n"
            : [bits] "+r"(in->bits), [next] "+z"(in->next), [value] "+r"(value));
    return value;
#else
    uint16_t bits =
        (uint16_t)(in->bits == NO_BITS_LEFT ? glcd_flash_byte(in->next++) << 1 | 1 : in->bits << 1);
    in->bits = (uint8_t)bits;
    return (uint8_t)(value * 2U + (bits >> 8));
#endif
}

GLCD_INLINE uint8_t take_number(bit_reader *in)
{
    uint8_t value = 1;
    while (append_bit(in, 0)) {
        value = append_bit(in, value);
    }
    return value;
}

GLCD_INLINE uint8_t take_row(bit_reader *in, uint8_t last_row)
{
    uint8_t row = 0;
    for (; last_row; last_row >>= 1) {
        row = append_bit(in, row);
    }
    return row;
}

GLCD_INLINE uint8_t take_changed(bit_reader *in, uint8_t row)
{
    uint8_t number = take_number(in);
    uint8_t change = number >> 1;
    return (uint8_t)(number & 1 ? row - change : row + change);
}

/* Where the window lies on an enlarged glyph, along x or y. */
typedef struct window {
    uint16_t hidden; /* the glyph's pixels before it */
    uint8_t first;   /* the buffer's column or row for the next pixel */
    uint8_t more;    /* how many follow that one */
    uint8_t scale;
} window;

typedef struct painter {
    window x, y;
    const glcd_surface *surface;
    uint8_t last_row;
} painter;

/* `to_end` leads from the glyph's first pixel to the window's last. */
static NO_INLINE void open_window(window *w, const glcd_private_axis *axis, uint16_t to_end)
{
    uint8_t more = (uint8_t)distance(axis->low, axis->high);
    more = (uint8_t)(to_end < more ? to_end : more);
    w->hidden = (uint16_t)(to_end - more);
    w->first = (uint8_t)(in_buffer(axis, axis->high) - more);
    w->more = more;
}

/* The buffer's columns or rows for the glyph's from `first` up to `end`. */
static NO_INLINE range visible(const window *w, uint8_t first, uint8_t end)
{
    HOLD_IN_BASE(w);
    uint16_t from = (uint16_t)(first * (uint16_t)w->scale);
    uint16_t to = (uint16_t)(end * (uint16_t)w->scale - 1);
    from = from > w->hidden ? (uint16_t)(from - w->hidden) : 0;
    if (to < w->hidden || from > w->more) {
        return range_of(1, 0);
    }
    to = (uint16_t)(to - w->hidden);
    return range_of((uint8_t)(w->first + from),
                    (uint8_t)(w->first + (to < w->more ? to : w->more)));
}

GLCD_INLINE void fill(const painter *p, uint8_t left, uint8_t end, uint8_t top, uint8_t bottom)
{
    range rows = visible(&p->y, top, (uint8_t)(bottom + 1));
    if (!is_empty(rows)) {
        range columns = visible(&p->x, left, end);
        if (!is_empty(columns)) {
            glcd_private_fill(p->surface, columns, rows);
        }
    }
}

GLCD_INLINE void draw_strokes(const painter *p, const uint8_t *bytes)
{
    bit_reader in = {bytes, NO_BITS_LEFT};
    for (uint8_t start = 0; append_bit(&in, 0);) {
        start = (uint8_t)(start + take_number(&in) - 1);
        uint8_t top = take_row(&in, p->last_row);
        uint8_t bottom = take_row(&in, p->last_row);
        for (uint8_t left = start;;) {
            uint8_t end = (uint8_t)(left + take_number(&in));
            fill(p, left, end, top, bottom);
            if (!append_bit(&in, 0)) {
                break;
            }
            left = end;
            top = take_changed(&in, top);
            bottom = take_changed(&in, bottom);
        }
    }
}

static NO_INLINE void draw_glyph(const glyph_finder *finder, const glcd_font *font,
                                 const glcd_surface *s, uint16_t room, int16_t y, uint8_t scale)
{
    painter p;
    p.surface = s;
    p.last_row = (uint8_t)(glcd_font_height(font) - 1);
    p.x.scale = p.y.scale = scale;
    open_window(&p.x, &s->x, room);
    open_window(&p.y, &s->y, distance(y, s->y.high));
    draw_strokes(&p, finder->run_columns);
}

static void draw_single(glyph_pen *pen, const glcd_font *font)
{
    if (pen->room < pen->most_room + (uint16_t)pen->finder.width) {
        draw_glyph(&pen->finder, font, pen->surface, pen->room, pen->y, 1);
    }
    advance_pen(pen);
}

const font_reader glcd_private_stroke_reader GLCD_PRIVATE_FLASH_IN(".strokes") = {
    find_scanned, draw_single, draw_glyph};
const font_reader glcd_private_indexed_stroke_reader GLCD_PRIVATE_FLASH_IN(".indexed_strokes") = {
    find_indexed, draw_single, draw_glyph};
