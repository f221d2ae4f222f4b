/* Scales a waveform's samples, gathers them into groups, and hands those to its look. */
#include <widgets/waveform_private.h>

/* Long division in 16 bits takes half the time of a division in 32. */
NO_INLINE uint32_t glcd_private_ratio(uint16_t total, uint16_t parts)
{
    if (total == parts || parts == 0) {
        return UINT32_C(1) << 16;
    }
    uint16_t whole = 0;
    uint16_t rest = total;
    if (total > parts) {
        whole = total / parts;
        rest = total % parts;
    }
    uint16_t fraction = 0;
    for (uint16_t bit = 0x8000; bit != 0 && rest != 0; bit >>= 1) {
        uint16_t lacking = (uint16_t)(parts - rest);
        if (rest >= lacking) {
            rest = (uint16_t)(rest - lacking);
            fraction |= bit;
        } else {
            rest = (uint16_t)(rest << 1);
        }
    }
    return ((uint32_t)whole << 16 | fraction) + (rest >= (uint16_t)(parts - rest));
}

NO_INLINE uint16_t glcd_private_times(uint16_t count, uint32_t ratio)
{
    return (uint16_t)((count * ratio + 0x8000U) >> 16);
}

GLCD_INLINE uint16_t span(int16_t low, int16_t high)
{
    return (uint16_t)((uint16_t)high - (uint16_t)low);
}

NO_INLINE int glcd_private_row_of(const plot *p, int16_t sample)
{
    HOLD_IN_BASE(p);
    if (sample >= p->scale.max) {
        return 0;
    }
    if (sample <= p->scale.min) {
        return p->b.height - 1;
    }
    return (int)glcd_private_times(span(sample, p->scale.max), p->rows_per_unit);
}

NO_INLINE int glcd_private_column_of(const plot *p, uint16_t group)
{
    return (int)glcd_private_times(group, p->columns_per_group);
}

void glcd_private_fit_scale(plot *p)
{
    glcd_waveform_range range = glcd_waveform_measure(p->wave);
    if (range.min == range.max) {
        /* A flat signal runs through the middle. */
        range.min = (int16_t)(range.min - (range.min > INT16_MIN));
        range.max = (int16_t)(range.max + (range.max < INT16_MAX));
    }
    p->scale = range;
}

/* Finds the samples that may lie in this band. Half a row to spare covers the ratios' rounding. */
static void find_shown(plot *p)
{
    uint16_t units = span(p->scale.min, p->scale.max);
    int bottom = p->b.height - 1;
    int first = p->b.s->y.low;
    int last = p->b.s->y.high;
    p->rows_per_unit = glcd_private_ratio((uint16_t)bottom, units);
    p->shown = (glcd_waveform_range){INT16_MIN, INT16_MAX};
    if (glcd_has_cells(p->b.s) || (first == 0 && last == bottom)) {
        return;
    }
    uint32_t units_per_row = glcd_private_ratio(units, (uint16_t)bottom);
    uint16_t top = (uint16_t)p->scale.max;
    if (first > 0) {
        p->shown.max = (int16_t)(top - glcd_private_times((uint16_t)(first - 1), units_per_row));
    }
    if (last < bottom) {
        p->shown.min = (int16_t)(top - glcd_private_times((uint16_t)(last + 1), units_per_row));
    }
}

/* Moves right by this many samples. */
static NO_INLINE void pass_over(plot *p, uint16_t count)
{
    HOLD_IN_BASE(p);
    uint16_t capacity = p->wave->capacity;
    uint16_t group = p->group;
    if (p->groups == capacity) {
        p->group = (uint16_t)(group + count);
        return;
    }
    uint16_t filled = p->filled;
    for (; count != 0; count--) {
        filled = (uint16_t)(filled + p->groups);
        if (filled >= capacity) {
            filled = (uint16_t)(filled - capacity);
            group++;
        }
    }
    p->filled = filled;
    p->group = group;
}

/* How many samples from `first` on lie from `low` to `high`. */
static NO_INLINE uint16_t count_within(const int16_t *first, uint16_t most, int16_t low,
                                       int16_t high)
{
    uint16_t left = most;
    for (uint16_t width = span(low, high); left != 0 && span(low, *first++) <= width;) {
        left--;
    }
    return (uint16_t)(most - left);
}

/* Gathers the samples from left to right, and paints each group that may show in this band. */
static NO_INLINE void walk(plot *p)
{
    const glcd_waveform *wave = p->wave;
    const int16_t *next = wave->samples;
    uint16_t capacity = wave->capacity;
    uint16_t left = wave->count;
    const int16_t *end = next + capacity;
    p->group = p->filled = 0;
    if (wave->trigger.edge == GLCD_TRIGGER_NONE) {
        next += left == capacity ? wave->next : 0;
        pass_over(p, (uint16_t)(capacity - left));
    }
    p->first_group = p->group;
    int16_t last = *next;
    p->row = glcd_private_row_of(p, last);
    while (left != 0) {
        /* After a sample outside the band, those that stay on its side change nothing in it. */
        bool above = last > p->shown.max;
        if (above || last < p->shown.min) {
            /* It stops short of the last sample, and of the buffer's end. */
            uint16_t most = (uint16_t)(smaller((int)left, (int)(end - next)) - 1);
            uint16_t hidden =
                count_within(next, most, above ? (int16_t)(p->shown.max + 1) : INT16_MIN,
                             above ? INT16_MAX : (int16_t)(p->shown.min - 1));
            if (hidden != 0) {
                pass_over(p, hidden);
                left = (uint16_t)(left - hidden);
                next += hidden;
                p->row = glcd_private_row_of(p, next[-1]);
            }
        }
        int16_t min = *next;
        int16_t max = min;
        uint16_t filled = p->filled;
        do {
            last = *next++;
            if (next == end) {
                next -= capacity;
            }
            min = last < min ? last : min;
            max = last > max ? last : max;
            filled = (uint16_t)(filled + p->groups);
        } while (--left != 0 && filled < capacity);
        p->filled = (uint16_t)(filled - capacity);

        p->joint = p->row;
        p->row = glcd_private_row_of(p, last);
        int top = max == last ? p->row : glcd_private_row_of(p, max);
        int bottom = min == last ? p->row : glcd_private_row_of(p, min);
        p->paint(p, top, bottom);
        p->group++;
    }
}

void glcd_private_waveform_draw(glcd_surface *s, glcd_area area, const glcd_waveform *wave,
                                const glcd_private_graph *graph)
{
    plot p;
    p.wave = wave;
    p.graph = graph;
    if (!box_open(&p.b, s, area)) {
        return;
    }
    if (graph->draw_grid != NULL) {
        graph->draw_grid(&p);
    }
    if (wave->count > 0) {
        p.scale = (glcd_waveform_range){graph->min, graph->max};
        if (graph->fit_scale != NULL) {
            graph->fit_scale(&p);
        }
        find_shown(&p);
        graph->look(&p);
        walk(&p);
    }
    box_close(&p.b);
}
