/*
 * A dial gauge: a needle on a scale of 240 degrees. An area of 4 by 3 fits it best. A character
 * panel has too few CGRAM slots for one, and shows a progress bar in its place.
 */
#ifndef GLCDKIT_DIAL_H
#define GLCDKIT_DIAL_H

#include <glcdkit/progress.h>

GLCD_BEGIN_DECLS

/* NULL or the zero value is a scale from 0 to 100 in 4 parts. */
typedef struct glcd_dial_options {
    int32_t min, max;      /* any range; both 0 for 0 to 100 */
    uint8_t divisions;     /* of the scale, by tick marks; 0 for 4 */
    const glcd_font *font; /* for the label */
    glcd_string label;     /* under the hub */
} glcd_dial_options;

GLCD_INLINE void glcd_dial_draw(glcd_surface *s, glcd_area area, int32_t value,
                                const glcd_dial_options *options)
{
    GLCD_PRIVATE_OPTIONS(glcd_dial_options, chosen, options);
    if (glcd_has_cells(s)) {
        glcd_progress_options bar = {chosen.min, chosen.max, false, chosen.font, chosen.label};
        glcd_progress_draw(s, area, value, &bar);
    } else {
        glcd_private_dial_draw(s, area.x, area.y, area.width, area.height, value, &chosen,
                               chosen.font ? glcd_private_dial_label : NULL,
                               GLCD_PRIVATE_SCALE(chosen));
    }
}

GLCD_END_DECLS

#endif
