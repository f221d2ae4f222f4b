#include <glcdkit/layout.h>
#include <glcdkit/look.h>
#include <glcdkit/pages.h>
#include <widgets/box.h>
#include <widgets/steps.h>

/* On pixels each page has a dash at the bottom, and that of the page that is up is thicker. */
#define DASH_PITCH 9
#define DASH_GAP 3
#define THICK 3

static void draw_dashes(glcd_surface *s, glcd_area *rest, uint8_t page, uint8_t count)
{
    glcd_area strip = glcd_cut_bottom(rest, THICK + 1);
    int pitch = smaller(strip.width / count, DASH_PITCH);
    int gap = pitch * DASH_GAP / DASH_PITCH;
    int x = (strip.width - count * pitch + gap) / 2;
    for (uint8_t i = 0; i < count; i++, x += pitch) {
        glcd_fill_rect(s, (int16_t)x, (int16_t)(strip.y + (i == page ? 1 : 2)),
                       (int16_t)(pitch - gap), i == page ? THICK : 1);
    }
}

void glcd_pages_draw(glcd_surface *s, void *pages)
{
    const glcd_pages *self = pages;
    glcd_area rest = glcd_frame_area(s);
    uint8_t page = self->page < self->count ? self->page : 0;
    if (glcd_has_cells(s)) {
        glcd_scroll_bar_draw(s, &rest, page, self->count, 1);
    } else if (self->count > 1) {
        draw_dashes(s, &rest, page, self->count);
    }
    self->draw(s, rest, page, self->state);
}

void glcd_pages_update(void *pages, glcd_event event)
{
    glcd_pages *self = pages;
    if (self->page >= self->count) {
        self->page = 0;
    }
    if (is_arrow(event.button) && self->count > 0) {
        self->page = (uint8_t)glcd_private_next_index(self->page, (uint8_t)(self->count - 1),
                                                      moves_on(event.button), 0);
        event.button = GLCD_BUTTON_NONE;
    }
    if (self->update != NULL) {
        self->update(self->state, event);
    }
}
