/*
 * Text. It is UTF-8, and y is the top of the line. A width is the pen's advance, the gap after the
 * last glyph included; widths and pen positions stop at INT16_MAX. Fonts are in <glcdkit/fonts.h>.
 *
 * Of the characters that a font lacks, a tab, a line feed and Unicode's spaces are drawn as a
 * space. A carriage return, a soft hyphen, a combining accent and whatever else has no width draw
 * nothing. Any other is drawn as the font's placeholder.
 */
#ifndef GLCDKIT_TEXT_H
#define GLCDKIT_TEXT_H

#include <glcdkit/font_format.h>
#include <glcdkit/private/text.h>
#include <glcdkit/string.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

/* How far the pen moves over a string from RAM or flash, and over a plain string in RAM. */
GLCD_PURE int16_t glcd_string_width(const glcd_font *font, glcd_string string);

GLCD_INLINE int16_t glcd_text_width(const glcd_font *font, const char *text)
{
    return glcd_string_width(font, glcd_ram_string(text));
}

/*
 * Draws one line from RAM or flash, in the ink, over what is there. Returns the pen's new x; the
 * compiler leaves that sum out where it is not used.
 */
GLCD_INLINE int16_t glcd_draw_string(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                                     glcd_string string)
{
    glcd_private_draw_string(s, x, y, font, string);
    return glcd_private_advance(x, glcd_string_width(font, string));
}

/* The same for a plain string in RAM. Not for PSTR or GLCD_FLASH: an AVR would draw garbage. */
GLCD_INLINE int16_t glcd_text(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                              const char *text)
{
    return glcd_draw_string(s, x, y, font, glcd_ram_string(text));
}

/* The same for one character. */
int16_t glcd_draw_char(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font, glcd_char c);
GLCD_PURE uint8_t glcd_char_width(const glcd_font *font, glcd_char c);

/* From one line to the next. */
GLCD_INLINE uint8_t glcd_font_height(const glcd_font *font)
{
    return GLCD_PRIVATE_FONT_BYTE(font, height);
}

/* The rows above the baseline: draw at `baseline - ascent` to line two fonts up. */
GLCD_INLINE uint8_t glcd_font_ascent(const glcd_font *font)
{
    return GLCD_PRIVATE_FONT_BYTE(font, ascent);
}

/* The advance of the widest glyph. */
GLCD_INLINE uint8_t glcd_font_pitch(const glcd_font *font)
{
    return (uint8_t)(GLCD_PRIVATE_FONT_BYTE(font, width) + GLCD_PRIVATE_FONT_BYTE(font, spacing));
}

/* Opaque text at a cell of the font's grid: 21x8 cells for the 5x7 font on a 128x64 panel. */
void glcd_grid_text(glcd_surface *s, uint8_t column, uint8_t row, const glcd_font *font,
                    glcd_string string);

typedef enum glcd_text_mode {
    GLCD_TEXT_TRANSPARENT, /* ink over what is there */
    GLCD_TEXT_OPAQUE,      /* ink on paper */
    GLCD_TEXT_INVERTED     /* paper on ink */
} GLCD_ONE_BYTE glcd_text_mode;

/* START is left or top, END is right or bottom. */
typedef enum glcd_align {
    GLCD_ALIGN_START,
    GLCD_ALIGN_CENTER,
    GLCD_ALIGN_END
} GLCD_ONE_BYTE glcd_align;

/* Only the font is needed; zero is a good default for the rest. */
typedef struct glcd_text_style {
    const glcd_font *font;
    glcd_text_mode mode;
    uint8_t scale; /* each pixel becomes scale x scale; 0 counts as 1 */
    glcd_align align;
    /* For glcd_text_box alone: */
    glcd_align vertical_align;
    bool wrap;        /* break between words, and within a word that is longer than the line */
    bool ellipsis;    /* end with "..." where text is left out */
    uint8_t line_gap; /* extra pixels between lines */
} glcd_text_style;

/* The width of one line, with the style's scale. */
GLCD_PURE int16_t glcd_styled_width(const glcd_text_style *style, glcd_string string);

/* The part of a length that comes before the point that it is aligned to. */
GLCD_INLINE int16_t glcd_private_before(glcd_align align, int16_t length)
{
    if (align == GLCD_ALIGN_START) {
        return 0;
    }
    return (int16_t)(align == GLCD_ALIGN_CENTER ? length / 2 : length);
}

/* Draws one line that starts, is centred or ends at x, and returns the pen's new x. */
GLCD_INLINE int16_t glcd_styled_text(glcd_surface *s, int16_t x, int16_t y,
                                     const glcd_text_style *style, glcd_string string)
{
    glcd_private_draw_styled(s, x, y, style, string, GLCD_PRIVATE_LINE_FN(style));
    int16_t width = glcd_styled_width(style, string);
    return glcd_private_advance(x, (int16_t)(width - glcd_private_before(style->align, width)));
}

/*
 * Lays text out in a box, and draws nothing outside it. LF or CR LF starts a line. Opaque and
 * inverted text paints the whole box, so no trace of older text stays. Text that is too wide or too
 * high is aligned to the start. On a character panel, alignment moves text by whole cells.
 */
GLCD_INLINE void glcd_text_box(glcd_surface *s, glcd_area box, const glcd_text_style *style,
                               glcd_string string)
{
    glcd_private_draw_box(s, box, style, string, GLCD_PRIVATE_LINE_FN(style));
}

/* The height that a box of this width needs for all of the text. */
GLCD_PURE int16_t glcd_text_box_height(int16_t width, const glcd_text_style *style,
                                       glcd_string string);

/* A glyph's pixels, in flash, laid out as a surface's are. */
typedef struct glcd_glyph {
    const uint8_t *columns; /* NULL in a compressed font */
    uint8_t width;
    bool found; /* false for the placeholder */
} glcd_glyph;

/* The font's own glyph for c, or else its placeholder. */
GLCD_PURE glcd_glyph glcd_find_glyph(const glcd_font *font, glcd_char c);

GLCD_END_DECLS

#endif
