/* Pictures in grey and alpha. Cropping and turning one make a view, and copy nothing. */
#ifndef BMP2GLCD_PICTURE_H
#define BMP2GLCD_PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Levels have 16 bits, so that colours whose 8-bit greys are equal can still be told apart. */
enum {
    LEVEL_STEP = 257, /* one step of 8 bits */
    LEVEL_HALF = 0x8000,
    LEVEL_NEARLY_WHITE = 232 * LEVEL_STEP,
    LEVEL_FULL = 0xFFFF
};

typedef struct pixel {
    uint16_t grey; /* not multiplied by alpha */
    uint16_t alpha;
} pixel;

typedef struct extent {
    int width, height;
} extent;

typedef struct area {
    int x, y;
    extent size;
} area;

typedef struct picture {
    pixel *corner; /* top left */
    extent size;
    ptrdiff_t right, down; /* the distance to the next pixel */
} picture;

/* A way to turn a picture: the flags apply in this order. */
enum {
    TURN_TRANSPOSE = 1,
    TURN_MIRROR = 2, /* left for right */
    TURN_FLIP = 4    /* top for bottom */
};

/* Rec. 601 luma, from values of 0 to 255. */
static inline pixel pixel_of(unsigned red, unsigned green, unsigned blue, unsigned alpha)
{
    uint32_t luma = 19595 * red + 38470 * green + 7471 * blue;
    return (pixel){(uint16_t)(luma * LEVEL_STEP >> 16), (uint16_t)(alpha * LEVEL_STEP)};
}

static inline pixel *picture_at(const picture *p, int x, int y)
{
    return p->corner + x * p->right + y * p->down;
}

static inline size_t extent_pixels(extent size)
{
    return (size_t)size.width * (size_t)size.height;
}

static inline bool extent_equal(extent a, extent b)
{
    return a.width == b.width && a.height == b.height;
}

static inline bool extent_holds(extent outer, extent inner)
{
    return inner.width <= outer.width && inner.height <= outer.height;
}

extent extent_turn(extent size, unsigned turn);

/* The largest size of the same proportions that `box` holds. */
extent extent_fit(extent size, extent box);

/* These two make a picture whose rows follow one another from `corner`, which is to be freed. */
picture picture_new(extent size); /* transparent */
picture picture_resized(const picture *source, extent size);

picture picture_crop(picture p, area part);
picture picture_turn(picture p, unsigned turn);

/* Fills a new picture from four bytes a pixel, which may lie in the picture's own memory. */
void picture_set_rgba(const picture *p, const uint8_t *rgba);

bool picture_is_opaque(const picture *p); /* of a new picture */

/* False if what is opaque is black and white, with no more grey than soft edges bring. */
bool picture_has_colour(const picture *p);

/* Some programs fill an unused alpha channel with 0: this makes such a new picture opaque. */
void picture_ignore_empty_alpha(const picture *p);

#endif
