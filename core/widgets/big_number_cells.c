/* The big number in cells: square segments, so that all digits share four CGRAM slots. */
#include <widgets/big_number_private.h>

#define MIN_HEIGHT (2 * GLCD_CELL_HEIGHT)

unsigned glcd_private_big_number_in_cells(box *b, const char *text, digit_shape *shape)
{
    /* A mark lies in the cell between two digits, and a colon's dots at the same place in theirs.
     */
    *shape = (digit_shape){0};
    shape->width = 3 * GLCD_CELL_WIDTH;
    shape->gap = shape->post = GLCD_CELL_WIDTH;
    shape->dot = 3;
    shape->dot_left = CELL_DOTS;

    unsigned width = glcd_private_number_width(text, shape);
    int height = width <= (unsigned)b->width ? smaller(b->height, UINT8_MAX) & -MIN_HEIGHT : 0;
    shape->height = (uint8_t)larger(height, MIN_HEIGHT);
    shape->stroke = shape->beam = height > MIN_HEIGHT ? 4 : 2;
    shape->middle = (uint8_t)((shape->height >> 1) - shape->stroke);
    shape->lower = (uint8_t)((shape->height >> 1) + 2);
    shape->upper = (uint8_t)(shape->lower - GLCD_CELL_HEIGHT);
    return width;
}
