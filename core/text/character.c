#include <glcdkit/private/watch.h>
#include <text/pen.h>

int16_t glcd_draw_char(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font, glcd_char c)
{
    GLCD_PRIVATE_WATCH(character, s, x, y, font, c);
    glyph_pen pen;
    start_finder(&pen.finder, (glcd_string){0});
    glcd_private_find_glyph(&pen.finder, font, c);
    if (glcd_private_open_pen(&pen, s, x, y, font)) {
        draw_alone(&pen, font, c);
    }
    return glcd_private_advance(x, pen.finder.advance);
}
