#include <shapes/oval.h>

/* False if there is nothing to draw. */
static bool fit_corners(oval *o, glcd_area area, int16_t radius, glcd_private_body body)
{
    int16_t shorter = (int16_t)(area.width < area.height ? area.width : area.height);
    if (shorter <= 0) {
        return false;
    }
    int16_t most = (int16_t)((uint16_t)(shorter - 1) / 2);
    o->rx = o->ry = radius = (int16_t)(radius < 0 ? 0 : (radius < most ? radius : most));
    o->cx = (int32_t)area.x + radius;
    o->cy = (int32_t)area.y + radius;
    o->gap_x = (int16_t)(area.width - 1 - 2 * radius);
    o->gap_y = (int16_t)(area.height - 1 - 2 * radius);
    o->filled = body;
    return true;
}

void glcd_private_small_corners(glcd_surface *s, glcd_area area, int16_t radius,
                                glcd_private_body body)
{
    oval o;
    if (!fit_corners(&o, area, radius, body)) {
        return;
    }
    if (o.rx || o.filled) {
        glcd_private_draw_round_oval(s, &o);
    } else {
        glcd_outline_area(s, area);
    }
}

void glcd_private_large_corners(glcd_surface *s, glcd_area area, int16_t radius,
                                glcd_private_body body)
{
    oval o;
    if (fit_corners(&o, area, radius, body)) {
        glcd_private_draw_large_oval(s, &o, glcd_private_circle_half_width);
    }
}
