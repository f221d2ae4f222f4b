/*
 * A battery symbol of any size from 5x7. It lies down in a wide area and stands up in a tall one.
 * On a character panel it is one row high: one CGRAM slot in a single cell, and up to five in more.
 */
#ifndef GLCDKIT_BATTERY_H
#define GLCDKIT_BATTERY_H

#include <glcdkit/private/widgets.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

typedef struct glcd_battery {
    uint8_t percent; /* any charge above 0 shows; more than 100 counts as 100 */
    bool charging;   /* adds a bolt, which takes the place of the level in a small symbol */
} glcd_battery;

GLCD_INLINE void glcd_battery_draw(glcd_surface *s, glcd_area area, glcd_battery battery)
{
    glcd_private_battery_draw(s, area.x, area.y, area.width, area.height, battery.percent,
                              battery.charging ? glcd_private_any_bolt : NULL);
}

GLCD_END_DECLS

#endif
