/*
 * A graph of the latest samples: a chart that rolls, or an oscilloscope with a trigger.
 *
 *     static int16_t samples[128];
 *     glcd_waveform_init(&wave, samples, GLCD_COUNT(samples));
 *     glcd_waveform_add(&wave, reading);
 *     glcd_waveform_draw(s, glcd_area_of(0, 0, 128, 64), &wave, NULL);
 *
 * The buffer always spans the width of the area. Where samples share a column it shows the lowest
 * and the highest of them, so that no peak is lost.
 *
 * On a character panel a line takes a CGRAM slot for each cell, so it needs an area of 8 cells or
 * fewer. Otherwise each column of cells is a bar that rises to its highest sample. Bars share 8
 * slots in a single row, and 4 in more.
 */
#ifndef GLCDKIT_WAVEFORM_H
#define GLCDKIT_WAVEFORM_H

#include <glcdkit/private/widgets.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

typedef enum glcd_trigger_edge {
    GLCD_TRIGGER_NONE, /* rolls, the newest sample on the right */
    GLCD_TRIGGER_RISING,
    GLCD_TRIGGER_FALLING
} GLCD_ONE_BYTE glcd_trigger_edge;

/* The zero value is no trigger. */
typedef struct glcd_trigger {
    glcd_trigger_edge edge;
    int16_t level;       /* that the edge crosses */
    uint16_t hysteresis; /* the signal must first be more than this far on the other side */
    bool wait;           /* for the edge, however long; else for one buffer of samples at most */
} glcd_trigger;

/* The members are private. */
typedef struct glcd_waveform {
    int16_t *samples;
    uint16_t capacity, count, next;
    uint16_t waited;
    glcd_trigger trigger;
    bool armed;
    /* Set by the calls that need them, so that other programs link neither. */
    bool (*starts_sweep)(struct glcd_waveform *wave, int16_t sample);
    bool (*plot_quickly)(const struct glcd_private_plot *plot);
} glcd_waveform;

/* It starts empty, and rolls. No buffer, or a capacity outside 1 to 16,383, is GLCD_BAD_SETUP. */
glcd_status glcd_waveform_init(glcd_waveform *wave, int16_t *samples, size_t capacity);

/*
 * Spends flash on speed, after glcd_waveform_init: on an AVR, a line that has exactly one sample
 * for each column of pixels is then drawn by a loop of its own. The picture is the same.
 */
void glcd_waveform_use_fast_plotter(glcd_waveform *wave);

/*
 * Empties the graph. With an edge, each sweep starts there and overwrites the last from the left,
 * so that a periodic signal stands still. NULL makes it roll again.
 */
void glcd_waveform_set_trigger(glcd_waveform *wave, const glcd_trigger *trigger);

/* Takes the same short time for any buffer. True if the sample ends a sweep, or a round of one. */
bool glcd_waveform_add(glcd_waveform *wave, int16_t sample);

typedef struct glcd_waveform_range {
    int16_t min, max;
} glcd_waveform_range;

/* The lowest and the highest sample; both 0 if there is none. */
GLCD_PURE glcd_waveform_range glcd_waveform_measure(const glcd_waveform *wave);

typedef enum glcd_waveform_mode {
    GLCD_WAVEFORM_LINE,
    GLCD_WAVEFORM_BARS /* from 0, or from the edge that is nearest to it */
} GLCD_ONE_BYTE glcd_waveform_mode;

/* NULL or the zero value is a line that fills the height, with no grid. */
typedef struct glcd_waveform_options {
    int16_t min, max; /* at the bottom and the top; the scale is automatic unless min < max */
    glcd_waveform_mode mode;
    uint8_t grid_columns, grid_rows; /* parted by dotted lines; not on a character panel */
} glcd_waveform_options;

/* A sample beyond the scale is drawn at its edge. */
GLCD_INLINE void glcd_waveform_draw(glcd_surface *s, glcd_area area, const glcd_waveform *wave,
                                    const glcd_waveform_options *options)
{
    GLCD_PRIVATE_OPTIONS(glcd_waveform_options, chosen, options);
    bool bars = chosen.mode == GLCD_WAVEFORM_BARS;
    glcd_private_graph graph = {chosen.min < chosen.max ? NULL : glcd_private_fit_scale,
                                chosen.grid_columns ? glcd_private_grid
                                : chosen.grid_rows  ? glcd_private_grid_rows
                                                    : NULL,
                                bars ? glcd_private_bars_in_pixels : glcd_private_line_in_pixels,
                                wave,
                                chosen.min,
                                chosen.max,
                                chosen.grid_columns,
                                chosen.grid_rows};
    if (glcd_has_cells(s)) {
        bars |= glcd_private_is_too_large_for_line(area);
        graph.look = bars ? glcd_private_bars_in_cells : glcd_private_line_in_cells;
        graph.draw_grid = NULL;
    }
    glcd_private_waveform_draw(s, area.x, area.y, area.width, area.height, &graph);
}

GLCD_END_DECLS

#endif
