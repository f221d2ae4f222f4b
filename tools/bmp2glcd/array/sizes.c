#include "sizes.h"

#include <ctype.h>
#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    MOST_NOTES = 1000, /* before and after an array, that are searched for its name */
    LONGEST_NAME = 64,
    MOST_JUDGED = 1 << 14 /* pixels of a picture */
};

static const extent panels[] = {{128, 64}, {128, 32}, {84, 48},  {96, 16},  {64, 48}, {72, 40},
                                {102, 64}, {122, 32}, {132, 32}, {132, 64}, {192, 64}};

/* Of one frame. Small groups are the rows of one picture. */
static size_t frame_bytes(const initialiser *array)
{
    size_t groups = array->groups && array->count % array->groups == 0 ? array->groups : 1;
    return array->count / groups < GLYPH_HEIGHT ? array->count : array->count / groups;
}

/* What a byte covers, or a glyph's bytes. */
static extent unit_of(layout l)
{
    return l == LAYOUT_PAGES     ? (extent){1, 8}
           : l == LAYOUT_HD44780 ? (extent){GLYPH_WIDTH, GLYPH_HEIGHT}
                                 : (extent){8, 1};
}

/* Gives a size that has one side the other, if the bytes come out even. */
static extent completed(extent size, layout l, size_t bytes)
{
    extent unit = unit_of(l);
    size_t step = layout_size(
        l, (extent){size.width ? size.width : unit.width, size.height ? size.height : unit.height});
    if (!size.width == !size.height || bytes % step || bytes / step > INT16_MAX / 8) {
        return size;
    }
    int steps = (int)(bytes / step);
    return size.width ? (extent){size.width, steps * unit.height}
                      : (extent){steps * unit.width, size.height};
}

/* The letters and digits of `stem`, if they stand in `name` from the start of a word; or 0. */
static int likeness(item stem, item name)
{
    for (int start = 0; start < name.length && name.length <= LONGEST_NAME; start++) {
        const char *at = name.text + start;
        if (start > 0 && at[-1] != '_' && !(isupper(*at) && islower(at[-1]))) {
            continue;
        }
        int matched = 0;
        int i = 0;
        for (; i < stem.length && i <= LONGEST_NAME; i++) {
            while (at < name.text + name.length && *at == '_') {
                at++;
            }
            if (at < name.text + name.length && tolower(*at) == tolower(stem.text[i])) {
                at++;
                matched++;
            } else if (stem.text[i] != '_') {
                break;
            }
        }
        if (i == stem.length) {
            return matched;
        }
    }
    return 0;
}

static extent overlaid(extent old, extent size)
{
    return (extent){size.width ? size.width : old.width, size.height ? size.height : old.height};
}

extent sizes_stated(const listing *source, const initialiser *array, layout l)
{
    extent named = {0, 0}; /* by the macros whose name is most like the array's */
    extent latest = {0, 0};
    int best = 1;
    size_t first = array->notes > MOST_NOTES ? array->notes - MOST_NOTES : 0;
    for (size_t i = first; i < source->note_count && i < array->notes + MOST_NOTES; i++) {
        note n = source->notes[i];
        int score = likeness(n.stem, array->name);
        if (score > best) {
            named = n.size;
            best = score;
        } else if (score == best) {
            named = i < array->notes ? overlaid(named, n.size) : overlaid(n.size, named);
        }
        latest = i < array->notes ? overlaid(latest, n.size) : latest;
    }
    /* The last note since the array before this one. */
    bool has_own = array->notes > 0 && (array == source->all || array[-1].notes < array->notes);
    note own = has_own ? source->notes[array->notes - 1] : (note){0};
    const extent choices[] = {own.stem.text ? (extent){0, 0} : own.size, named, latest, own.size};
    for (size_t i = 0; i < sizeof choices / sizeof *choices; i++) {
        /* A lone side is not the array's if another array came between. */
        extent size = i == 2 ? latest : completed(choices[i], l, frame_bytes(array));
        size_t each = layout_size(l, size);
        if (each && (each == array->count || each == frame_bytes(array))) {
            return size;
        }
    }
    return named.width && named.height && (!has_own || own.stem.text) ? named : latest;
}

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

/* The share of neighbours that differ. The wrong size or layout shreds a picture, and raises it. */
static double roughness(layout l, const uint8_t *bytes, extent size)
{
    int pairs = 1;
    int edges = 0;
    for (int y = 0; y < size.height && pairs < 2 * MOST_JUDGED; y++) {
        for (int x = 0; x < size.width; x++) {
            bool here = layout_is_set(l, bytes, size, x, y);
            edges += x > 0 && here != layout_is_set(l, bytes, size, x - 1, y);
            edges += y > 0 && here != layout_is_set(l, bytes, size, x, y - 1);
            pairs += (x > 0) + (y > 0);
        }
    }
    return 0.01 + (double)edges / pairs;
}

/* Pictures tend to be square or a little wider, and one side of a wrong size may be right. */
static double odds_of(extent size, extent given)
{
    double ratio = size.width / (1.3 * size.height);
    bool shares_side = size.width == given.width || size.height == given.height;
    return (1 + (ratio > 1 ? ratio : 1 / ratio) / 8) / (shares_side ? 1.5 : 1);
}

suggestions sizes_suggest(const listing *source, const initialiser *array, layout l, extent given)
{
    suggestions s = {0};
    size_t count = frame_bytes(array);
    uint8_t *bytes = glcd_host_alloc(array->count, 1);
    for (size_t i = 0; array->items && i < array->count; i++) {
        bytes[i] = (uint8_t)array->items[i].value;
    }
    extent stated = sizes_stated(source, array, l);
    size_t each = layout_size(l, stated);
    s.is_stated = each > 0 && (each == count || each == array->count);
    if (s.is_stated) {
        suggest(&s, stated, roughness(l, bytes, stated) / 1000);
    }
    for (size_t i = 0; i < sizeof panels / sizeof *panels; i++) {
        if (layout_size(l, panels[i]) == count) {
            suggest(&s, panels[i],
                    0.85 * odds_of(panels[i], given) * roughness(l, bytes, panels[i]));
        }
    }
    extent unit = unit_of(l);
    size_t units = count / layout_size(l, unit);
    for (size_t across = 1; across <= units && across * (size_t)unit.width <= INT16_MAX; across++) {
        extent size = {(int)across * unit.width, (int)(units / across) * unit.height};
        if (layout_size(l, size) == count && size.height <= INT16_MAX) {
            /* A side that fills no whole bytes is not to be guessed, but can be kept. */
            size.width = (unsigned)(size.width - given.width) < (unsigned)unit.width ? given.width
                                                                                     : size.width;
            size.height = (unsigned)(size.height - given.height) < (unsigned)unit.height
                              ? given.height
                              : size.height;
            suggest(&s, size, odds_of(size, given) * roughness(l, bytes, size));
        }
    }
    free(bytes);
    return s;
}

char *sizes_advice(const listing *source, const initialiser *array, const format *from,
                   extent given)
{
    suggestions s = sizes_suggest(source, array, from->layout, given);
    size_t bytes = array->count;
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
