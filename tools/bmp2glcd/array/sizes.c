#include "sizes.h"

#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    MOST_SUGGESTIONS = 5
};

typedef struct suggestions {
    extent sizes[MOST_SUGGESTIONS + 1]; /* the likeliest first */
    double odds[MOST_SUGGESTIONS + 1];  /* lower is likelier */
    size_t count;
} suggestions;

static void suggest(suggestions *s, extent size, double odds)
{
    for (size_t i = 0; i < s->count; i++) {
        if (extent_equal(s->sizes[i], size)) {
            return;
        }
    }
    size_t at = s->count;
    for (; at > 0 && s->odds[at - 1] > odds; at--) {
        s->sizes[at] = s->sizes[at - 1];
        s->odds[at] = s->odds[at - 1];
    }
    s->sizes[at] = size;
    s->odds[at] = odds;
    s->count += s->count < MOST_SUGGESTIONS;
}

/* Pictures tend to be square or a little wider, and one side of a wrong size may be right. */
static double odds_of(extent size, extent given)
{
    double ratio = size.width / (1.3 * size.height);
    bool shares_side = size.width == given.width || size.height == given.height;
    return (ratio > 1 ? ratio : 1 / ratio) / (shares_side ? 2 : 1);
}

static void suggest_for(suggestions *s, layout l, size_t bytes, extent given)
{
    extent unit = l == LAYOUT_PAGES     ? (extent){1, 8}
                  : l == LAYOUT_HD44780 ? (extent){GLYPH_WIDTH, GLYPH_HEIGHT}
                                        : (extent){8, 1};
    size_t units = bytes / layout_size(l, unit);
    for (size_t across = 1; across <= units && across * (size_t)unit.width <= INT16_MAX; across++) {
        extent size = {(int)across * unit.width, (int)(units / across) * unit.height};
        if (layout_size(l, size) == bytes && size.height <= INT16_MAX) {
            /* A side that fills no whole bytes is not to be guessed, but can be kept. */
            size.width = (unsigned)(size.width - given.width) < (unsigned)unit.width ? given.width
                                                                                     : size.width;
            size.height = (unsigned)(size.height - given.height) < (unsigned)unit.height
                              ? given.height
                              : size.height;
            suggest(s, size, odds_of(size, given));
        }
    }
}

char *sizes_advice(const format *from, extent given, extent stated, size_t bytes, size_t groups)
{
    suggestions s = {0};
    if (bytes > 0 && layout_size(from->layout, stated) == bytes) {
        suggest(&s, stated, 0);
    }
    /* Small groups are the rows of one picture. */
    suggest_for(&s, from->layout, bytes / groups < GLYPH_HEIGHT ? bytes : bytes / groups, given);

    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    size_t each = layout_size(from->layout, given);
    if (each) {
        fprintf(out, ", but %dx%d as %s takes %zu", given.width, given.height, from->name, each);
    }
    fputs(s.count ? "; try --size " : "; no size fits, so check --from", out);
    for (size_t i = 0; i < s.count; i++) {
        const char *separator = i + 1 < s.count ? ", " : " or ";
        fprintf(out, "%s%dx%d", i ? separator : "", s.sizes[i].width, s.sizes[i].height);
    }
    if (each && bytes > each && bytes % each == 0) {
        fprintf(out, ", or --animate for %zu frames", bytes / each);
    }
    return glcd_host_output_text(&text);
}
