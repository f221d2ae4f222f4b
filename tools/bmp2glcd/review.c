#include "review.h"

#include <glcd_host/error.h>
#include <stdlib.h>
#include <string.h>

enum {
    CLEAR_STEP = 64 * LEVEL_STEP, /* between two tones that anyone tells apart */
    FEWEST_EDGES = 8,
    MOST_PIXELS = 1 << 20 /* a larger frame is for no small display, and is not worth the time */
};

typedef struct tally {
    size_t all, lost;
} tally;

typedef struct losses {
    tally outline, marks; /* edges: against the ground, and within the figure */
    tally shades;         /* pixels clearly darker than the lightest; lost if they are paper */
    uint32_t lost_tone;   /* the lightest of those */
} losses;

bool bitmap_has(const bitmap *b, uint8_t ink)
{
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        if (memchr(f->ink, ink, extent_pixels(f->tones.size))) {
            return true;
        }
    }
    return false;
}

static bool has_ground(const bitmap *b)
{
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        if (memchr(f->mask, 0, extent_pixels(f->tones.size))) {
            return true;
        }
    }
    return false;
}

static bool is_figure(const ink_rule *rule, pixel p)
{
    return p.alpha >= rule->figure_from;
}

/* The edge between pixel `i` and the next, `step` on. One that has moved by a pixel is not lost. */
static void count_edge(losses *l, const ink_rule *rule, const frame *f, size_t i, size_t step)
{
    pixel a = f->tones.corner[i];
    pixel b = f->tones.corner[i + step];
    const uint8_t *ink = f->ink + i;
    bool is_kept = ink[0] != ink[step] || (i >= step && *(ink - step) != ink[0]) ||
                   (i + 2 * step < extent_pixels(f->tones.size) && ink[2 * step] != ink[0]);
    if (is_figure(rule, a) != is_figure(rule, b)) {
        l->outline.all++;
        l->outline.lost += !is_kept && !f->mask;
    } else if (is_figure(rule, a) && abs(a.grey - b.grey) >= CLEAR_STEP) {
        l->marks.all++;
        l->marks.lost += !is_kept;
    }
}

static void count_frame(losses *l, const ink_rule *rule, const frame *f)
{
    size_t width = (size_t)f->tones.size.width;
    size_t count = extent_pixels(f->tones.size);
    uint32_t lightest = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t tone = ink_tone(rule, f->tones.corner[i]);
        lightest = tone > lightest ? tone : lightest;
        if ((i + 1) % width) {
            count_edge(l, rule, f, i, 1);
        }
        if (i + width < count) {
            count_edge(l, rule, f, i, width);
        }
    }
    /* Only flat areas count, and not the soft edges of what was kept. */
    for (size_t i = 0; rule->source == INK_FROM_BLEND && i + width + 1 < count; i++) {
        const pixel *p = f->tones.corner + i;
        uint32_t tone = ink_tone(rule, *p);
        if (tone + CLEAR_STEP <= lightest) {
            bool is_flat = abs(p->grey - p[1].grey) + abs(p->grey - p[width].grey) < CLEAR_STEP / 8;
            bool is_lost = is_flat && tone >= rule->ink_below;
            l->shades.all++;
            l->shades.lost += is_lost;
            l->lost_tone = is_lost && tone > l->lost_tone ? tone : l->lost_tone;
        }
    }
}

static bool is_over(tally t, size_t percent)
{
    return t.lost >= FEWEST_EDGES && t.lost * 100 > t.all * percent;
}

static void review_losses(const bitmap *b, const ink_rule *rule)
{
    losses l = {0};
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        count_frame(&l, rule, f);
    }
    if (is_over(l.outline, 50)) {
        glcd_host_warning("%s: most of the figure's outline is lost; try %s, or --mask", b->source,
                          rule->options.light_is_ink ? "without --light-is-ink" : "--light-is-ink");
    } else if (is_over(l.shades, 25)) {
        unsigned level = l.lost_tone / LEVEL_STEP + 2;
        glcd_host_warning("%s: its middle tones are lost; try --threshold %u, or --dither atkinson",
                          b->source, rule->options.light_is_ink ? 256 - level : level);
    } else if (is_over(l.marks, 50)) {
        glcd_host_warning("%s: most of its detail is lost; try --threshold, --dither atkinson or a "
                          "larger size",
                          b->source);
    }
}

void review(const bitmap *b, const ink_rule *rule)
{
    const ink_options *o = &rule->options;
    bool has_ink = bitmap_has(b, 1);
    if (!has_ink || !bitmap_has(b, 0)) {
        glcd_host_warning("%s: the result is %s; --threshold, --background and --light-is-ink "
                          "decide what is ink",
                          b->source, has_ink ? "solid" : "blank");
    } else if (!o->has_threshold && !o->has_background && !o->dither &&
               extent_pixels(b->frames->tones.size) <= MOST_PIXELS) {
        review_losses(b, rule);
    }
    if (o->mask && !has_ground(b)) {
        glcd_host_warning("%s: nothing is transparent, so the mask covers all of it", b->source);
    }
}
