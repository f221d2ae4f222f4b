/*
 * A screen of several pages, which the arrows or the knob flip. A mark shows which one is up.
 *
 *     static glcd_pages pages = {.count = 3, .draw = draw_page, .update = update_home};
 *     static const glcd_screen home = {glcd_pages_draw, glcd_pages_update, &pages};
 */
#ifndef GLCDKIT_PAGES_H
#define GLCDKIT_PAGES_H

#include <glcdkit/input.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

typedef struct glcd_pages {
    uint8_t count;
    /* `area` is what the mark leaves: all but 4 rows of pixels, or all but a column of cells. */
    void (*draw)(glcd_surface *s, glcd_area area, uint8_t page, void *state);
    glcd_update_fn *update; /* gets each event, but no arrow; may be NULL */
    void *state;            /* for these two */
    uint8_t page;           /* from 0; you may set it */
} glcd_pages;

/* A draw and an update function, whose state is the glcd_pages. */
void glcd_pages_draw(glcd_surface *s, void *pages);
void glcd_pages_update(void *pages, glcd_event event);

GLCD_END_DECLS

#endif
