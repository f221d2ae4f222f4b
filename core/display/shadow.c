/* Finds changes from a copy of what the panel shows. */
#include <display/frame.h>
#include <tuning/compiler.h>

static glcd_status send_changes(glcd_display *display, glcd_span *span)
{
    HOLD_IN_BASE(display);
    uint8_t *shadow = display->shadow + span->page * (uint16_t)display->width;
    uint8_t reach = display->run_reach;
    bool is_trusted = !is_distrusted(display, span->page);
    HOLD_IN_BASE(span);
    uint16_t end = span->end;
    for (;;) {
        span->shadow = shadow;
        bool driver_compares = is_trusted;
        if (is_trusted && reach != 0) {
            if (!glcd_private_skip_unchanged(span)) {
                return GLCD_OK;
            }
            if (reach != GLCD_PRIVATE_OWN_RUNS) {
                glcd_private_cut_to_run(span, (uint8_t)(reach - 1));
                driver_compares = false;
            }
        }
        if (!driver_compares) {
            glcd_private_copy_to_shadow(span);
            span->shadow = NULL;
        }
        uint16_t next = span->end;
        glcd_status status = display->driver->send(display, span);
        if (status != GLCD_OK || next == end) {
            return status;
        }
        span->column = next;
        span->end = end;
    }
}

glcd_status glcd_set_shadow(glcd_display *display, uint8_t *shadow, size_t size)
{
    if (shadow && size < display->pages * (size_t)display->width) {
        return GLCD_BAD_SETUP;
    }
    track_changes(display, shadow, send_changes);
    return GLCD_OK;
}
