#include <display/frame.h>
#include <surface/raster.h>

/*
 * Fills the band of a turned display from a whole frame. That band starts off the page grid only
 * where it ends with the frame's last row or above it, so no byte is read past the frame.
 */
static void copy_frame(glcd_surface *s, void *state)
{
    const glcd_surface *frame = state;
    uint8_t shift = s->band.y.start & 7;
    int16_t top = (int16_t)(s->band.y.first - (uint8_t)(s->band.y.first - s->band.y.start));
    uint8_t more = (uint8_t)(s->band.x.last - s->band.x.first);
    uint8_t *to = s->buffer + (uint8_t)(s->band.x.first - s->band.x.start);
    for (uint8_t left = s->band.pages; left > 0; left--, top = (int16_t)(top + 8)) {
        const uint8_t *lower = page_of(frame, (uint8_t)(top + 7)) + s->band.x.first;
        const uint8_t *upper = top < 0 ? lower : page_of(frame, (uint8_t)top) + s->band.x.first;
        uint8_t i = 0;
        do {
            uint16_t both = (uint16_t)((uint16_t)lower[i] << 8 | (top < 0 ? 0 : upper[i]));
            to[i] = (uint8_t)(both >> shift);
        } while (i++ != more);
        to += stride_of(s);
    }
}

static glcd_status send_pages(glcd_display *display, const uint8_t *pixels)
{
    glcd_status status = GLCD_OK;
    for (uint8_t page = 0; status == GLCD_OK && page < display->pages; page++) {
        status = glcd_private_send_page(display, pixels, page);
        pixels += display->width;
    }
    return status;
}

glcd_status glcd_private_show_pixels(glcd_display *display, const uint8_t *pixels)
{
    if (takes_no_frames(display)) {
        return GLCD_OK;
    }
    TELL_FRAME();
    glcd_status status = glcd_private_begin_frame(display);
    if (status == GLCD_OK) {
        status = display->send_frame && !display->shadow ? display->send_frame(display, pixels)
                                                         : send_pages(display, pixels);
        display->lost = status;
    }
    if (status != GLCD_OK) {
        return status;
    }
    note_whole_frame(display);
    return glcd_private_finish(display, GLCD_NO_BUDGET);
}

glcd_status glcd_show(glcd_display *display, const glcd_surface *frame)
{
    if (frame->width != glcd_display_width(display) ||
        frame->height != glcd_display_height(display) || frame->band.y.first != 0 ||
        frame->band.y.last != frame->height - 1) {
        return GLCD_BAD_SETUP;
    }
    if (display->orientation) {
        return frame->buffer == display->buffer ? GLCD_BAD_SETUP
                                                : glcd_render(display, copy_frame, (void *)frame);
    }
    return glcd_private_show_pixels(display, frame->buffer);
}
