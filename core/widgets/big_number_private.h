/* What the parts of the big number share. */
#ifndef GLCDKIT_WIDGETS_BIG_NUMBER_PRIVATE_H
#define GLCDKIT_WIDGETS_BIG_NUMBER_PRIVATE_H

#include <glcdkit/big_number.h>
#include <widgets/box.h>

/* The measures of a digit. A segment is drawn around its spine. */
typedef struct digit_shape {
    uint8_t width, height;
    uint8_t gap;  /* between two digits */
    uint8_t mark; /* what a point or a colon adds to that gap */

    uint8_t stroke;
    uint8_t half;       /* of the stroke, on each side of a spine; 0 for square ends */
    uint8_t joint;      /* from a corner to the tip of a spine */
    uint8_t post, beam; /* the thickness of an upright spine, and of a level one */
    uint8_t middle;     /* the top of the middle segment */

    uint8_t dot, dot_left; /* the size of a point, and how far it lies left of the pen */
    uint8_t upper, lower;  /* the tops of a colon's dots */
} digit_shape;

/* It stops counting at a width that no area has. */
GLCD_PURE unsigned glcd_private_number_width(const char *text, const digit_shape *shape);

/*
 * Find the largest digits that fit the part, or else the smallest, and move the part to their top.
 * They return the width of the text.
 */
typedef unsigned big_number_look(box *b, const char *text, digit_shape *shape);
big_number_look glcd_private_big_number_in_pixels, glcd_private_big_number_in_cells;

#endif
