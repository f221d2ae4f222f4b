/* Band, origin and clip window. They are folded into the two axes here, and nowhere else read. */
#include <surface/band.h>

void glcd_private_narrow_axis(glcd_private_axis *axis, int32_t low, int32_t high)
{
    if (low > axis->high || high < axis->low || low > high) {
        axis->low = INT16_MAX;
        axis->high = INT16_MIN;
        return;
    }
    if (low > axis->low) {
        axis->low = (int16_t)low;
    }
    if (high < axis->high) {
        axis->high = (int16_t)high;
    }
}

/*
 * Widens the margins until only `size` pixels from `at` on are left between them, and returns where
 * `at` lies in the frame. That can only wrap around where nothing is left.
 */
static NO_INLINE int16_t cut_margins(uint8_t margins[2], int16_t at, int16_t size, int16_t origin)
{
    HOLD_IN_BASE(margins);
    int16_t start = moved(origin, (uint16_t)at);
    bool wraps = ((start ^ origin) & (start ^ at)) < 0;
    if (wraps || size <= 0 || start >= GLCD_MAX_SIZE || start <= -size) {
        margins[0] = margins[1] = UINT8_MAX;
        return start;
    }
    if (start >= 0 && (uint8_t)start > margins[0]) {
        margins[0] = (uint8_t)start;
    }
    uint16_t last = (uint16_t)((uint16_t)start + (uint16_t)size - 1);
    if (last < GLCD_MAX_SIZE && (uint8_t)~last > margins[1]) {
        margins[1] = (uint8_t)~last;
    }
    return start;
}

static NO_INLINE void update_axis(glcd_private_axis *axis, const glcd_private_extent *band,
                                  int16_t origin, uint8_t before, uint8_t after)
{
    HOLD_IN_BASE(band);
    uint8_t first = band->first > before ? band->first : before;
    uint8_t last = (uint8_t)~after;
    last = band->last < last ? band->last : last;
    uint8_t to_buffer = (uint8_t)((uint8_t)origin - band->start);
    int16_t low = (int16_t)distance(origin, first);
    int16_t high = (int16_t)distance(origin, last);
    /* From a far negative origin, the frame's last pixels have no coordinate. */
    if (first > last || (origin & low) < 0) {
        low = INT16_MAX;
        high = INT16_MIN;
    } else if ((origin & high) < 0) {
        high = INT16_MAX;
    }
    HOLD_IN_BASE(axis);
    *axis = (glcd_private_axis){low, high, to_buffer};
}

NO_INLINE void glcd_private_update_axes(glcd_surface *s)
{
    HOLD_IN_BASE(s);
    const glcd_view *view = &s->view;
    drop_shortcut(s);
    update_axis(&s->x, &s->band.x, view->origin_x, view->margin_x[0], view->margin_x[1]);
    update_axis(&s->y, &s->band.y, view->origin_y, view->margin_y[0], view->margin_y[1]);
}

void glcd_set_band(glcd_surface *s, uint8_t first_page, uint8_t pages)
{
    s->band.pages = pages < GLCD_MAX_SIZE / 8 ? pages : GLCD_MAX_SIZE / 8;
    s->band.y = extent_of((int16_t)(first_page * 8), (int16_t)(s->band.pages * 8), s->height);
    glcd_private_update_axes(s);
}

static void drop_clip(glcd_view *view)
{
    view->margin_x[0] = view->margin_x[1] = view->margin_y[0] = view->margin_y[1] = 0;
}

void glcd_narrow_clip(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height)
{
    HOLD_IN_BASE(s);
    cut_margins(s->view.margin_x, x, width, s->view.origin_x);
    cut_margins(s->view.margin_y, y, height, s->view.origin_y);
    glcd_private_update_axes(s);
}

void glcd_set_clip(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height)
{
    drop_clip(&s->view);
    glcd_narrow_clip(s, x, y, width, height);
}

void glcd_reset_clip(glcd_surface *s)
{
    drop_clip(&s->view);
    glcd_private_update_axes(s);
}

void glcd_set_origin(glcd_surface *s, int16_t x, int16_t y)
{
    s->view.origin_x = x;
    s->view.origin_y = y;
    glcd_private_update_axes(s);
}

void glcd_enter(glcd_surface *s, glcd_area area)
{
    HOLD_IN_BASE(s);
    s->view.origin_x = cut_margins(s->view.margin_x, area.x, area.width, s->view.origin_x);
    s->view.origin_y = cut_margins(s->view.margin_y, area.y, area.height, s->view.origin_y);
    glcd_private_update_axes(s);
}

void glcd_restore(glcd_surface *s, const glcd_view *view)
{
    HOLD_IN_BASE(s);
    s->view = *view;
    glcd_set_ink(s, s->view.ink);
    glcd_private_update_axes(s);
}

bool glcd_is_visible(const glcd_surface *s, glcd_area area)
{
    return !is_empty(glcd_private_clip(&s->y, area.y, area.height)) &&
           !is_empty(glcd_private_clip(&s->x, area.x, area.width));
}
