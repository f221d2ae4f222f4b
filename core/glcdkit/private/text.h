/* What the inline calls of <glcdkit/text.h> are made of. */
#ifndef GLCDKIT_PRIVATE_TEXT_H
#define GLCDKIT_PRIVATE_TEXT_H

#include <glcdkit/font_format.h>
#include <glcdkit/string.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

struct glcd_text_style;

/* Draws a line in the ink, at the style's scale. x may lie beyond int16_t. */
typedef void glcd_private_line_fn(glcd_surface *s, int32_t x, int16_t y,
                                  const struct glcd_text_style *style, glcd_string string);
glcd_private_line_fn glcd_private_draw_unscaled;
glcd_private_line_fn glcd_private_draw_any_scale;

/* Enlarging is not linked where the compiler can see that no style asks for it. */
#define GLCD_PRIVATE_LINE_FN(style)                                                                \
    (__builtin_constant_p((style)->scale <= 1) && (style)->scale <= 1                              \
         ? glcd_private_draw_unscaled                                                              \
         : glcd_private_draw_any_scale)

void glcd_private_draw_styled(glcd_surface *s, int16_t x, int16_t y,
                              const struct glcd_text_style *style, glcd_string string,
                              glcd_private_line_fn *draw_line);
void glcd_private_draw_box(glcd_surface *s, glcd_area box, const struct glcd_text_style *style,
                           glcd_string string, glcd_private_line_fn *draw_line);

/* What is known of a string. Where all that a program draws agree, the compiler drops the rest. */
#define GLCD_PRIVATE_IN_FLASH 1U
#define GLCD_PRIVATE_PRINTABLE_ASCII 2U
#define GLCD_PRIVATE_PRINTABLE                                                                     \
    " !\"#$%&'()*+,-./"                                                                            \
    "0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

void glcd_private_draw_bytes(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                             const char *bytes, uint8_t known);

GLCD_INLINE void glcd_private_draw_string(glcd_surface *s, int16_t x, int16_t y,
                                          const glcd_font *font, glcd_string string)
{
    uint8_t known = string.in_flash;
    /* Without optimisation these calls would be made, and would read a flash address as RAM. */
#if defined(__AVR__) && defined(__OPTIMIZE__)
    bool printable = string.bytes && __builtin_strspn(string.bytes, GLCD_PRIVATE_PRINTABLE) ==
                                         __builtin_strlen(string.bytes);
    if (__builtin_constant_p(printable) && printable) {
        known |= GLCD_PRIVATE_PRINTABLE_ASCII;
    }
#endif
    glcd_private_draw_bytes(s, x, y, font, string.bytes, known);
}

/* The start of a string: where it ends, and how wide it is. */
typedef struct glcd_private_span {
    const char *end;
    uint16_t width;
} glcd_private_span;

/* The longest start that is no wider than `limit`. */
GLCD_PURE glcd_private_span glcd_private_fit(const glcd_font *font, glcd_string string,
                                             uint16_t limit);

GLCD_INLINE int16_t glcd_private_advance(int16_t x, int16_t width)
{
    return (int16_t)(x > INT16_MAX - width ? INT16_MAX : x + width);
}

/* A member of a font, which the compiler folds where a program has only one. */
#define GLCD_PRIVATE_FONT_BYTE(font, member)                                                       \
    (__builtin_constant_p((font)->member) ? (font)->member : glcd_flash_byte(&(font)->member))

GLCD_END_DECLS

#endif
