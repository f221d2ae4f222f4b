/* What draws the glyphs of one line at their own size. */
#ifndef GLCDKIT_TEXT_PEN_H
#define GLCDKIT_TEXT_PEN_H

#include <bitmap/strip.h>
#include <text/glyphs.h>

typedef struct glyph_pen {
    glyph_finder finder;
    strip strip;
    uint8_t hidden_pages; /* of each glyph, above the window */
    uint8_t spacing;

    /* The pen is placed by how many of the window's columns follow its own. */
    uint16_t room;
    uint8_t most_room; /* that of the window's first column */
#ifdef WITH_ASSEMBLY
    uint16_t corner; /* the address of the window's last column, in the strip's upper page */
#else
    uint8_t last_column;
#endif

    /* For a compressed font. */
    const glcd_surface *surface;
    int16_t y;
} glyph_pen;

/* Puts the pen at (x, y). False if nothing that it draws from there can show. */
bool glcd_private_open_pen(glyph_pen *pen, const glcd_surface *s, int16_t x, int16_t y,
                           const glcd_font *font);

/* The part of draw_run for plain fonts. */
void glcd_private_draw_run(glyph_pen *pen, const glcd_font *font, uint8_t place);

/*
 * Draws the glyph at this place in the finder's run, and then any number of the characters at the
 * start of `rest` that lie in the run too. `rest` has bytes before the call, and none once the pen
 * has left the window.
 */
GLCD_INLINE void draw_run(glyph_pen *pen, const glcd_font *font, uint8_t place)
{
    const font_reader *painter = painter_of(font);
    if (painter) {
        GLCD_FLASH_POINTER (&painter->draw_run)(pen, font);
    } else {
        glcd_private_draw_run(pen, font, place);
    }
}

/* Moves the pen past the finder's glyph. False, and the string ends, once it leaves the window. */
GLCD_INLINE bool advance_pen(glyph_pen *pen)
{
    uint8_t advance = (uint8_t)(pen->finder.width + pen->spacing);
    if (advance > pen->room) {
        pen->finder.rest.bytes = NULL;
        return false;
    }
    pen->room = (uint16_t)(pen->room - advance);
    return true;
}

/* Draws a character, and goes on as draw_run does. */
void glcd_private_draw_from(glyph_pen *pen, const glcd_font *font, glcd_char c);

GLCD_INLINE void draw_alone(glyph_pen *pen, const glcd_font *font, glcd_char c)
{
    static const char nothing GLCD_FLASH = 0;
    pen->finder.rest = glcd_flash_string(&nothing);
    glcd_private_draw_from(pen, font, c);
}

#endif
