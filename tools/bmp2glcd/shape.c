#include "shape.h"

#include "crisp.h"

enum {
    STEPS = CRISP_STEPS,
    SIDE = 3 * STEPS, /* of a pixel with its neighbours */
    NEAR = 5,         /* the side of the square in which pieces that meet need no other link */
    REACHED = 2,
    DIAGONAL = 2 /* a mirror, beside the two axes */
};

/* Copies a square of `from` into `part`. */
static void cut_out(const shape *part, const shape *from, int left, int top)
{
    for (int i = 0; i < part->size[0] * part->size[1]; i++) {
        part->inside[i] =
            is_inside(from, (point){{left + i % part->size[0], top + i / part->size[0]}});
    }
}

/* Marks all that hangs together with `start`, if only by a corner. `s` is at most SIDE square. */
static void flood(const shape *s, point start)
{
    point waiting[SIDE * SIDE] = {start};
    *cell(s, start) = REACHED;
    for (int count = 1; count > 0;) {
        point p = waiting[--count];
        for (int i = 0; i < 9; i++) {
            point next = {{p.at[0] + i % 3 - 1, p.at[1] + i / 3 - 1}};
            if (is_inside(s, next) && *cell(s, next) != REACHED) {
                *cell(s, next) = REACHED;
                waiting[count++] = next;
            }
        }
    }
}

/* How many points of one pixel have this value. `last` becomes one of them. */
static int count_in(const shape *s, point corner, uint8_t value, point *last)
{
    int count = 0;
    for (int i = 0; i < STEPS * STEPS; i++) {
        point p = {{corner.at[0] + i % STEPS, corner.at[1] + i / STEPS}};
        if (cell(s, p) && *cell(s, p) == value) {
            *last = p;
            count++;
        }
    }
    return count;
}

/* Whether the figure runs through a blank pixel from one piece of ink to another. */
static bool is_gap(const shape *coarse, const shape *fine, point blank, point in_figure,
                   point corner)
{
    shape around = {(uint8_t[SIDE * SIDE]){0}, .size = {SIDE, SIDE}};
    shape near = {(uint8_t[NEAR * NEAR]){0}, .size = {NEAR, NEAR}};
    cut_out(&around, fine, corner.at[0] - STEPS, corner.at[1] - STEPS);
    cut_out(&near, coarse, blank.at[0] - NEAR / 2, blank.at[1] - NEAR / 2);
    flood(&around, (point){{in_figure.at[0] - corner.at[0] + STEPS,
                            in_figure.at[1] - corner.at[1] + STEPS}});
    int pieces = 0;
    for (int i = 0; i < 9; i++) {
        point neighbour = {{NEAR / 2 + i % 3 - 1, NEAR / 2 + i / 3 - 1}};
        point start = {{i % 3 * STEPS, i / 3 * STEPS}};
        point last;
        if (*cell(&near, neighbour) == 1 &&
            count_in(&around, start, REACHED, &last) > count_in(&around, start, 1, &last)) {
            flood(&near, neighbour);
            pieces++;
        }
    }
    return pieces > 1;
}

void shape_join(const shape *coarse, const shape *fine, point shift)
{
    /* The pixels that the figure covers most come first. */
    for (int eighths = 7; eighths >= 0; eighths--) {
        for (int i = 0; i < coarse->size[0] * coarse->size[1]; i++) {
            point p = {{i % coarse->size[0], i / coarse->size[0]}};
            point corner = {{p.at[0] * STEPS + shift.at[0], p.at[1] * STEPS + shift.at[1]}};
            point in_figure = corner;
            if (!coarse->inside[i] &&
                8 * count_in(fine, corner, 1, &in_figure) > eighths * STEPS * STEPS) {
                coarse->inside[i] = is_gap(coarse, fine, p, in_figure, corner);
            }
        }
    }
}

static point mirrored(point p, int mirror, const int span[2])
{
    if (mirror == DIAGONAL) {
        return (point){{p.at[1], p.at[0]}};
    }
    p.at[mirror] = span[mirror] - 1 - p.at[mirror];
    return p;
}

/* Curves are drawn a little differently on each side, so a point's image may be off by one. */
static bool is_symmetric(const shape *s, int mirror)
{
    for (int i = 0; i < s->size[0] * s->size[1]; i++) {
        point image = mirrored((point){{i % s->size[0], i / s->size[0]}}, mirror, s->size);
        bool is_matched = false;
        for (int k = 0; k < 9 && !is_matched; k++) {
            point near = {{image.at[0] + k % 3 - 1, image.at[1] + k / 3 - 1}};
            is_matched = is_inside(s, near) == s->inside[i];
        }
        if (!is_matched) {
            return false;
        }
    }
    return true;
}

static int index_of(const shape *s, point p)
{
    return p.at[1] * s->size[0] + p.at[0];
}

/* At `p` or next to it, on the first side of the mirror. */
static bool has_ink_near(const shape *s, point p, int mirror, point span)
{
    for (int i = 0; i < 9; i++) {
        point near = {{p.at[0] + i % 3 - 1, p.at[1] + i / 3 - 1}};
        if (is_inside(s, near) &&
            index_of(s, near) <= index_of(s, mirrored(near, mirror, span.at))) {
            return true;
        }
    }
    return false;
}

void shape_balance(const shape *coarse, const shape *fine, point span)
{
    bool is_square = coarse->size[0] == coarse->size[1] && span.at[0] == span.at[1];
    for (int mirror = is_square ? DIAGONAL : 1; mirror >= 0; mirror--) {
        int pixels = is_symmetric(fine, mirror) ? coarse->size[0] * coarse->size[1] : 0;
        for (int i = 0; i < pixels; i++) {
            point image =
                mirrored((point){{i % coarse->size[0], i / coarse->size[0]}}, mirror, span.at);
            if (index_of(coarse, image) < i) {
                /* A dot on the mirror may have fallen to this side of it. */
                if (coarse->inside[i] && cell(coarse, image) &&
                    !has_ink_near(coarse, image, mirror, span)) {
                    *cell(coarse, image) = 1;
                }
                coarse->inside[i] = is_inside(coarse, image);
            }
        }
    }
}
