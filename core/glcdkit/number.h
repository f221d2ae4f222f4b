/*
 * Numbers as text, without printf or float. Needs no surface.
 *
 *     glcd_digits digits;
 *     glcd_text(s, 0, 0, &glcd_font_5x7, glcd_format_fixed(&digits, 215, 1));    // "21.5"
 */
#ifndef GLCDKIT_NUMBER_H
#define GLCDKIT_NUMBER_H

#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

#define GLCD_MAX_NUMBER_WIDTH 21
#define GLCD_MAX_DECIMALS 18

/* Room for any result. Each call returns a pointer into it, valid until it is used again. */
typedef struct glcd_digits {
    char chars[GLCD_MAX_NUMBER_WIDTH + 1];
} glcd_digits;

typedef enum glcd_padding {
    GLCD_PAD_SPACES, /* "  -42" */
    GLCD_PAD_ZEROS,  /* "-0042" */
    GLCD_PAD_AFTER   /* "-42  " */
} GLCD_ONE_BYTE glcd_padding;

/* NULL or the zero value gives the shortest form. Values past the limits above count as those. */
typedef struct glcd_number_format {
    uint8_t width;    /* the least number of characters; a longer number is never cut */
    uint8_t decimals; /* the value counts tenths (1), hundredths (2), and so on */
    glcd_padding padding;
    bool plus; /* a '+' where there is no '-' */
} glcd_number_format;

const char *glcd_format_int(glcd_digits *out, int32_t value, const glcd_number_format *format);
const char *glcd_format_uint(glcd_digits *out, uint32_t value, const glcd_number_format *format);

/* Short for glcd_format_int with decimals alone: (-5, 2) gives "-0.05". */
const char *glcd_format_fixed(glcd_digits *out, int32_t value, uint8_t decimals);

/*
 * A number and its unit, as a string for glcd_label or glcd_draw_string: (215, 1, GLCD_STR("°C"))
 * gives "21.5°C". What does not fit GLCD_MAX_NUMBER_WIDTH bytes is left off the unit.
 */
glcd_string glcd_quantity_string(glcd_digits *out, int32_t value, uint8_t decimals,
                                 glcd_string unit);

/* Two strings as one, cut in the same way. `first` may lie in `out`, and `second` may not. */
glcd_string glcd_join(glcd_digits *out, glcd_string first, glcd_string second);

/* Upper case, padded with zeros to `width` digits. */
const char *glcd_format_hex(glcd_digits *out, uint32_t value, uint8_t width);

GLCD_END_DECLS

#endif
