#include <display/frame.h>
#include <glcdkit/bitmap.h>

static void copy_frame(glcd_surface *s, void *frame)
{
    glcd_blit_surface(s, 0, 0, frame, NULL);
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
