/* The big number in pixels: segments with pointed ends, as large as the area allows. */
#include <widgets/big_number_private.h>

#define MIN_HEIGHT 9

static void set_size(digit_shape *shape, uint8_t height)
{
    /* An odd stroke comes to a point, and an odd height has a middle. */
    shape->stroke = (uint8_t)((((height + 4U) >> 3) - 1) | 1);
    shape->half = shape->stroke >> 1;
    shape->height = (uint8_t)((height - 1) | 1);
    shape->width = (uint8_t)((shape->height >> 1) + 1);
    shape->gap = (uint8_t)(shape->half + 2);
    shape->mark = (uint8_t)(shape->stroke + shape->gap);
}

unsigned glcd_private_big_number_in_pixels(box *b, const char *text, digit_shape *shape)
{
    unsigned width;
    for (int height = larger(smaller(b->height, UINT8_MAX), MIN_HEIGHT);; height -= 2) {
        set_size(shape, (uint8_t)height);
        width = glcd_private_number_width(text, shape);
        if (width <= (unsigned)b->width || height < MIN_HEIGHT + 2) {
            break;
        }
    }
    uint8_t last = (uint8_t)(shape->height - shape->stroke);
    shape->joint = (uint8_t)(shape->half + 1);
    shape->post = shape->beam = 1;
    shape->middle = last >> 1;
    shape->dot = shape->stroke;
    shape->dot_left = 0;
    shape->upper = shape->height >> 2;
    shape->lower = (uint8_t)(last - shape->upper);
    b->y = larger(b->height - shape->height, 0) >> 1;
    return width;
}
