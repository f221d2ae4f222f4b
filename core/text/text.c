/* One line of text at its own size. */
#include <glcdkit/private/watch.h>
#include <text/pen.h>

/* It needs no decoder, and has no character that another could stand in for. */
GLCD_INLINE void draw_printable(glyph_pen *pen, const glcd_font *font)
{
    glyph_finder *finder = &pen->finder;
    while (finder->rest.bytes) {
        uint8_t c = first_byte(finder->rest.bytes++, finder->rest.in_flash);
        if (c == 0) {
            return;
        }
        glcd_private_find_run(finder, font, c);
        draw_run(pen, font, (uint8_t)(c - finder->first));
    }
}

void glcd_private_draw_bytes(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                             const char *bytes, uint8_t known)
{
    GLCD_PRIVATE_WATCH(text, s, x, y, font, 1, (glcd_string){bytes, known & GLCD_PRIVATE_IN_FLASH});
    glyph_pen pen;
    start_finder(&pen.finder, (glcd_string){bytes, known & GLCD_PRIVATE_IN_FLASH});
    if (!glcd_private_open_pen(&pen, s, x, y, font)) {
        return;
    }
    if (KNOWN(known & GLCD_PRIVATE_PRINTABLE_ASCII)) {
        draw_printable(&pen, font);
        return;
    }
    for (glcd_char c; (c = glcd_next_char(&pen.finder.rest)) != 0;) {
        glcd_private_draw_from(&pen, font, c);
    }
}
