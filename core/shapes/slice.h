/*
 * Fills a convex shape a page at a time. Its sides mark where each row starts and stops, by
 * flipping the row's bit in a byte for that column. A sweep from the left then adds the marks up,
 * and so paints eight rows at once. A shape that is wider than the marks is filled in slices.
 */
#ifndef GLCDKIT_SHAPES_SLICE_H
#define GLCDKIT_SHAPES_SLICE_H

#include <shapes/walk.h>

#define SLICE_COLUMNS 48

typedef struct slice {
    int16_t left;
    uint8_t columns;
    uint8_t marks[SLICE_COLUMNS + 1]; /* all 0 between pages */
} slice;

/* A part of the shape's left or right edge, walked a row at a time. */
typedef struct side {
    int16_t x;
    uint16_t step;  /* what a row adds to x, modulo 65,536 */
    uint16_t rest;  /* and what it takes from `slack` */
    uint16_t slack; /* where that goes below 0, it gets `height`, and x gets `extra` */
    uint16_t height;
    int16_t extra;
    bool is_right; /* so rows stop after x, and do not start at it */
    uint8_t *mark; /* of x, if the shape lies in the slice and is under 256 rows; else NULL */
    range rows;    /* of the buffer, that are still to be marked */
} side;

GLCD_INLINE bool holds(const slice *cut, int16_t x)
{
    return distance(cut->left, x) < cut->columns;
}

/* The mark of a row that starts at x, or stops after it. */
GLCD_INLINE uint8_t mark_at(const slice *cut, int16_t x, bool is_right)
{
    return (uint8_t)(holds(cut, x) ? x - cut->left + is_right : x < cut->left ? 0 : cut->columns);
}

/* Marks the side's next rows, up to the end of their page. There is at least one. */
void glcd_private_mark_side(side *e, slice *cut);

/* Paints the page of a row of the buffer by the marks, and clears them. */
void glcd_private_sweep(const glcd_surface *s, slice *cut, uint8_t row);

#endif
