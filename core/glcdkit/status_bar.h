/*
 * A status bar: a title on the left; a note and a battery on the right. Give it the height of the
 * font and 2 pixels more, or one row of a character panel, where it has no rule and no ground. On
 * pixels, its text stands 2 pixels in from its ends.
 */
#ifndef GLCDKIT_STATUS_BAR_H
#define GLCDKIT_STATUS_BAR_H

#include <glcdkit/battery.h>
#include <glcdkit/text.h>

GLCD_BEGIN_DECLS

/* Any part may be left out. */
typedef struct glcd_status_bar {
    glcd_string title;           /* cut short where it would run into the rest */
    glcd_string note;            /* such as the time */
    const glcd_battery *battery; /* or NULL */
    bool inverted;               /* on a solid ground, in place of a rule below */
} glcd_status_bar;

GLCD_INLINE void glcd_status_bar_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                                      const glcd_status_bar *bar)
{
    glcd_status_bar copy = *bar;
    glcd_private_status_bar_draw(s, area.x, area.y, area.width, area.height, font, &copy,
                                 copy.battery ? glcd_private_bar_battery : NULL);
}

GLCD_END_DECLS

#endif
