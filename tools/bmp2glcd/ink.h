/* Decides which pixels are ink. */
#ifndef BMP2GLCD_INK_H
#define BMP2GLCD_INK_H

#include "bitmap.h"
#include "dither.h"

/* The zero value leaves everything to the picture. */
typedef struct ink_options {
    bool has_threshold, has_background;
    int threshold;       /* 0 to 255 */
    uint16_t background; /* a grey level */
    dither_kind dither;
    bool light_is_ink, invert, mask;
} ink_options;

/* What stands for a pixel's grey. */
typedef enum ink_source {
    INK_FROM_BLEND,  /* its grey over the background */
    INK_FROM_SHAPE,  /* its transparency */
    INK_FROM_FIGURE, /* its own grey within the figure, and white on the ground */
    INK_FROM_LINES   /* as figure.h says */
} ink_source;

typedef struct ink_rule {
    ink_options options;
    ink_source source;
    uint32_t ink_below;   /* a grey level */
    uint32_t figure_from; /* an alpha level; below it is the ground */
    unsigned rim;         /* how many pixels deep the figure's own outline is */
} ink_rule;

/* A pixel's grey, or its negative where light is ink. In all that follows, dark is ink. */
static inline uint16_t ink_tone(const ink_rule *rule, pixel p)
{
    return rule->options.light_is_ink ? LEVEL_FULL - p.grey : p.grey;
}

/* One rule serves all frames, so that an animation does not flicker. */
ink_rule ink_choose(const frame *frames, size_t count, const ink_options *options);

/* Makes or replaces a frame's ink and mask, from its tones. */
void ink_apply(const ink_rule *rule, frame *f);

#endif
