#include "figure.h"

#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    SHARP_EDGE = 32 * LEVEL_STEP
};

static uint8_t deeper(uint8_t depth, unsigned one, unsigned other)
{
    unsigned least = (one < other ? one : other) + 1;
    return least < depth ? (uint8_t)least : depth;
}

uint8_t *figure_depths(const ink_rule *rule, const picture *tones)
{
    int width = tones->size.width;
    int height = tones->size.height;
    uint8_t *depths = glcd_host_alloc(extent_pixels(tones->size), 1);
    uint8_t *d = depths;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++, d++) {
            bool is_figure = picture_at(tones, x, y)->alpha >= rule->figure_from;
            *d = deeper(is_figure ? DEEPEST : 0, x ? d[-1] : 0, y ? d[-width] : 0);
        }
    }
    for (int y = height - 1; y >= 0; y--) {
        for (int x = width - 1; x >= 0; x--) {
            d--;
            *d = deeper(*d, x + 1 < width ? d[1] : 0, y + 1 < height ? d[width] : 0);
        }
    }
    return depths;
}

/* For a pixel within the outline, which therefore has all its neighbours. */
static bool is_dark(const ink_rule *rule, const pixel *p, const uint8_t *depth, int width)
{
    const ptrdiff_t neighbours[] = {-1, 1, -width, width};
    uint32_t tone = ink_tone(rule, *p);
    uint32_t low = tone;
    uint32_t high = tone;
    for (size_t i = 0; i < sizeof neighbours / sizeof *neighbours; i++) {
        if (depth[neighbours[i]] > rule->rim) {
            uint32_t other = ink_tone(rule, p[neighbours[i]]);
            low = other < low ? other : low;
            high = other > high ? other : high;
        }
    }
    bool crosses_threshold = low < rule->ink_below && high >= rule->ink_below;
    if (high - low < SHARP_EDGE || crosses_threshold) {
        return tone < rule->ink_below;
    }
    return 2 * tone < low + high;
}

void figure_draw(const ink_rule *rule, const picture *tones, uint8_t *ink)
{
    uint8_t *depths = figure_depths(rule, tones);
    for (size_t i = 0; i < extent_pixels(tones->size); i++) {
        ink[i] = depths[i] > 0 && (depths[i] == 1 ||
                                   is_dark(rule, tones->corner + i, depths + i, tones->size.width));
    }
    free(depths);
}
