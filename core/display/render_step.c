#include <display/frame.h>

static glcd_status send_columns(glcd_display *display, uint16_t count)
{
    uint16_t width = (uint16_t)display->width;
    glcd_span span = {display->buffer + (uint8_t)(display->page - display->band_page) * width, NULL,
                      display->column, (uint16_t)(display->column + count), display->page};
    display->column = (uint8_t)span.end;
    if (span.end == width) {
        display->column = 0;
        display->page++;
    }
    return display->send(display, &span);
}

static glcd_status send_some(glcd_display *display, uint16_t budget)
{
    while (budget && display->page < display->band_end) {
        uint16_t count = (uint16_t)(display->width - display->column);
        if (count > budget) {
            count = budget;
        }
        budget = (uint16_t)(budget - count);
        glcd_status status = display->lost = send_columns(display, count);
        if (status != GLCD_OK) {
            return status;
        }
    }
    if (display->page < display->pages) {
        return GLCD_MORE;
    }
    note_whole_frame(display);
    return display->driver->finish ? GLCD_MORE : GLCD_OK;
}

static glcd_status step(glcd_display *display, glcd_draw_fn *draw, void *state, uint16_t budget)
{
    if (display->band_end == 0) {
        glcd_status status = glcd_private_prepare_frame(display);
        if (status != GLCD_OK) {
            return status;
        }
        display->page = 0;
        display->column = 0;
    }
    if (display->page == display->pages) {
        return glcd_private_finish(display, budget);
    }
    if (display->page < display->band_end) {
        return send_some(display, budget);
    }
    uint8_t pages = band_size(display, display->page, display->pages);
    display->band_page = display->page;
    display->band_end = (uint8_t)(display->page + pages);
    display->draw_band(display, display->page, pages, draw, state);
    return GLCD_MORE;
}

glcd_status glcd_render_step(glcd_display *display, glcd_draw_fn *draw, void *state,
                             uint16_t budget)
{
    if (takes_no_frames(display)) {
        return GLCD_OK;
    }
    TELL_FRAME();
    glcd_status status = step(display, draw, state, budget ? budget : 1);
    if (status != GLCD_MORE) {
        display->band_end = 0;
    }
    return status;
}
