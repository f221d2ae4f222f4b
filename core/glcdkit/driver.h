/*
 * For authors of controller drivers. A driver's struct starts with a glcd_display, which its init
 * call hands to glcd_display_init together with the functions below.
 */
#ifndef GLCDKIT_DRIVER_H
#define GLCDKIT_DRIVER_H

#include <glcdkit/display.h>

GLCD_BEGIN_DECLS

/* The columns from `column` up to `end` of one page of the panel. */
typedef struct glcd_span {
    const uint8_t *pixels; /* the page, from its column 0 */
    uint8_t *shadow;       /* the same page of the shadow; NULL if every column must be sent */
    uint16_t column, end;
    uint8_t page;
} glcd_span;

/* Neighbouring bytes to send. */
typedef struct glcd_run {
    const uint8_t *pixels; /* the first of them */
    uint16_t count;
    uint8_t column;
} glcd_run;

/*
 * Takes the next run of changes off the span and notes it in the shadow; false when none is left. A
 * run bridges up to `gap` unchanged bytes, where that is cheaper than a new address. A driver with
 * several chips can cut a copy of the span for each.
 */
bool glcd_next_run(glcd_span *span, uint8_t gap, glcd_run *run);

/* How many of these bytes, 1 to 255, equal their shadow before one differs. */
GLCD_PURE uint8_t glcd_count_unchanged(const uint8_t *pixels, const uint8_t *shadow, uint8_t count);

typedef enum glcd_setup {
    GLCD_SETUP_MODES, /* send the modes again, quickly and without a flicker */
    GLCD_SETUP_ALL    /* start over from any state; every page follows */
} GLCD_ONE_BYTE glcd_setup;

/* The budget of a call that may take as long as it needs. */
#define GLCD_NO_BUDGET UINT16_MAX

typedef struct glcd_driver {
    /*
     * Brings the controller to the state that the driver believes it to be in. In place of a long
     * wait it may wait a millisecond and return GLCD_MORE, up to 255 times. It is then called
     * again, and glcd_display_set_up_step tells how far it has come.
     */
    glcd_status (*set_up)(glcd_display *display, glcd_setup how);

    /*
     * Sends every run of the span, which is not empty. Pages come in order, and each may come as
     * several spans, from left to right, or not at all.
     */
    glcd_status (*send)(glcd_display *display, glcd_span *span);

    /*
     * May be NULL. Ends a frame, for a driver that holds work back until then. It sends about
     * `budget` bytes at most, and is called again for as long as it returns GLCD_MORE.
     */
    glcd_status (*finish)(glcd_display *display, uint16_t budget);
} glcd_driver;

/*
 * Touches no hardware. It fails if the size is outside 1 to GLCD_MAX_SIZE or the buffer holds less
 * than a page, and so does every frame after that.
 */
glcd_status glcd_display_init(glcd_display *display, const glcd_driver *driver, int16_t width,
                              int16_t height, uint8_t *buffer, size_t size);

/* Calls the driver's set_up for a fresh start. If that fails, the next frame tries again. */
glcd_status glcd_display_start(glcd_display *display);

/* Within `set_up`: how often it has returned GLCD_MORE. Elsewhere: 0 unless one is under way. */
GLCD_INLINE uint8_t glcd_display_set_up_step(const glcd_display *display)
{
    return display->set_up_step;
}

/* The bytes that one glcd_app_run may send, 64 at first. Give as many as take 4 ms or less. */
GLCD_INLINE void glcd_display_set_step_bytes(glcd_display *display, uint8_t bytes)
{
    display->step_bytes = bytes;
}

/*
 * For a controller that can dim its glass or switch it off. `set_light` sends what
 * glcd_display_brightness and glcd_display_is_asleep say, and `set_up` must do so too, since it is
 * what wakes the panel.
 */
GLCD_INLINE void glcd_display_use_light(glcd_display *display,
                                        glcd_status (*set_light)(glcd_display *display))
{
    if (!__builtin_constant_p(glcd_private_lights) || glcd_private_uses_lights()) {
        display->set_light = set_light;
    }
}

/* A contrast or a backlight's level, scaled by a brightness. One that is lit stays so. */
GLCD_INLINE uint8_t glcd_private_dimmed(uint8_t level, uint8_t brightness)
{
    if (brightness == UINT8_MAX) {
        return level;
    }
    return (uint8_t)(((uint16_t)level * brightness + 255U) / 256);
}

/*
 * Has the display cut the runs of changes, with this `gap` of at most 253. The driver's `send` then
 * gets each run as a span without a shadow, and sends all of it. A program without a shadow links
 * no code to compare, as it would if the driver called glcd_next_run.
 */
GLCD_INLINE void glcd_display_use_runs(glcd_display *display, uint8_t gap)
{
    display->run_reach = (uint8_t)(gap + 1);
}

#define GLCD_PRIVATE_OWN_RUNS UINT8_MAX

/* For a driver that reads and writes the span's shadow itself: spans start at their first change.
 */
GLCD_INLINE void glcd_private_display_skip_unchanged(glcd_display *display)
{
    display->run_reach = GLCD_PRIVATE_OWN_RUNS;
}

/* Marks the display as a character panel. */
GLCD_INLINE void glcd_display_use_cells(glcd_display *display)
{
    glcd_private_cells = GLCD_PRIVATE_USED;
    display->has_cells = true;
}

/* glcd_display_init for the library's character panels: it leaves code for pixels unlinked. */
glcd_status glcd_private_display_init(glcd_display *display, const glcd_driver *driver,
                                      int16_t width, int16_t height, uint8_t *buffer, size_t size);

/*
 * Told as a frame or a step starts and ends, so that a bus on Arduino's Wire can keep its clock
 * meanwhile. A classic AVR has no need of that, and the host has it for the tests.
 */
#if (defined(ARDUINO) && (!defined(__AVR__) || defined(__AVR_XMEGA__))) || defined(__unix__)
#define GLCD_PRIVATE_TELLS_FRAMES
extern void (*glcd_private_on_frame)(bool starts);
#endif

/* glcd_show for a whole frame on a display that is not turned. It links no code that copies. */
glcd_status glcd_private_show_pixels(glcd_display *display, const uint8_t *pixels);

/* Makes the next frame send everything, as when a driver wrote to the panel by another way. */
GLCD_INLINE void glcd_display_forget(glcd_display *display)
{
    display->stale = true;
    display->band_end = 0;
}

/* Makes the next frame set the panel up again too, as when a transfer outside a frame failed. */
GLCD_INLINE void glcd_display_lose(glcd_display *display)
{
    display->lost = GLCD_BUS_ERROR;
    display->set_up_step = 0;
    display->band_end = 0;
}

GLCD_END_DECLS

#endif
