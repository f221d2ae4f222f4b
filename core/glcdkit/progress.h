/*
 * A progress bar.
 *
 *     glcd_progress_draw(s, glcd_area_of(0, 48, 120, 8), percent, NULL);
 *
 * On a character panel it grows by one column (or row) of dots at a time. Bars of one size take one
 * CGRAM slot each, and share two more.
 */
#ifndef GLCDKIT_PROGRESS_H
#define GLCDKIT_PROGRESS_H

#include <glcdkit/private/widgets.h>
#include <glcdkit/text.h>

GLCD_BEGIN_DECLS

/*
 * NULL or the zero value is a horizontal bar from 0 to 100. On pixels, a bar with a label should be
 * at least 6 pixels higher than the font.
 */
typedef struct glcd_progress_options {
    int32_t min, max;      /* any range; both 0 for 0 to 100 */
    bool vertical;         /* grows from the bottom */
    const glcd_font *font; /* for the label */
    glcd_string label; /* inverted over the fill; on a character panel, after or above the bar */
} glcd_progress_options;

/* The bar is full only once `value` has reached the maximum. */
GLCD_INLINE void glcd_progress_draw(glcd_surface *s, glcd_area area, int32_t value,
                                    const glcd_progress_options *options)
{
    GLCD_PRIVATE_OPTIONS(glcd_progress_options, chosen, options);
    glcd_private_progress_draw(s, area.x, area.y, area.width, area.height, value, &chosen,
                               chosen.font ? glcd_private_progress_label : NULL,
                               GLCD_PRIVATE_SCALE(chosen));
}

GLCD_END_DECLS

#endif
