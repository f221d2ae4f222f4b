#include <display/frame.h>
#include <display/watchdog.h>
#include <surface/band.h>

#define USUAL_STEP_BYTES 64

#ifdef GLCD_PRIVATE_TELLS_FRAMES
void (*glcd_private_on_frame)(bool starts);
#endif

glcd_status glcd_display_init(glcd_display *display, const glcd_driver *driver, int16_t width,
                              int16_t height, uint8_t *buffer, size_t size)
{
    glcd_private_pixels = GLCD_PRIVATE_USED;
    return glcd_private_display_init(display, driver, width, height, buffer, size);
}

glcd_status glcd_private_display_init(glcd_display *display, const glcd_driver *driver,
                                      int16_t width, int16_t height, uint8_t *buffer, size_t size)
{
    *display = (glcd_display){.driver = driver,
                              .draw_band = glcd_private_draw_upright,
                              .send = driver->send,
                              .step_bytes = USUAL_STEP_BYTES};
    if (!buffer || width <= 0 || width > GLCD_MAX_SIZE || height <= 0 || height > GLCD_MAX_SIZE ||
        size < (size_t)width) {
        return GLCD_BAD_SETUP;
    }
    display->buffer = buffer;
    display->buffer_size = size < UINT16_MAX ? (uint16_t)size : UINT16_MAX;
    display->width = width;
    display->height = height;
    display->pages = (uint8_t)((uint16_t)(height + 7) / 8);
    uint16_t pages = display->buffer_size / (uint16_t)width;
    display->band_pages = (uint8_t)(pages < display->pages ? pages : display->pages);
    display->stale = true;
    return GLCD_OK;
}

glcd_status glcd_display_start(glcd_display *display)
{
    glcd_display_lose(display);
    return glcd_private_begin_frame(display);
}

glcd_status glcd_private_prepare_frame(glcd_display *display)
{
    display->band_end = 0;
    display->frame_is_new = true;
    if (display->band_pages == 0) {
        return GLCD_BAD_SETUP;
    }
    glcd_setup how = GLCD_SETUP_MODES;
    if (display->lost) {
        how = GLCD_SETUP_ALL;
        display->stale = true;
    } else if (!display->modes_due && display->healing != 1) {
        return GLCD_OK;
    }
    glcd_status status = display->driver->set_up(display, how);
    display->modes_due = status == GLCD_MORE;
    if (status == GLCD_MORE) {
        display->set_up_step++;
    } else {
        display->set_up_step = 0;
        display->lost = status;
    }
    return status;
}

glcd_status glcd_private_begin_frame(glcd_display *display)
{
    glcd_status status;
    while ((status = glcd_private_prepare_frame(display)) == GLCD_MORE) {
        feed_watchdog();
    }
    return status;
}

void glcd_private_draw_upright(glcd_display *display, uint8_t page, uint8_t pages,
                               glcd_draw_fn *draw, void *state)
{
    glcd_surface s = {0};
    s.buffer = display->buffer;
    s.width = display->width;
    s.height = display->height;
    s.has_cells = glcd_display_has_cells(display);
    open_band(&s, page, pages);
    clear_band(&s);
    draw(&s, state);
}

glcd_status glcd_private_send_page(glcd_display *display, const uint8_t *pixels, uint8_t page)
{
    glcd_span span = {pixels, NULL, 0, (uint16_t)display->width, page};
    return display->send(display, &span);
}

glcd_status glcd_private_send(glcd_display *display, glcd_span *span)
{
    return display->lost = display->send(display, span);
}

glcd_status glcd_private_finish(glcd_display *display, uint16_t budget)
{
    glcd_status status;
    do {
        glcd_status (*finish)(glcd_display *, uint16_t) = display->driver->finish;
        if (!finish) {
            return GLCD_OK;
        }
        status = finish(display, budget);
    } while (status == GLCD_MORE && budget == GLCD_NO_BUDGET);
    if (status != GLCD_MORE) {
        display->lost = status;
    }
    return status;
}

glcd_status glcd_render(glcd_display *display, glcd_draw_fn *draw, void *state)
{
    if (takes_no_frames(display)) {
        return GLCD_OK;
    }
    TELL_FRAME();
    glcd_status status = glcd_private_begin_frame(display);
    uint8_t band_end = 0;
    const uint8_t *pixels = NULL;
    for (uint8_t page = 0; status == GLCD_OK; page++) {
        if (page == display->pages) {
            note_whole_frame(display);
            return glcd_private_finish(display, GLCD_NO_BUDGET);
        }
        if (page == band_end) {
            uint8_t pages = band_size(display, page, display->pages);
            band_end = (uint8_t)(page + pages);
            display->draw_band(display, page, pages, draw, state);
            pixels = display->buffer;
        }
        status = display->lost = glcd_private_send_page(display, pixels, page);
        pixels += display->width;
    }
    return status;
}

glcd_status glcd_recover(glcd_display *display, glcd_draw_fn *draw, void *state)
{
    glcd_display_lose(display);
    return glcd_render(display, draw, state);
}

int16_t glcd_display_width(const glcd_display *display)
{
    return (int16_t)(display->orientation & SWAP_AXES ? display->height : display->width);
}

int16_t glcd_display_height(const glcd_display *display)
{
    return (int16_t)(display->orientation & SWAP_AXES ? display->width : display->height);
}
