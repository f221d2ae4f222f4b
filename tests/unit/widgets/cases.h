/* Every widget on seeded random and degenerate input, which is the same on the host and on an AVR.
 */
#ifndef WIDGETS_CASES_H
#define WIDGETS_CASES_H

#include <glcdkit.h>

/* Draws a widget whose content follows from the seed alone. */
typedef void widget_fn(glcd_surface *s, glcd_area area, uint32_t *seed);

/* clang-format off */
#define ALL_WIDGETS(X) \
    X(progress) X(dial) X(battery) X(status_bar) X(big_number) X(marquee) X(message) X(waveform) \
    X(scope) X(chart) X(menu)
/* clang-format on */

#define DECLARE_CASE(name) widget_fn any_##name;
ALL_WIDGETS(DECLARE_CASE)

/* Mostly on a panel of 128x64, and sometimes at the ends of int16_t. */
glcd_area any_area(uint32_t *seed);

#endif
