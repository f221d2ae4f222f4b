/* Finds changes from a copy of what the panel shows. */
#include <display/frame.h>

static glcd_status send_changes(glcd_display *display, glcd_span *span)
{
    uint8_t *shadow = display->shadow + span->page * (uint16_t)display->width;
    if (is_distrusted(display, span->page)) {
        __builtin_memcpy(shadow + span->column, span->pixels + span->column,
                         (size_t)(span->end - span->column));
        return display->driver->send(display, span);
    }
    span->shadow = shadow;
    if (display->run_reach == GLCD_PRIVATE_OWN_RUNS && !glcd_private_skip_unchanged(span)) {
        return GLCD_OK;
    }
    if (display->run_reach == 0 || display->run_reach == GLCD_PRIVATE_OWN_RUNS) {
        return display->driver->send(display, span);
    }
    glcd_status status = GLCD_OK;
    glcd_run run;
    while (status == GLCD_OK && glcd_next_run(span, (uint8_t)(display->run_reach - 1), &run)) {
        glcd_span changed = {span->pixels, NULL, run.column, span->column, span->page};
        status = display->driver->send(display, &changed);
    }
    return status;
}

glcd_status glcd_set_shadow(glcd_display *display, uint8_t *shadow, size_t size)
{
    if (shadow && size < display->pages * (size_t)display->width) {
        return GLCD_BAD_SETUP;
    }
    track_changes(display, shadow, send_changes);
    return GLCD_OK;
}
