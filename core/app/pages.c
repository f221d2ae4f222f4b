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
    rest->height = (int16_t)(rest->height - (THICK + 1));
    uint8_t pitch = (uint8_t)smaller((int)((unsigned)rest->width / count), DASH_PITCH);
    uint8_t gap = pitch / (DASH_PITCH / DASH_GAP);
    int x = (rest->width - count * pitch + gap) >> 1;
    for (uint8_t i = 0; i < count; i++, x += pitch) {
        bool is_up = i == page;
        glcd_fill_rect(s, (int16_t)x, (int16_t)(rest->height + 2 - is_up), (int16_t)(pitch - gap),
                       is_up ? THICK : 1);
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
