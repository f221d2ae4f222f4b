/* A chart's samples, and the scale that follows them. */
#include <glcdkit/chart.h>

#define LEAST_STEP 5
#define MOST_STEPS 4

static const glcd_waveform_range nothing = {INT16_MAX, INT16_MIN};

static glcd_waveform_range joined(glcd_waveform_range range, int16_t low, int16_t high)
{
    if (low < range.min) {
        range.min = low;
    }
    if (high > range.max) {
        range.max = high;
    }
    return range;
}

/* 5, 10, 20, 50, 100 and so on. Four steps of 20,000 hold any samples, so it ends there. */
static int next_step(int step)
{
    int lead = step;
    while (lead >= 10) {
        lead /= 10;
    }
    return lead == 2 ? step / 2 * 5 : step * 2;
}

/* From the mark `low` to the mark `high`, which count steps from 0. */
static glcd_chart_scale scale_between(int low, int high, int step)
{
    bool is_too_low = low < INT16_MIN / step;
    bool is_too_high = high > INT16_MAX / step;
    return (glcd_chart_scale){(int16_t)(is_too_low ? INT16_MIN : low * step),
                              (int16_t)(is_too_high ? INT16_MAX : high * step),
                              (uint8_t)(is_too_low || is_too_high ? 1 : high - low)};
}

/* The finest scale of plain numbers that holds a range. */
static glcd_chart_scale scale_for(glcd_waveform_range range)
{
    for (int step = LEAST_STEP;; step = next_step(step)) {
        int low = range.min / step - (range.min % step < 0);
        int high = range.max / step + (range.max % step > 0);
        if (high - low > MOST_STEPS) {
            continue;
        }
        /* A flat signal gets a step on each side, but no sign that it lacks. */
        while (high - low < 2) {
            bool is_negative = low < 0 && high == 0;
            low -= low != 0;
            high += !is_negative;
        }
        return scale_between(low, high, step);
    }
}

static uint16_t length_of(glcd_chart_scale scale)
{
    return (uint16_t)((uint16_t)scale.max - (uint16_t)scale.min);
}

static void set_scale(glcd_chart *chart, glcd_chart_scale scale)
{
    chart->scale = scale;
    chart->still_samples = 0;
}

/* It gives up nothing of the scale that it has, so a signal that swings cannot push it to and fro.
 */
static void make_room(glcd_chart *chart, int16_t value)
{
    glcd_waveform_range needed = {value, value};
    if (chart->scale.steps == 0) {
        set_scale(chart, scale_for(needed));
    } else if (value < chart->scale.min || value > chart->scale.max) {
        set_scale(chart, scale_for(joined(needed, chart->scale.min, chart->scale.max)));
    }
}

glcd_status glcd_chart_init(glcd_chart *chart, int16_t *samples, size_t capacity)
{
    *chart = (glcd_chart){.included = nothing};
    return glcd_waveform_init(&chart->wave, samples, capacity);
}

/* The finest scale for the samples and the included values, of which there must be some. */
static glcd_chart_scale finest_scale(const glcd_chart *chart)
{
    glcd_waveform_range seen =
        chart->wave.count > 0 ? glcd_waveform_measure(&chart->wave) : nothing;
    return scale_for(joined(seen, chart->included.min, chart->included.max));
}

void glcd_chart_include(glcd_chart *chart, int16_t low, int16_t high)
{
    chart->included = joined(joined(nothing, low, low), high, high);
    glcd_chart_scale scale = chart->scale;
    if (scale.steps == 0 || chart->included.min < scale.min || chart->included.max > scale.max) {
        set_scale(chart, finest_scale(chart));
    }
}

void glcd_chart_add(glcd_chart *chart, int16_t sample)
{
    if (chart->wave.capacity == 0) {
        return;
    }
    glcd_waveform_add(&chart->wave, sample);
    make_room(chart, sample);
    if (chart->still_samples <= chart->wave.capacity / 2) {
        chart->still_samples++;
        return;
    }
    glcd_chart_scale finest = finest_scale(chart);
    if (length_of(finest) < length_of(chart->scale) / 2) {
        set_scale(chart, finest);
    }
}
