/* A chart's samples, and the scale that follows them. */
#include <glcdkit/chart.h>

#define MOST_STEPS 4

/* Four of the last hold any samples. */
static const uint16_t plain_steps[] GLCD_FLASH = {5,   10,   20,   50,   100,   200,
                                                  500, 1000, 2000, 5000, 10000, 20000};

/* Where a mark lies, which counts steps from 0, or else the limit that it lies beyond. */
static int16_t place_of(int mark, int16_t step)
{
    int32_t place = (int32_t)mark * step;
    return (int16_t)(place == (int16_t)place ? place : mark < 0 ? INT16_MIN : INT16_MAX);
}

/* Moves the ends out to those of the finest scale of plain numbers that holds them. */
static void round_out(glcd_chart_scale *scale)
{
    const uint16_t *next = plain_steps;
    int16_t step;
    int low;
    int high;
    do {
        step = (int16_t)glcd_flash_word(next++);
        low = scale->min / step - (scale->min % step < 0);
        high = scale->max / step + (scale->max % step > 0);
    } while (high - low > MOST_STEPS);

    /* A flat signal gets a step on each side, but no sign that it lacks. */
    while (high - low < 2) {
        if (high != 0 || low == 0) {
            high++;
        }
        if (low != 0) {
            low--;
        }
    }
    scale->steps = (uint8_t)(high - low);
    scale->min = place_of(low, step);
    scale->max = place_of(high, step);
    if (scale->min == INT16_MIN || scale->max == INT16_MAX) {
        scale->steps = 1;
    }
}

/* Moves an end to the value if that lies outside. Such a scale has no steps until it is rounded. */
static void widen(glcd_chart_scale *scale, int16_t value)
{
    if (value < scale->min) {
        scale->min = value;
        scale->steps = 0;
    }
    if (value > scale->max) {
        scale->max = value;
        scale->steps = 0;
    }
}

static uint16_t length_of(const glcd_chart_scale *scale)
{
    return (uint16_t)((uint16_t)scale->max - (uint16_t)scale->min);
}

/* The finest scale for the samples and the included values, of which there must be some. */
static void find_finest(const glcd_chart *chart, glcd_chart_scale *scale)
{
    scale->min = chart->included.min;
    scale->max = chart->included.max;
    for (uint16_t i = 0; i < chart->wave.count; i++) {
        widen(scale, chart->wave.samples[i]);
    }
    round_out(scale);
}

glcd_status glcd_chart_init(glcd_chart *chart, int16_t *samples, size_t capacity)
{
    *chart = (glcd_chart){.included = {INT16_MAX, INT16_MIN}};
    return glcd_waveform_init(&chart->wave, samples, capacity);
}

void glcd_chart_include(glcd_chart *chart, int16_t low, int16_t high)
{
    chart->included =
        low < high ? (glcd_waveform_range){low, high} : (glcd_waveform_range){high, low};
    widen(&chart->scale, low);
    widen(&chart->scale, high);
    if (chart->scale.steps == 0) {
        find_finest(chart, &chart->scale);
        chart->still_samples = 0;
    }
}

void glcd_chart_add(glcd_chart *chart, int16_t sample)
{
    glcd_chart_scale *scale = &chart->scale;
    if (chart->wave.capacity == 0) {
        return;
    }
    glcd_waveform_add(&chart->wave, sample);
    if (scale->steps == 0) {
        scale->min = scale->max = sample;
    }

    /* It grows from the scale that it has, so a signal that swings cannot push it to and fro. */
    widen(scale, sample);
    if (scale->steps == 0) {
        round_out(scale);
        chart->still_samples = 0;
    }
    if (chart->still_samples <= chart->wave.capacity / 2) {
        chart->still_samples++;
        return;
    }
    glcd_chart_scale finest;
    find_finest(chart, &finest);
    if (length_of(&finest) < length_of(scale) / 2) {
        *scale = finest;
        chart->still_samples = 0;
    }
}
