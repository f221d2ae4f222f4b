/*
 * A waveform that rolls, with axes and a labelled scale that finds itself.
 *
 *     static int16_t samples[96];
 *     glcd_chart_init(&chart, samples, GLCD_COUNT(samples));
 *     glcd_chart_add(&chart, tenths);
 *     glcd_chart_options options = {.decimals = 1, .unit = GLCD_STR("°C")};
 *     glcd_chart_draw(s, area, font, &chart, &options);
 *
 * The scale has two to four steps of 5, 10, 20, 50, 100 and so on. It grows as soon as a sample
 * needs that. It shrinks only to less than half, and only after it has stood still for half a
 * buffer of samples, so noise does not move it.
 *
 * On a character panel the samples are bars, and the chart takes 5 CGRAM slots, or 8 in a single
 * row.
 */
#ifndef GLCDKIT_CHART_H
#define GLCDKIT_CHART_H

#include <glcdkit/text.h>
#include <glcdkit/waveform.h>

GLCD_BEGIN_DECLS

/* Where a plain number would lie beyond int16_t, the scale ends at that limit and has one step. */
typedef struct glcd_chart_scale {
    int16_t min, max;
    uint8_t steps; /* 0 while there is nothing to show */
} glcd_chart_scale;

typedef struct glcd_chart {
    glcd_waveform wave;     /* you may read it, as with glcd_waveform_measure */
    glcd_chart_scale scale; /* likewise */
    /* Private: */
    glcd_waveform_range included;
    uint16_t still_samples; /* since the scale changed */
} glcd_chart;

/* It starts empty. The buffer is as for glcd_waveform_init. */
glcd_status glcd_chart_init(glcd_chart *chart, int16_t *samples, size_t capacity);

/* Keeps these two values on the scale from now on, such as 0 and a set point. */
void glcd_chart_include(glcd_chart *chart, int16_t low, int16_t high);

/* It may look through all the samples, so do not call it from an interrupt. */
void glcd_chart_add(glcd_chart *chart, int16_t sample);

/* NULL or the zero value is a line, on a scale of whole numbers. */
typedef struct glcd_chart_options {
    glcd_waveform_mode mode;
    uint8_t decimals; /* the samples count tenths (1), hundredths (2), and so on */
    glcd_string unit;
    glcd_string oldest, newest; /* under the two ends of the time axis, such as "-1 h" and "now" */
} glcd_chart_options;

/* Private: the call below names one of these, so that a program links only the look it uses. */
struct glcd_private_box;
typedef void glcd_private_chart_look(struct glcd_private_box *b, const glcd_chart *chart);
glcd_private_chart_look glcd_private_chart_line, glcd_private_chart_bars;
void glcd_private_chart_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                             const glcd_chart *chart, const glcd_chart_options *options,
                             glcd_private_chart_look *look);

/* Labels that the area has no room for are left out. glcd_font_tiny suits a pixel panel. */
GLCD_INLINE void glcd_chart_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                                 const glcd_chart *chart, const glcd_chart_options *options)
{
    glcd_chart_options plain;
    if (options == NULL) {
        __builtin_memset(&plain, 0, sizeof plain);
        options = &plain;
    }
    bool bars = glcd_has_cells(s) || options->mode == GLCD_WAVEFORM_BARS;
    glcd_private_chart_draw(s, area, font, chart, options,
                            bars ? glcd_private_chart_bars : glcd_private_chart_line);
}

GLCD_END_DECLS

#endif
