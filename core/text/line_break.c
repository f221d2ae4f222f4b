/* Where a line of text ends. Widths are in the font's pixels. */
#include <glcdkit/private/char_kind.h>
#include <glcdkit/private/watch.h>
#include <text/glyphs.h>
#include <text/lines.h>

#define ZERO_WIDTH_SPACE 0x200BU

/* Leaves room to add any glyph. */
static uint16_t capped(uint16_t width)
{
    return width < UINT16_MAX - UINT8_MAX ? width : UINT16_MAX - UINT8_MAX;
}

/* Like glcd_private_next_glyph, but CR LF gives '\n', and all that a line may break at gives ' '.
 */
static glcd_char take_other(glyph_finder *finder, const glcd_font *font)
{
    glcd_char c = glcd_private_next_glyph(finder, font);
    if (c == '\r' && first_byte(finder->rest.bytes, finder->rest.in_flash) == '\n') {
        return glcd_next_char(&finder->rest);
    }
    /* A font may have a picture under the tab's code. The other spaces start at U+1680. */
    bool may_be_space = c == '\t' ? finder->first > '\t' : c >= 0x1680;
    if (may_be_space && (c == ZERO_WIDTH_SPACE || glcd_private_kind_of(c) == GLCD_PRIVATE_SPACE)) {
        return ' ';
    }
    return c;
}

/* The same, and quicker for a character that is as wide as the one before. */
GLCD_INLINE glcd_char take(glyph_finder *finder, const glcd_font *font)
{
    uint8_t byte = first_byte(finder->rest.bytes, finder->rest.in_flash);
    if ((uint8_t)(byte - finder->first) < finder->ascii_count && byte >= ' ' &&
        has_one_width(finder, font)) {
        finder->rest.bytes++;
        return byte;
    }
    return take_other(finder, font);
}

uint16_t glcd_private_break_line(const glcd_font *font, glcd_string *rest, uint16_t limit,
                                 line_end end)
{
    uint16_t width = 0;
    uint16_t word_end = 0;     /* the width without the spaces at the end */
    uint16_t before_break = 0; /* the same at the last space */
    glyph_finder finder;
    start_finder(&finder, *rest);
    for (;;) {
        if (before_break == 0) {
            rest->bytes = finder.rest.bytes;
        }
        glcd_char c = take(&finder, font);
        if (c == 0 || c == '\n') {
            rest->bytes = c ? finder.rest.bytes : NULL;
            return end == END_AT_NEWLINE ? width : word_end;
        }
        uint16_t wider = (uint16_t)(width + finder.advance);
        if (c == ' ') {
            before_break = word_end;
            rest->bytes = finder.rest.bytes;
        } else if (wider == width) {
            continue;
        } else if (wider > limit && end == END_ANYWHERE) {
            return word_end;
        } else if (wider > limit && width) {
            return before_break ? before_break : width;
        }
        width = capped(wider);
        word_end = c == ' ' ? word_end : width;
    }
}

glcd_string glcd_private_ellipsis(void)
{
    return GLCD_STR("...");
}

uint16_t glcd_private_shorten(const glcd_font *font, glcd_string line, uint16_t *width,
                              uint16_t limit)
{
    GLCD_PRIVATE_WATCH(cuts, line);
    uint16_t dots = (uint16_t)glcd_string_width(font, glcd_private_ellipsis());
    uint16_t room = limit > dots ? (uint16_t)(limit - dots) : 0;
    *width = glcd_private_break_line(font, &line, *width < room ? *width : room, END_ANYWHERE);
    return dots;
}
