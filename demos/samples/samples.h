/* One sample of each widget: for glcd-widgets, the pictures in the docs, and the benchmark. */
#ifndef DEMOS_SAMPLES_H
#define DEMOS_SAMPLES_H

#include <glcdkit.h>

/* X(name, summary) for each. Sample `name` is drawn by draw_name. */
#define ALL_SAMPLES(X)                                                                             \
    X(progress, "Progress bar with a label")                                                       \
    X(level, "Upright progress bar")                                                               \
    X(menu, "Menu with every kind of row")                                                         \
    X(waveform, "Waveform, 128 samples on a grid")                                                 \
    X(bars, "Waveform, 16 samples as bars")                                                        \
    X(marquee, "Marquee")                                                                          \
    X(dial, "Dial with a label")                                                                   \
    X(battery, "Battery")                                                                          \
    X(status, "Status bar")                                                                        \
    X(message, "Message box")                                                                      \
    X(number, "Big number")                                                                        \
    X(sprite, "Sprite with a mask")                                                                \
    X(chart, "Chart, 96 samples")

#define DECLARE_SAMPLE(name, summary) glcd_draw_fn draw_##name;
ALL_SAMPLES(DECLARE_SAMPLE)

/* Call it first. The samples share their state, and need none passed. */
void samples_start(void);
glcd_update_fn samples_update;

#endif
