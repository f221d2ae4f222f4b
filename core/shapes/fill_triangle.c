/*
 * Each row is filled from the leftmost to the rightmost pixel that the three lines have in it.
 *
 * The triangle's left and right edges each run outward to a corner, and then inward. So that a row
 * is marked once on each edge, a side leaves out the row at its outer end, and the corner marks it.
 */
#include <glcdkit/shapes.h>
#include <shapes/slice.h>
#include <surface/band.h>

typedef struct corner {
    glcd_point at;
    uint8_t row, bit; /* the last row of its page, and its own bit if it shows */
} corner;

typedef struct triangle {
    glcd_point points[3]; /* from the top down */
    corner leftmost, rightmost;
    slice cut;
    side sides[3];
} triangle;

GLCD_INLINE uint16_t width_of(const glcd_point *a, const glcd_point *b)
{
    return b->x < a->x ? distance(b->x, a->x) : distance(a->x, b->x);
}

/* (a + b) / divisor. Most quotients here are so small that subtracting is the quicker way. */
static NO_INLINE division divide(uint16_t a, uint16_t b, uint16_t divisor)
{
    if ((a | b) > INT16_MAX || (uint16_t)(a + b) / 8 > divisor) {
        return glcd_private_scale(1, a, b, divisor);
    }
    division d = {0, (uint16_t)(a + b)};
    for (; d.remainder >= divisor; d.quotient++) {
        d.remainder = (uint16_t)(d.remainder - divisor);
    }
    return d;
}

static NO_INLINE void start_side(side *e, const glcd_private_axis *axis, const glcd_point *top,
                                 const glcd_point *bottom)
{
    HOLD_IN_BASE(top);
    int16_t x = top->x;
    int16_t first = top->y;
    HOLD_IN_BASE(bottom);
    bool leftward = bottom->x < x;
    uint16_t width = leftward ? distance(bottom->x, x) : distance(x, bottom->x);
    uint16_t height = distance(first, bottom->y);
    HOLD_IN_BASE(e);
    bool inward = width == 0 || leftward == e->is_right;
    e->rows = range_of(1, 0);
    e->x = x;
    first = moved(first, inward);
    int16_t last = moved(first, (uint16_t)(height - 1));
    HOLD_IN_BASE(axis);
    if (height == 0 || first > axis->high || last < axis->low) {
        return;
    }
    uint16_t row = hidden_before(axis, first);
    e->rows = range_of(in_buffer(axis, moved(first, row)),
                       in_buffer(axis, (int16_t)(last < axis->high ? last : axis->high)));
    e->height = height;
    e->extra = leftward ? -1 : 1;

    /*
     * A row's last pixel lies (row * width + bias) / height from the top. An inward side marks each
     * row's first pixel, which is that one if it is steep, and else follows the row above.
     */
    division step = {0, width};
    uint16_t bias = (uint16_t)(height - 1) / 2;
    if (height > width) {
        row = (uint16_t)(row + inward);
        inward = false;
    } else {
        bias = first_slack(width, false, leftward);
        step = divide(0, width, height);
    }
    e->step = leftward ? (uint16_t)-step.quotient : step.quotient;
    e->rest = step.remainder;
    division start = row > 1 ? glcd_private_scale(row, width, bias, height)
                             : divide(row ? width : 0, bias, height);
    uint16_t offset = (uint16_t)(start.quotient + inward);
    e->x = moved(e->x, leftward ? (uint16_t)-offset : offset);
    e->slack = (uint16_t)(height - 1 - start.remainder);
}

/* Whether the middle point lies right of the side from the top point to the bottom one. */
static NO_INLINE bool bulges_right(const glcd_point *p)
{
    HOLD_IN_BASE(p);
    bool leftward = p[1].x < p[0].x;
    if (leftward != (p[2].x < p[0].x)) {
        return !leftward;
    }
    uint32_t to_middle = (uint32_t)width_of(&p[0], &p[1]) * distance(p[0].y, p[2].y);
    uint32_t to_bottom = (uint32_t)width_of(&p[0], &p[2]) * distance(p[0].y, p[1].y);
    return (to_middle > to_bottom) != leftward;
}

static NO_INLINE void order(glcd_point *pair)
{
    HOLD_IN_BASE(pair);
    if (pair[0].y > pair[1].y) {
        glcd_point was = pair[0];
        pair[0] = pair[1];
        pair[1] = was;
    }
}

/* Finds the outermost point, the upper of two. `mirror` is -1 for the right and 0 for the left. */
static NO_INLINE void find_corner(corner *c, const glcd_private_axis *axis, const glcd_point *p,
                                  int16_t mirror)
{
    HOLD_IN_BASE(p);
    glcd_point at = p[0];
    if ((p[1].x ^ mirror) < (at.x ^ mirror)) {
        at = p[1];
    }
    if ((p[2].x ^ mirror) < (at.x ^ mirror)) {
        at = p[2];
    }
    HOLD_IN_BASE(axis);
    uint8_t row = in_buffer(axis, at.y);
    uint8_t bit = at.y >= axis->low && at.y <= axis->high ? row_bit(row) : 0;
    HOLD_IN_BASE(c);
    *c = (corner){at, row | 7, bit};
}

static void start_sides(triangle *t, const glcd_private_axis *axis)
{
    HOLD_IN_BASE(t);
    start_side(&t->sides[0], axis, &t->points[0], &t->points[1]);
    start_side(&t->sides[1], axis, &t->points[1], &t->points[2]);
    start_side(&t->sides[2], axis, &t->points[0], &t->points[2]);
    bool is_small = t->cut.left == t->leftmost.at.x && holds(&t->cut, t->rightmost.at.x) &&
                    distance(t->points[0].y, t->points[2].y) <= UINT8_MAX;
    for (side *e = t->sides; e != t->sides + 3; e++) {
        e->mark = is_small ? t->cut.marks + (uint8_t)(e->x - t->cut.left + e->is_right) : NULL;
    }
}

static NO_INLINE void mark_corner(const corner *c, slice *cut, bool is_right)
{
    HOLD_IN_BASE(c);
    int16_t x = c->at.x;
    uint8_t bit = c->bit;
    HOLD_IN_BASE(cut);
    cut->marks[mark_at(cut, x, is_right)] ^= bit;
}

static NO_INLINE void fill_pages(const glcd_surface *s, triangle *t, range rows)
{
    HOLD_IN_BASE(t);
    for (uint8_t row = rows.first | 7;; row = (uint8_t)(row + 8)) {
        if (t->leftmost.row == row) {
            mark_corner(&t->leftmost, &t->cut, false);
        }
        if (t->rightmost.row == row) {
            mark_corner(&t->rightmost, &t->cut, true);
        }
        for (side *e = t->sides; e != t->sides + 3; e++) {
            HOLD_IN_BASE(e);
            if (e->rows.first <= row && e->rows.first <= e->rows.last) {
                glcd_private_mark_side(e, &t->cut);
            }
        }
        glcd_private_sweep(s, &t->cut, row);
        if (row >= rows.last) {
            return;
        }
    }
}

/* The part of the coordinates from `low` to `high` that shows, as columns or rows of the buffer. */
static NO_INLINE range visible(const glcd_private_axis *axis, int16_t low, int16_t high)
{
    HOLD_IN_BASE(axis);
    low = (int16_t)(low > axis->low ? low : axis->low);
    high = (int16_t)(high < axis->high ? high : axis->high);
    return low > high ? range_of(1, 0) : range_of(in_buffer(axis, low), in_buffer(axis, high));
}

static NO_INLINE void fill(const glcd_surface *s, triangle *t)
{
    HOLD_IN_BASE(t);
    order(&t->points[0]);
    order(&t->points[1]);
    order(&t->points[0]);
    range rows = visible(&s->y, t->points[0].y, t->points[2].y);
    if (is_empty(rows)) {
        return;
    }
    find_corner(&t->leftmost, &s->y, t->points, 0);
    find_corner(&t->rightmost, &s->y, t->points, -1);
    range columns = visible(&s->x, t->leftmost.at.x, t->rightmost.at.x);
    if (is_empty(columns)) {
        return;
    }
    t->sides[0].is_right = t->sides[1].is_right = bulges_right(t->points);
    t->sides[2].is_right = !t->sides[0].is_right;
    t->cut.left = (int16_t)(t->leftmost.at.x > s->x.low ? t->leftmost.at.x : s->x.low);
    for (uint8_t more = (uint8_t)(columns.last - columns.first);;
         more = (uint8_t)(more - SLICE_COLUMNS)) {
        t->cut.columns = (uint8_t)(more < SLICE_COLUMNS ? more + 1 : SLICE_COLUMNS);
        clear_bytes(t->cut.marks, (uint16_t)(t->cut.columns + 1));
        start_sides(t, &s->y);
        fill_pages(s, t, rows);
        if (more < SLICE_COLUMNS) {
            return;
        }
        t->cut.left = moved(t->cut.left, SLICE_COLUMNS);
    }
}

void glcd_fill_triangle(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2,
                        int16_t y2)
{
    triangle t;
    t.points[0] = (glcd_point){x0, y0};
    t.points[1] = (glcd_point){x1, y1};
    t.points[2] = (glcd_point){x2, y2};
    fill(s, &t);
}
