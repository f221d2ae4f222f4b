/* Text whose pixels are enlarged to squares, a page of the buffer at a time. */
#include <surface/raster.h>
#include <text/glyphs.h>
#include <text/lines.h>

/* How the rows of one page of the glyphs fall on one page of the buffer, and the pen in that. */
typedef struct pass {
    uint8_t rows; /* the glyphs' bits that show */
    uint8_t
        factor; /* brings the first of them to bit 0 of a product's high byte; 0 if it is there */
    uint8_t bits[8]; /* what each stands for, from that one on */
    uint8_t set, flip;
    uint8_t scale;
    uint8_t *at;
    uint16_t room;   /* columns from `at` to the window's end */
    uint16_t hidden; /* columns of the glyph before the window */

    /* A compressed font's glyphs are drawn whole, in the first pass. */
    const font_reader *painter;
    const glcd_surface *surface;
    int16_t y;
} pass;

GLCD_INLINE uint8_t enlarge(const pass *p, uint8_t byte)
{
    uint8_t bits = 0;
    byte &= p->rows;
    if (p->factor) {
        byte = (uint8_t)(byte * (uint16_t)p->factor >> 8);
    }
    for (const uint8_t *next = p->bits; byte; byte >>= 1, next++) {
        if (byte & 1) {
            bits |= *next;
        }
    }
    return bits;
}

/* Draws `width` columns and `blank` more. False at the window's end. */
static NO_INLINE bool draw_columns(pass *p, const uint8_t *columns, uint8_t width, uint8_t blank)
{
    uint8_t *at = p->at;
    uint16_t room = p->room;
    for (blank = (uint8_t)(blank + width); blank && room; blank--) {
        uint8_t bits = 0;
        if (width) {
            width--;
            bits = enlarge(p, glcd_flash_byte(columns++));
        }
        uint8_t count = p->scale;
        if (p->hidden) {
            uint8_t cut = (uint8_t)(p->hidden < count ? p->hidden : count);
            p->hidden = (uint16_t)(p->hidden - cut);
            count = (uint8_t)(count - cut);
        }
        count = (uint8_t)(count < room ? count : room);
        room = (uint16_t)(room - count);
        uint8_t set = bits & p->set;
        uint8_t flip = bits & p->flip;
        for (; count; count--) {
            paint(at++, set, flip);
        }
    }
    p->at = at;
    p->room = room;
    return room;
}

static void draw_pass(pass *p, const glcd_font *font, uint8_t page, glcd_string string,
                      uint32_t hidden)
{
    glyph_finder finder;
    start_finder(&finder, string);
    while (glcd_private_next_glyph(&finder, font)) {
        if (finder.advance == 0) {
            continue;
        }
        if (hidden) {
            uint16_t advance = (uint16_t)(finder.advance * (uint16_t)p->scale);
            if (hidden >= advance) {
                hidden -= advance;
                continue;
            }
            p->hidden = (uint16_t)hidden;
            hidden = 0;
        }
        uint8_t width = finder.width;
        if (p->painter) {
            GLCD_FLASH_POINTER(&p->painter->draw_glyph)
            (&finder, font, p->surface, (uint16_t)(p->hidden + p->room - 1), p->y, p->scale);
            width = 0;
        }
        if (!draw_columns(p, pick_glyph(&finder, font, finder.place) + page * (uint16_t)width,
                          width, (uint8_t)(finder.advance - width))) {
            return;
        }
    }
}

static void draw_large(const glcd_surface *s, int32_t x, int16_t y, const glcd_text_style *style,
                       glcd_string string)
{
    range rows =
        glcd_private_clip(&s->y, y, glcd_private_scaled(style, glcd_font_height(style->font)));
    if (is_empty(rows) || x > s->x.high || s->x.low > s->x.high) {
        return;
    }
    int16_t left = (int16_t)(x > s->x.low ? x : s->x.low);
    uint8_t scale = style->scale;
    uint16_t above = hidden_before(&s->y, y);
    uint8_t glyph_row = (uint8_t)(above / scale);
    uint8_t phase = (uint8_t)(above % scale);

    for (uint16_t row = rows.first; row <= rows.last;) {
        pass p = {.factor = (uint8_t)(row_bit((uint8_t)-glyph_row) & ~1U),
                  .set = s->ink_set,
                  .flip = s->ink_flip,
                  .scale = scale,
                  .at = page_of(s, (uint8_t)row) + in_buffer(&s->x, left),
                  .room = (uint16_t)(distance(left, s->x.high) + 1),
                  .painter = painter_of(style->font),
                  .surface = s,
                  .y = y};
        uint8_t page = glyph_row / 8;
        uint8_t *bits = p.bits;
        do {
            p.rows |= row_bit(glyph_row);
            *bits |= row_bit((uint8_t)row);
            if (++phase == scale) {
                phase = 0;
                glyph_row++;
                bits++;
            }
        } while (++row % 8 && row <= rows.last && glyph_row / 8 == page);
        draw_pass(&p, style->font, page, string, (uint32_t)(left - x));
        if (p.painter) {
            return;
        }
    }
}

void glcd_private_draw_any_scale(glcd_surface *s, int32_t x, int16_t y,
                                 const glcd_text_style *style, glcd_string string)
{
    if (style->scale > 1) {
        draw_large(s, x, y, style, string);
    } else {
        glcd_private_draw_unscaled(s, x, y, style, string);
    }
}
