#include "ink.h"

#include "figure.h"

#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    /* Tones of a figure that are closer than this are one colour, with noise or faint shading. */
    LEAST_CONTRAST = 16 * LEVEL_STEP
};

typedef struct frame_list {
    const frame *frames;
    size_t count;
} frame_list;

/* Levels parted into a low and a high class. With one level alone, all three members equal it. */
typedef struct split {
    uint32_t low_mean, high_mean;
    uint32_t high_from;
} split;

/* Gives a pixel's level, or -1 to leave it out. */
typedef int32_t measure(const ink_rule *rule, pixel p);

static int32_t alpha_of(const ink_rule *rule, pixel p)
{
    (void)rule;
    return p.alpha;
}

static int32_t figure_grey_of(const ink_rule *rule, pixel p)
{
    return p.alpha >= rule->figure_from ? ink_tone(rule, p) : -1;
}

/* Some programs save colours multiplied by alpha, which gives a light icon a dark fringe. */
static int32_t unmultiplied_grey_of(const ink_rule *rule, pixel p)
{
    if (p.alpha < rule->figure_from) {
        return -1;
    }
    return p.grey < p.alpha ? (int32_t)((uint32_t)p.grey * LEVEL_FULL / p.alpha) : LEVEL_FULL;
}

static int32_t grey_of(const ink_rule *rule, pixel p)
{
    uint32_t clear = LEVEL_FULL - (uint32_t)p.alpha;
    if (rule->source == INK_FROM_SHAPE) {
        return (int32_t)clear;
    }
    if (rule->source == INK_FROM_FIGURE) {
        return p.alpha >= rule->figure_from ? ink_tone(rule, p) : LEVEL_FULL;
    }
    pixel ground = {rule->options.background, LEVEL_FULL};
    uint32_t background = rule->options.has_background ? ink_tone(rule, ground) : LEVEL_FULL;
    uint32_t tone = ink_tone(rule, p);
    return (int32_t)((tone * p.alpha + background * clear + LEVEL_HALF) / LEVEL_FULL);
}

/* Otsu's method: the classes lie as far apart as they can, weighted by their sizes. */
static split split_histogram(const uint32_t *counts, uint64_t count, uint64_t sum)
{
    uint32_t mean = count ? (uint32_t)(sum / count) : 0;
    split best = {mean, mean, mean};
    double best_score = 0;
    uint64_t low_count = 0;
    uint64_t low_sum = 0;
    for (uint32_t level = 0; low_count + counts[level] < count; level++) {
        if (counts[level] == 0) {
            continue;
        }
        low_count += counts[level];
        low_sum += (uint64_t)counts[level] * level;
        uint32_t low = (uint32_t)(low_sum / low_count);
        uint32_t high = (uint32_t)((sum - low_sum) / (count - low_count));
        double score = (double)(low_count * (count - low_count)) * (high - low) * (high - low);
        if (score > best_score) {
            best_score = score;
            best = (split){low, high, (low + high + 1) / 2};
        }
    }
    return best;
}

/* Leaves out the pixels that lie no deeper in the figure than `margin`, unless that is 0. */
static split split_within(measure *level_of, const ink_rule *rule, frame_list all, unsigned margin)
{
    uint32_t *counts = glcd_host_alloc(LEVEL_FULL + 1, sizeof *counts);
    uint64_t count = 0;
    uint64_t sum = 0;
    for (const frame *f = all.frames; f < all.frames + all.count; f++) {
        uint8_t *depths = margin ? figure_depths(rule, &f->tones) : NULL;
        for (size_t i = 0; i < extent_pixels(f->tones.size); i++) {
            int32_t level = level_of(rule, f->tones.corner[i]);
            if (level >= 0 && (!depths || depths[i] > margin)) {
                counts[level]++;
                count++;
                sum += (uint64_t)level;
            }
        }
        free(depths);
    }
    split result = split_histogram(counts, count, sum);
    free(counts);
    return result;
}

static split split_by(measure *level_of, const ink_rule *rule, frame_list all)
{
    return split_within(level_of, rule, all, 0);
}

enum part {
    GROUND = 1,
    DARK = 2,
    LIGHT = 4
};

static unsigned part_at(const ink_rule *rule, const split *tones, const picture *p, int x, int y)
{
    int32_t grey = figure_grey_of(rule, *picture_at(p, x, y));
    if (grey < 0) {
        return GROUND;
    }
    return (uint32_t)grey < tones->high_from ? DARK : LIGHT;
}

/*
 * True if one of a figure's tones draws on the other, as an outline or a label does. False if they
 * only stand side by side on the ground, as in a logo of two colours or a gradient.
 */
static bool has_detail(const ink_rule *rule, const split *tones, frame_list all)
{
    size_t borders[(GROUND | DARK | LIGHT) + 1] = {0};
    for (const frame *f = all.frames; f < all.frames + all.count; f++) {
        const picture *p = &f->tones;
        for (int y = 0; y < p->size.height; y++) {
            for (int x = 0; x < p->size.width; x++) {
                unsigned here = part_at(rule, tones, p, x, y);
                borders[here | part_at(rule, tones, p, x ? x - 1 : 0, y)]++;
                borders[here | part_at(rule, tones, p, x, y ? y - 1 : 0)]++;
            }
        }
    }
    size_t within = borders[DARK | LIGHT];
    bool black_and_white = tones->low_mean < LEVEL_HALF && tones->high_mean >= LEVEL_NEARLY_WHITE;
    return within >= borders[GROUND | DARK] || within >= borders[GROUND | LIGHT] ||
           (black_and_white && (within > 0 || rule->options.mask));
}

static bool is_one_colour(split tones)
{
    return tones.high_mean - tones.low_mean < LEAST_CONTRAST;
}

/* How many layers of the figure, from the ground inwards, are dark nearly all the way round. */
static unsigned find_rim(const ink_rule *rule, const split *tones, frame_list all)
{
    size_t pixels[DEEPEST + 1] = {0};
    size_t light[DEEPEST + 1] = {0};
    for (const frame *f = all.frames; f < all.frames + all.count; f++) {
        uint8_t *depths = figure_depths(rule, &f->tones);
        for (size_t i = 0; i < extent_pixels(f->tones.size); i++) {
            pixels[depths[i]]++;
            light[depths[i]] += ink_tone(rule, f->tones.corner[i]) >= tones->high_from;
        }
        free(depths);
    }
    unsigned rim = 0;
    while (rim < DEEPEST - 1 && 8 * light[rim + 1] < pixels[rim + 1]) {
        rim++;
    }
    /* A dark body with a light mark in it is no outline. */
    size_t rim_pixels = 0;
    size_t inner_light = 0;
    for (unsigned depth = 1; depth <= DEEPEST; depth++) {
        rim_pixels += depth <= rim ? pixels[depth] : 0;
        inner_light += light[depth];
    }
    return rim > 1 && rim_pixels > 2 * inner_light ? 0 : rim;
}

/* The outline is ink anyway, so the threshold comes from what it holds. A flat fill is ink. */
static void choose_lines(ink_rule *rule, const split *tones, frame_list all)
{
    rule->source = INK_FROM_LINES;
    rule->rim = find_rim(rule, tones, all);
    split inner = split_within(figure_grey_of, rule, all, rule->rim ? rule->rim : 1);
    if (!has_detail(rule, tones, all)) {
        rule->ink_below = LEVEL_FULL + 1;
    } else if (!is_one_colour(inner)) {
        rule->ink_below = inner.high_from;
    } else {
        bool is_filled = rule->rim > 0 && inner.low_mean < LEVEL_NEARLY_WHITE;
        rule->ink_below = is_filled ? LEVEL_FULL + 1 : tones->high_from;
    }
}

static bool has_colour(frame_list all)
{
    for (const frame *f = all.frames; f < all.frames + all.count; f++) {
        if (f->has_colour) {
            return true;
        }
    }
    return false;
}

static void choose_for_figure(ink_rule *rule, frame_list all)
{
    split tones = split_by(figure_grey_of, rule, all);
    bool one_colour =
        is_one_colour(tones) || is_one_colour(split_by(unmultiplied_grey_of, rule, all));
    if (!one_colour && (rule->options.has_threshold || rule->options.dither)) {
        return;
    }
    if (!one_colour && has_colour(all)) {
        choose_lines(rule, &tones, all);
    } else if (one_colour || !has_detail(rule, &tones, all)) {
        rule->source = INK_FROM_SHAPE;
        rule->ink_below = LEVEL_FULL + 1 - rule->figure_from;
    } else {
        rule->source = INK_FROM_FIGURE;
        rule->ink_below = tones.high_from;
    }
}

ink_rule ink_choose(const frame *frames, size_t count, const ink_options *options)
{
    frame_list all = {frames, count};
    ink_rule rule = {*options, INK_FROM_BLEND, LEVEL_HALF, 1, 0};
    split alpha = split_by(alpha_of, &rule, all);
    if (alpha.low_mean < alpha.high_mean / 2) {
        rule.figure_from = alpha.high_from;
        if (!options->has_background) {
            choose_for_figure(&rule, all);
        }
    }
    if (options->has_threshold) {
        bool is_negative = options->light_is_ink && rule.source != INK_FROM_SHAPE;
        int steps = is_negative ? 256 - options->threshold : options->threshold;
        int level = steps * LEVEL_STEP - LEVEL_STEP / 2;
        rule.ink_below = level < 0 ? 0 : (uint32_t)level;
    } else if (options->dither) {
        rule.ink_below = LEVEL_HALF;
    } else if (rule.source == INK_FROM_BLEND) {
        split greys = split_by(grey_of, &rule, all);
        rule.ink_below = greys.low_mean < greys.high_mean ? greys.high_from : LEVEL_HALF;
    }
    return rule;
}

/* Stretches the levels so that `middle` becomes half grey, while black and white stay. */
static uint16_t centred(uint32_t grey, uint32_t middle)
{
    if (grey < middle) {
        return (uint16_t)(grey * LEVEL_HALF / middle);
    }
    return (uint16_t)(LEVEL_HALF + (grey - middle) * (LEVEL_HALF - 1) / (LEVEL_FULL - middle));
}

static void apply_dither(const ink_rule *rule, frame *f)
{
    size_t count = extent_pixels(f->tones.size);
    uint16_t *greys = glcd_host_alloc(count, sizeof *greys);
    for (size_t i = 0; i < count; i++) {
        greys[i] = centred((uint32_t)grey_of(rule, f->tones.corner[i]), rule->ink_below);
    }
    dither(rule->options.dither, greys, f->tones.size, f->ink);
    free(greys);
}

void ink_apply(const ink_rule *rule, frame *f)
{
    size_t count = extent_pixels(f->tones.size);
    f->ink = glcd_host_resize(f->ink, count, 1);
    if (rule->options.mask) {
        f->mask = glcd_host_resize(f->mask, count, 1);
    }
    bool is_drawn = rule->options.dither || rule->source == INK_FROM_LINES;
    if (rule->options.dither) {
        apply_dither(rule, f);
    } else if (is_drawn) {
        figure_draw(rule, &f->tones, f->ink);
    }
    for (size_t i = 0; i < count; i++) {
        pixel p = f->tones.corner[i];
        bool dark = is_drawn ? f->ink[i] : (uint32_t)grey_of(rule, p) < rule->ink_below;
        f->ink[i] = dark != rule->options.invert;
        if (f->mask) {
            f->mask[i] = p.alpha >= rule->figure_from;
            f->ink[i] &= f->mask[i];
        }
    }
}
