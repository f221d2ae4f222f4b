/*
 * One clock serves three ends. A second after a failure, the panel is tried again. While healing is
 * on, and after a frame that relied on checksums, a refresh sends everything.
 */
#include <display/frame.h>
#include <display/pace.h>

#define RETRY_MS 1000

/* Of the 2 s in which the glass comes true, this leaves enough for a frame and the refresh. */
#define REFRESH_MS 1400

static bool has_failed(const glcd_display *display)
{
    return display->pace > GLCD_MORE;
}

static void count_time(glcd_display *display, uint16_t elapsed_ms)
{
    if (display->healing || display->is_unsure || has_failed(display)) {
        uint16_t left_ms = (uint16_t)(REFRESH_MS - display->waited_ms);
        display->waited_ms =
            elapsed_ms < left_ms ? (uint16_t)(display->waited_ms + elapsed_ms) : REFRESH_MS;
    }
}

static bool starts_frame(glcd_display *display, bool is_due)
{
    if (has_failed(display)) {
        return display->waited_ms >= RETRY_MS;
    }
    if (display->waited_ms == REFRESH_MS) {
        display->waited_ms = 0;
        display->stale = true;
        if (display->healing) {
            display->modes_due = true;
        }
    }
    return is_due || display->stale || display->lost;
}

static void take_step(glcd_display *display, glcd_draw_fn *draw, void *state)
{
    if (display->healing) {
        display->healing = HEALING_BY_CLOCK;
    }
    display->pace = glcd_render_step(display, draw, state, display->step_bytes);
}

static void draw_nothing(GLCD_UNUSED glcd_surface *s, GLCD_UNUSED void *state)
{
}

glcd_status glcd_private_pace(glcd_display *display, bool *is_due, uint16_t elapsed_ms,
                              glcd_draw_fn *draw, void *state)
{
    if (glcd_display_is_asleep(display)) {
        *is_due = false;
        if (takes_no_frames(display)) {
            return GLCD_OK;
        }
        draw = draw_nothing;
    }
    count_time(display, elapsed_ms);
    if (display->pace != GLCD_MORE) {
        if (!starts_frame(display, *is_due)) {
            return display->pace;
        }
        *is_due = false;
    }
    do {
        take_step(display, draw, state);
    } while (display->pace == GLCD_MORE && elapsed_ms >= SLOW_LOOP_MS);

    if (has_failed(display)) {
        display->waited_ms = 0;
    } else if (display->pace == GLCD_OK && glcd_display_is_asleep(display)) {
        display->sleep = GLCD_PRIVATE_ASLEEP;
    }
    return display->lost ? display->lost : display->pace;
}
