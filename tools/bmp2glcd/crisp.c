/*
 * A threshold makes a stroke of 1.33 pixels one pixel wide here and two there. So the figure is
 * first thinned or thickened until its usual stroke is a whole number of pixels, and then sampled.
 * Strokes that pass between the samples are put back, and so is the figure's symmetry.
 */
#include "crisp.h"

#include "shape.h"

#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    STEPS = CRISP_STEPS,
    WIDEST_STROKE = 5 * STEPS,
    SAME_TONE = 16 * LEVEL_STEP
};

/* How one axis is sampled. */
typedef struct sampling {
    int shift;  /* in steps */
    int mirror; /* pixels from this one on break ties the other way, which keeps symmetry */
    int span;   /* the pixels that have the figure's middle as theirs */
} sampling;

typedef struct grid {
    const shape *shape;
    int excess;   /* steps by which the usual stroke is too wide; below 0, too narrow */
    bool is_thin; /* the usual stroke becomes one pixel */
    sampling axes[2];
    shape result; /* in pixels */
} grid;

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

/* Finds the tones, and which of them is the figure. False if the picture is no line art. */
static bool find_shape(shape *s, const picture *fine)
{
    const pixel *end = fine->corner + extent_pixels(fine->size);
    uint16_t alpha = 0;
    for (const pixel *p = fine->corner; p < end; p++) {
        alpha = p->alpha > alpha ? p->alpha : alpha;
    }
    pixel dark = {LEVEL_FULL, LEVEL_FULL};
    pixel light = {0, LEVEL_FULL};
    for (const pixel *p = fine->corner; p < end; p++) {
        dark.grey = p->alpha > alpha / 2 && p->grey < dark.grey ? p->grey : dark.grey;
        light.grey = p->alpha > alpha / 2 && p->grey > light.grey ? p->grey : light.grey;
    }
    size_t darks = 0;
    size_t lights = 0;
    size_t covered = 0;
    for (const pixel *p = fine->corner; p < end; p++) {
        if (p->alpha > alpha / 2) {
            covered++;
            darks += p->grey - dark.grey < SAME_TONE;
            lights += light.grey - p->grey < SAME_TONE;
        }
    }
    bool has_one_tone = light.grey - dark.grey < SAME_TONE;
    bool is_opaque = covered == extent_pixels(fine->size);
    bool is_black_and_white = dark.grey < 4 * SAME_TONE && light.grey > LEVEL_FULL - SAME_TONE;
    if (has_one_tone
            ? is_opaque || covered == 0
            : darks + lights < covered - covered / 10 || !(is_opaque || is_black_and_white)) {
        return false;
    }
    bool is_light = is_opaque && lights < darks;
    *s = (shape){
        .inside = glcd_host_alloc(extent_pixels(fine->size), 1),
        .size = {fine->size.width, fine->size.height},
        .ink = is_light ? light : dark,
        .paper = has_one_tone ? (pixel){0, 0}
                 : is_light   ? dark
                              : light,
    };
    int middle = (dark.grey + light.grey) / 2;
    for (const pixel *p = fine->corner; p < end; p++) {
        s->inside[p - fine->corner] =
            p->alpha > alpha / 2 && (has_one_tone || (p->grey > middle) == is_light);
    }
    return true;
}

/* The steps from `p` to the figure's edge, `p` not counted. */
static int reach(const shape *s, point p, int dx, int dy)
{
    int steps = 0;
    do {
        p = (point){{p.at[0] + dx, p.at[1] + dy}};
    } while (is_inside(s, p) && ++steps <= WIDEST_STROKE);
    return steps;
}

static int chord(const shape *s, point p, int dx, int dy)
{
    return reach(s, p, dx, dy) + 1 + reach(s, p, -dx, -dy);
}

static int thickness(const shape *s, point p)
{
    int slanted = smaller(chord(s, p, 1, 1), chord(s, p, 1, -1));
    return smaller(smaller(chord(s, p, 1, 0), chord(s, p, 0, 1)), (slanted * 99 + 35) / 70);
}

/* A stretch of the figure on one line along an axis. */
typedef struct run {
    int start, end;
} run;

static bool next_run(const shape *s, int axis, int line, run *r)
{
    for (r->start = r->end; r->start < s->size[axis]; r->start++) {
        for (r->end = r->start; is_inside(s, point_on(axis, r->end, line));) {
            r->end++;
        }
        if (r->end > r->start) {
            return true;
        }
    }
    return false;
}

/* The most common thickness, or 0 if the figure is not made of strokes. */
static int usual_stroke(const shape *s)
{
    int counts[WIDEST_STROKE + 2] = {0};
    int total = 0;
    for (int axis = 0; axis < 2; axis++) {
        for (int line = 1; line < s->size[!axis]; line += 3) {
            for (run r = {0}; next_run(s, axis, line, &r); total++) {
                point middle = point_on(axis, (r.start + r.end) / 2, line);
                counts[smaller(thickness(s, middle), WIDEST_STROKE + 1)]++;
            }
        }
    }
    int best = 1;
    for (int width = 1; width < WIDEST_STROKE; width++) {
        best = counts[width] > counts[best] ? width : best;
    }
    return 4 * (counts[best - 1] + counts[best] + counts[best + 1]) >= total ? best : 0;
}

/*
 * A stroke of one pixel cannot lie on the middle of 16. Where one does, as in an arrow, the figure
 * moves by half a pixel if it has the room.
 */
static sampling choose_sampling(const shape *s, int axis, int stroke, int pixels)
{
    int size = s->size[axis];
    int on_middle = 0;
    bool has_room = true;
    for (int line = 0; line < s->size[!axis]; line++) {
        for (run r = {0}; next_run(s, axis, line, &r);) {
            on_middle += abs(r.start + r.end - size) <= 1 && abs(r.end - r.start - stroke) <= 1;
            has_room = has_room && r.start >= STEPS / 2;
        }
    }
    if (stroke == 0 || on_middle < STEPS / 3 || (size / STEPS - pixels) % 2 == 0) {
        return (sampling){0, size / STEPS / 2, size / STEPS};
    }
    return has_room ? (sampling){STEPS / 2, size / STEPS / 2, size / STEPS - 1}
                    : (sampling){0, size, size / STEPS - 1};
}

/* The first of the `extra` + 1 steps at the middle of a pixel. */
static int first_step(const grid *g, int axis, int index, int extra)
{
    const sampling *a = &g->axes[axis];
    return index * STEPS + a->shift + (STEPS - (index < a->mirror) - extra) / 2;
}

/* Thinning asks that all of a small square is inside, and thickening that any of it is. */
static bool sample(const grid *g, int x, int y)
{
    int extra = abs(g->excess);
    int left = first_step(g, 0, x, extra);
    int top = first_step(g, 1, y, extra);
    int count = 0;
    for (int down = 0; down <= extra; down++) {
        for (int across = 0; across <= extra; across++) {
            count += is_inside(g->shape, (point){{left + across, top + down}});
        }
    }
    return g->excess > 0 ? count == (extra + 1) * (extra + 1) : count > 0;
}

static int pixel_at(const grid *g, int axis, int step)
{
    return (step - g->axes[axis].shift) / STEPS;
}

static bool has_ink(const shape *s, int axis, run along, run across)
{
    for (int i = along.start; i < along.end; i++) {
        for (int k = across.start; k < across.end; k++) {
            if (is_inside(s, point_on(axis, i, k))) {
                return true;
            }
        }
    }
    return false;
}

/* A slanted stroke is longer across, and can take two pixels. One goes, if nothing hangs on it. */
static void thin_crossing(grid *g, int axis, int kept, int index)
{
    for (int way = -1; way <= 1 && is_inside(&g->result, point_on(axis, kept, index)); way += 2) {
        uint8_t *extra = cell(&g->result, point_on(axis, kept + way, index));
        run beyond = {kept + 2 * way, kept + 2 * way + 1};
        if (extra && !has_ink(&g->result, axis, beyond, (run){index - 1, index + 2})) {
            *extra = 0;
        }
    }
}

/* A line that only grazes the figure is no gap in it, unless all of a dot would be lost. */
static void mend_line(grid *g, int axis, int index)
{
    int line = first_step(g, !axis, index, 0);
    for (run r = {0}; next_run(g->shape, axis, line, &r);) {
        int length = r.end - r.start;
        int middle = (r.start + r.end - (r.start + r.end < g->shape->size[axis])) / 2;
        point p = point_on(axis, middle, line);
        int depth = smaller(reach(g->shape, p, axis, !axis), reach(g->shape, p, -axis, -!axis));
        bool crosses = length < 2 * STEPS && depth >= smaller(STEPS / 2, length / 2 - 1);
        int margin = !crosses;
        run along = {pixel_at(g, axis, r.start) - margin,
                     pixel_at(g, axis, r.end - 1) + 1 + margin};
        if (!has_ink(&g->result, axis, along, (run){index - margin, index + 1 + margin})) {
            *cell(&g->result, point_on(axis, pixel_at(g, axis, middle), index)) = 1;
        } else if (crosses && g->is_thin && thickness(g->shape, p) < length - 1) {
            thin_crossing(g, axis, pixel_at(g, axis, middle), index);
        }
    }
}

static void fit_to_grid(grid *g)
{
    int stroke = usual_stroke(g->shape);
    int pixels = stroke < STEPS ? 1 : (stroke + STEPS / 3) / STEPS; /* 1.5 is safely 1 */
    g->is_thin = stroke > 0 && pixels == 1;
    g->excess = stroke < STEPS ? 0 : stroke - pixels * STEPS;
    for (int axis = 0; axis < 2; axis++) {
        g->axes[axis] = choose_sampling(g->shape, axis, stroke, pixels);
    }
    for (int y = 0; y < g->result.size[1]; y++) {
        for (int x = 0; x < g->result.size[0]; x++) {
            *cell(&g->result, (point){{x, y}}) = sample(g, x, y);
        }
    }
    for (int axis = 1; axis >= 0; axis--) {
        for (int index = 0; index < g->result.size[!axis]; index++) {
            mend_line(g, axis, index);
        }
    }
    shape_join(&g->result, g->shape, (point){{g->axes[0].shift, g->axes[1].shift}});
    shape_balance(&g->result, g->shape, (point){{g->axes[0].span, g->axes[1].span}});
}

picture crisp_picture(const picture *fine)
{
    extent size = {fine->size.width / STEPS, fine->size.height / STEPS};
    picture result = picture_resized(fine, size);
    shape s;
    if (!find_shape(&s, fine)) {
        return result;
    }
    grid g = {.shape = &s, .result.size = {size.width, size.height}};
    g.result.inside = glcd_host_alloc(extent_pixels(size), 1);
    fit_to_grid(&g);
    for (size_t i = 0; i < extent_pixels(size); i++) {
        pixel blank = result.corner[i].alpha < LEVEL_HALF ? (pixel){0, 0} : s.paper;
        result.corner[i] = g.result.inside[i] ? s.ink : blank;
    }
    free(g.result.inside);
    free(s.inside);
    return result;
}
