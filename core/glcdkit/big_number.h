/*
 * Seven-segment digits, as large as their area allows. They need no font.
 *
 *     glcd_big_number_draw(s, glcd_area_of(0, 0, 96, 16), "12:34", NULL);
 *
 * On a character panel a digit is three cells wide and an even number of rows high, and one cell
 * parts it from the next. All digits share four CGRAM slots; a point and a colon take one each.
 */
#ifndef GLCDKIT_BIG_NUMBER_H
#define GLCDKIT_BIG_NUMBER_H

#include <glcdkit/private/widgets.h>
#include <glcdkit/text.h>

GLCD_BEGIN_DECLS

/* NULL or the zero value starts on the left. */
typedef struct glcd_big_number_options {
    glcd_align align;
    /* For plain text where segments do not fit; with none they are cut off. */
    const glcd_font *font;
} glcd_big_number_options;

/*
 * `text` is in RAM, as the calls of <glcdkit/number.h> give it. It may hold 0 to 9, A to F, '-',
 * '.' and ':'. Any other byte is a blank digit, but ';' is a blank colon, for a clock that blinks.
 */
GLCD_INLINE void glcd_big_number_draw(glcd_surface *s, glcd_area area, const char *text,
                                      const glcd_big_number_options *options)
{
    GLCD_PRIVATE_OPTIONS(glcd_big_number_options, chosen, options);
    glcd_private_big_number_draw(s, area.x, area.y, area.width, area.height, text, &chosen,
                                 chosen.font ? glcd_private_plain_number : NULL);
}

GLCD_END_DECLS

#endif
