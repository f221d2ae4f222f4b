/* The parts of a frame's way to the driver, which each way of rendering puts together. */
#ifndef GLCDKIT_DISPLAY_FRAME_H
#define GLCDKIT_DISPLAY_FRAME_H

#include <glcdkit/driver.h>

/* Bits of glcd_display's `orientation`. From picture to panel, x and y swap first. */
enum {
    SWAP_AXES = 1,
    REVERSE_COLUMNS = 2,
    REVERSE_ROWS = 4
};

glcd_private_band_fn glcd_private_draw_upright;

/* The value of `healing` during a frame that leaves healing to the clock. It names no page. */
#define HEALING_BY_CLOCK UINT8_MAX

GLCD_INLINE bool takes_no_frames(const glcd_display *display)
{
    return glcd_private_uses_lights() && display->sleep == GLCD_PRIVATE_ASLEEP;
}

/* Calls glcd_private_on_frame now, and again as the function returns. */
#ifdef GLCD_PRIVATE_TELLS_FRAMES
GLCD_INLINE void tell_frame(const bool *starts)
{
    if (glcd_private_on_frame) {
        glcd_private_on_frame(*starts);
    }
}

#define TELL_FRAME()                                                                               \
    tell_frame(&(bool){true});                                                                     \
    __attribute__((cleanup(tell_frame), unused)) const bool at_return = false
#else
#define TELL_FRAME() (void)0
#endif

/* Where a set-up is due, it does one step of it, and returns GLCD_MORE unless that was the last. */
glcd_status glcd_private_prepare_frame(glcd_display *display);

/* The same with all of its steps. */
glcd_status glcd_private_begin_frame(glcd_display *display);

/* Sends a span, whose shadow is NULL so far. */
glcd_status glcd_private_send(glcd_display *display, glcd_span *span);

/* Sends all columns of a page. The caller notes a failure. */
glcd_status glcd_private_send_page(glcd_display *display, const uint8_t *pixels, uint8_t page);

/* Notes that every page has gone out. */
GLCD_INLINE void note_whole_frame(glcd_display *display)
{
    display->stale = false;
    uint8_t healed = display->healing;
    if (healed) {
        display->healing = (uint8_t)(healed >= display->pages ? 1 : healed + 1);
    }
}

/* Whether a page goes out even where it seems not to have changed. */
GLCD_INLINE bool is_distrusted(const glcd_display *display, uint8_t page)
{
    return display->stale || (uint8_t)(page + 1) == display->healing;
}

/* Puts `send` before the driver's, to find changes with the help of `memory`; not if that is NULL.
 */
GLCD_INLINE void track_changes(glcd_display *display, uint8_t *memory,
                               glcd_status (*send)(glcd_display *, glcd_span *))
{
    display->shadow = memory;
    display->send = memory ? send : display->driver->send;
    glcd_display_forget(display);
}

/* These three take a span that has a shadow, and is not empty. */

/* Moves it on to its first change. False if it has none. */
bool glcd_private_skip_unchanged(glcd_span *span);

/* It starts at a change. Ends it before more than `gap` bytes in a row are as they were. */
void glcd_private_cut_to_run(glcd_span *span, uint8_t gap);

void glcd_private_copy_to_shadow(const glcd_span *span);

/* Lets the driver send what it held back. */
glcd_status glcd_private_finish(glcd_display *display, uint16_t budget);

/* The pages of the band that starts at `page`, where the pages up to `end` are to be drawn. */
GLCD_INLINE uint8_t band_size(const glcd_display *display, uint8_t page, uint8_t end)
{
    uint8_t left = (uint8_t)(end - page);
    return left < display->band_pages ? left : display->band_pages;
}

#endif
