/* Scales a waveform's samples, gathers them into groups, and hands those to its look. */
#include <widgets/waveform_private.h>

GLCD_INLINE uint16_t span(int16_t low, int16_t high)
{
    return (uint16_t)((uint16_t)high - (uint16_t)low);
}

int glcd_private_row_of(const plot *p, int16_t sample)
{
    if (sample >= p->scale.max) {
        return 0;
    }
    if (sample <= p->scale.min) {
        return p->b.height - 1;
    }
    return (int)glcd_private_times(span(sample, p->scale.max), p->rows_per_unit);
}

int glcd_private_column_of(const plot *p, int group)
{
    return (int)glcd_private_times((uint16_t)group, p->columns_per_group);
}

void glcd_private_fit_scale(plot *p)
{
    glcd_waveform_range range = glcd_waveform_measure(p->graph->wave);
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
    p->rows_per_unit = glcd_private_ratio((uint16_t)bottom, units);
    p->shown.min = INT16_MIN;
    p->shown.max = INT16_MAX;
    if (glcd_has_cells(p->b.s)) {
        return;
    }
    ratio units_per_row = glcd_private_ratio(units, (uint16_t)bottom);
    const glcd_private_axis *rows = &p->b.s->y;
    if (rows->low > 0) {
        uint16_t below = glcd_private_times((uint16_t)(rows->low - 1), units_per_row);
        p->shown.max = (int16_t)((uint16_t)p->scale.max - below);
    }
    if (rows->high < bottom) {
        uint16_t below = glcd_private_times((uint16_t)(rows->high + 1), units_per_row);
        p->shown.min = (int16_t)((uint16_t)p->scale.max - below);
    }
}

/* A graph that rolls ends on the right, and once its buffer is full it starts within that. */
static void find_oldest(plot *p)
{
    const glcd_waveform *wave = p->graph->wave;
    p->oldest = wave->samples;
    p->unused = 0;
    if (wave->trigger.edge == GLCD_TRIGGER_NONE) {
        p->unused = (uint16_t)(wave->capacity - wave->count);
        p->oldest += p->unused == 0 ? wave->next : 0;
    }
}

/* Each place in the buffer adds `groups` to `filled`, and `capacity` completes a group. */
void glcd_private_walk_groups(plot *p, paint_fn *paint)
{
    const glcd_waveform *wave = p->graph->wave;
    uint16_t capacity = wave->capacity;
    uint16_t filled = 0;
    p->group = 0;
    for (uint16_t left = p->unused; left != 0; left--) {
        filled += p->groups;
        if (filled >= capacity) {
            filled -= capacity;
            p->group++;
        }
    }
    const int16_t *next = p->oldest;
    const int16_t *end = wave->samples + capacity;
    p->last = *next;
    for (uint16_t left = wave->count; left != 0; p->group++, filled -= capacity) {
        int16_t joint = p->joint = p->last;
        int16_t min = *next;
        int16_t max = min;
        int16_t last;
        do {
            last = *next++;
            if (next == end) {
                next -= capacity;
            }
            if (last < min) {
                min = last;
            } else if (last > max) {
                max = last;
            }
            left--;
            filled += p->groups;
        } while (left != 0 && filled < capacity);
        p->last = last;
        if ((min <= p->shown.max || joint <= p->shown.max) &&
            (max >= p->shown.min || joint >= p->shown.min)) {
            p->peaks.min = min;
            p->peaks.max = max;
            paint(p);
        }
    }
}

void glcd_private_waveform_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                int16_t height, const glcd_private_graph *graph)
{
    plot p;
    p.graph = graph;
    if (!box_open(&p.b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    if (graph->draw_grid != NULL) {
        graph->draw_grid(&p);
    }
    if (graph->wave->count > 0) {
        p.scale.min = graph->min;
        p.scale.max = graph->max;
        if (graph->fit_scale != NULL) {
            graph->fit_scale(&p);
        }
        find_shown(&p);
        find_oldest(&p);
        graph->look(&p);
    }
    box_close(&p.b);
}
