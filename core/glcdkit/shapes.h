/*
 * Shapes, drawn in the surface's ink.
 *
 * A shape touches each of its pixels once, so XOR on a blank surface equals SET. A filled shape
 * covers its own outline. A zero or negative size, or a negative radius, draws nothing.
 *
 * Radii above 127 take slower code, which is left out where the compiler can see that there are
 * none.
 */
#ifndef GLCDKIT_SHAPES_H
#define GLCDKIT_SHAPES_H

#include <glcdkit/private/ovals.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

typedef struct glcd_point {
    int16_t x, y;
} glcd_point;

/* Both ends are drawn, and the pixels are the same from either end. */
void glcd_line(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1);

/* Every `period`-th pixel of that line, from its left end (its top, if steep); none for 0. */
void glcd_dotted_line(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                      uint8_t period);

/* Lines through the points. Pixels that several of them share are still touched once. */
void glcd_polyline(glcd_surface *s, const glcd_point *points, uint16_t count);

void glcd_rect(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height);
void glcd_fill_rect(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height);

/* The same two for an area, as the calls of <glcdkit/layout.h> give. */
GLCD_INLINE void glcd_outline_area(glcd_surface *s, glcd_area area)
{
    glcd_rect(s, area.x, area.y, area.width, area.height);
}

GLCD_INLINE void glcd_fill_area(glcd_surface *s, glcd_area area)
{
    glcd_fill_rect(s, area.x, area.y, area.width, area.height);
}

/* The radius is cut to what fits; below 1 the corners are square. */
GLCD_INLINE void glcd_round_rect(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                 int16_t height, int16_t radius)
{
    glcd_private_round_rect(s, glcd_area_of(x, y, width, height), radius, GLCD_PRIVATE_OUTLINE);
}

GLCD_INLINE void glcd_fill_round_rect(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                      int16_t height, int16_t radius)
{
    glcd_private_round_rect(s, glcd_area_of(x, y, width, height), radius, GLCD_PRIVATE_FILLED);
}

/* 2 * radius + 1 pixels across. */
GLCD_INLINE void glcd_circle(glcd_surface *s, int16_t cx, int16_t cy, int16_t radius)
{
    glcd_private_circle(s, cx, cy, radius, GLCD_PRIVATE_OUTLINE);
}

GLCD_INLINE void glcd_fill_circle(glcd_surface *s, int16_t cx, int16_t cy, int16_t radius)
{
    glcd_private_circle(s, cx, cy, radius, GLCD_PRIVATE_FILLED);
}

/* With equal radii it is that circle; with a radius of 0 it is a line. */
GLCD_INLINE void glcd_ellipse(glcd_surface *s, int16_t cx, int16_t cy, int16_t rx, int16_t ry)
{
    glcd_private_ellipse(s, cx, cy, rx, ry, GLCD_PRIVATE_OUTLINE);
}

GLCD_INLINE void glcd_fill_ellipse(glcd_surface *s, int16_t cx, int16_t cy, int16_t rx, int16_t ry)
{
    glcd_private_ellipse(s, cx, cy, rx, ry, GLCD_PRIVATE_FILLED);
}

/*
 * The pixels of the circle from angle `start` clockwise up to, but without, `start + sweep`. Angles
 * are degrees clockwise from 12 o'clock. A negative sweep reaches back from `start`, and 360 or
 * more is the whole circle.
 */
void glcd_arc(glcd_surface *s, int16_t cx, int16_t cy, int16_t radius, int16_t start,
              int16_t sweep);

void glcd_triangle(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2,
                   int16_t y2);
void glcd_fill_triangle(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2,
                        int16_t y2);

/* An 8x8 tile, a byte to a column, bit 0 on top. It starts at the origin, so fills join up. */
typedef struct glcd_pattern {
    uint8_t columns[8];
} glcd_pattern;

/* An even grey, from 0 (blank) to 100 (solid) percent, in 17 steps. */
glcd_pattern glcd_grey(uint8_t percent);

/* Draws the pattern's 1 bits, and leaves the other pixels alone. */
void glcd_fill_pattern(glcd_surface *s, glcd_area area, glcd_pattern pattern);

/* Flips every pixel of the rectangle, whatever the ink. */
void glcd_invert_rect(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height);

/*
 * Moves what lies in `area`, within the clip window, right by dx and down by dy, and blanks what is
 * left behind. Where that needs pixels that the band lacks, nothing moves and the result is
 * GLCD_BAD_SETUP: in a draw function, move the origin instead.
 */
glcd_status glcd_scroll(glcd_surface *s, glcd_area area, int16_t dx, int16_t dy);

/* value * sin(degrees) and value * cos(degrees), off by less than 1; for needles and waves. */
GLCD_PURE int16_t glcd_sine(int16_t value, int16_t degrees);
GLCD_PURE int16_t glcd_cosine(int16_t value, int16_t degrees);

GLCD_END_DECLS

#endif
