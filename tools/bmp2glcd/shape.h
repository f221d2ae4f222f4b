/* A figure of one bit to a point, and the repairs that one needs after it is sampled. */
#ifndef BMP2GLCD_SHAPE_H
#define BMP2GLCD_SHAPE_H

#include "picture.h"

/* Axis 0 runs across and axis 1 down, so that one piece of code serves both. */
typedef struct point {
    int at[2];
} point;

typedef struct shape {
    uint8_t *inside; /* a byte for each point */
    int size[2];
    pixel ink, paper; /* the paper is clear if there is one tone only */
} shape;

/* NULL outside. */
static inline uint8_t *cell(const shape *s, point p)
{
    bool is_within = p.at[0] >= 0 && p.at[0] < s->size[0] && p.at[1] >= 0 && p.at[1] < s->size[1];
    return is_within ? s->inside + (ptrdiff_t)p.at[1] * s->size[0] + p.at[0] : NULL;
}

static inline bool is_inside(const shape *s, point p)
{
    const uint8_t *c = cell(s, p);
    return c && *c;
}

static inline point point_on(int axis, int along, int across)
{
    return axis ? (point){{across, along}} : (point){{along, across}};
}

/* For these two, `fine` has CRISP_STEPS points to a pixel of `coarse`, each way. */

/* Fills the gaps of one pixel that `fine` does not have. Pixel 0, 0 starts at its point `shift`. */
void shape_join(const shape *coarse, const shape *fine, point shift);

/* Gives `coarse` the symmetries of `fine`, within its first `span` pixels each way. */
void shape_balance(const shape *coarse, const shape *fine, point span);

#endif
