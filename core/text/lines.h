/* Lines of text: where they break, and what styled text and text boxes share. */
#ifndef GLCDKIT_TEXT_LINES_H
#define GLCDKIT_TEXT_LINES_H

#include <glcdkit/shapes.h>
#include <glcdkit/text.h>
#include <surface/paper.h>

typedef enum line_end {
    END_BETWEEN_WORDS, /* or within a word that is longer than the line */
    END_ANYWHERE,      /* even before the first character; what is left of `rest` has no meaning */
    END_AT_NEWLINE     /* for a limit of UINT16_MAX; the spaces at the end count */
} GLCD_ONE_BYTE line_end;

/*
 * Takes a line no wider than `limit` off `rest`, and returns its width without the spaces at its
 * end. `rest` has bytes before the call, and none after the last line.
 */
uint16_t glcd_private_break_line(const glcd_font *font, glcd_string *rest, uint16_t limit,
                                 line_end end);

GLCD_INLINE uint16_t glcd_private_take_line(const glcd_font *font, glcd_string *rest,
                                            uint16_t limit)
{
    return glcd_private_break_line(font, rest, limit, END_BETWEEN_WORDS);
}

/* What stands for text that is left out. */
GLCD_PURE glcd_string glcd_private_ellipsis(void);

/*
 * Shortens a line that is `*width` wide, so that an ellipsis after it ends within `limit`. Returns
 * the width of the ellipsis.
 */
uint16_t glcd_private_shorten(const glcd_font *font, glcd_string line, uint16_t *width,
                              uint16_t limit);

/*
 * How much of the gap after its last glyph a line leaves out when it is aligned. Enlarged text has
 * a wide gap, which would push it to the left. At the end it keeps one pixel, as small text does.
 */
GLCD_INLINE uint16_t glcd_private_overhang(const glcd_text_style *style)
{
    if (style->scale <= 1) {
        return 0;
    }
    uint16_t gap =
        (uint16_t)(GLCD_PRIVATE_FONT_BYTE(style->font, spacing) * (uint16_t)style->scale);
    return (uint16_t)(gap && style->align == GLCD_ALIGN_END ? gap - 1 : gap);
}

/* A length in the font's pixels as it is drawn, INT16_MAX at most. */
GLCD_PURE int16_t glcd_private_scaled(const glcd_text_style *style, uint16_t length);

/* Paints what lies behind text of this mode, and changes to the ink for its glyphs. */
void glcd_private_paint_behind(glcd_surface *s, glcd_text_mode mode, glcd_area area);

#endif
