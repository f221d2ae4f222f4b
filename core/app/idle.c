/* What an application does when it is left alone: it goes home, dims and sleeps. */
#include <app/screens.h>

#define DIMMED(brightness) ((uint8_t)((brightness) / 8))

static bool has_passed(uint32_t ms, uint16_t seconds)
{
    return seconds != 0 && ms >= seconds * UINT32_C(1000);
}

static void watch(glcd_app *app, glcd_event event)
{
    if (event.button != GLCD_BUTTON_NONE || !is_showing(app) || app->cover != NULL) {
        app->idle_ms = 0;
        return;
    }
    app->idle_ms += event.elapsed_ms;
    if (has_passed(app->idle_ms, app->timeout_seconds)) {
        app->idle_ms = 0;
        glcd_app_go_home(app);
    }
}

void glcd_app_set_home_timeout(glcd_app *app, uint16_t seconds)
{
    app->watch = seconds != 0 ? watch : NULL;
    app->timeout_seconds = seconds;
    app->idle_ms = 0;
}

static void dim(glcd_display *display, glcd_private_idle *idle, bool dims)
{
    if (dims == idle->has_dimmed) {
        return;
    }
    idle->has_dimmed = dims;
    uint8_t brightness = glcd_display_brightness(display);
    if (dims) {
        idle->brightness = brightness;
        glcd_display_set_brightness(display, DIMMED(brightness));
    } else if (brightness == DIMMED(idle->brightness)) { /* or else the program has set another */
        glcd_display_set_brightness(display, idle->brightness);
    }
}

static void rest(glcd_app *app, glcd_event *event)
{
    glcd_private_idle *idle = &app->idle;
    bool is_asleep = glcd_display_is_asleep(app->display);
    bool is_pressed = event->button != GLCD_BUTTON_NONE;
    if (is_pressed && (is_asleep || event->repeats == 0)) {
        idle->is_waking = is_asleep;
    }
    if (idle->is_waking) {
        event->button = GLCD_BUTTON_NONE;
    }
    if (is_pressed || app->cover != NULL) {
        idle->quiet_ms = 0;
    } else if (idle->quiet_ms <= UINT32_MAX - UINT16_MAX) {
        idle->quiet_ms += event->elapsed_ms;
    }

    dim(app->display, idle, has_passed(idle->quiet_ms, idle->dim_seconds));
    bool sleeps = has_passed(idle->quiet_ms, idle->sleep_seconds);
    if (sleeps && !idle->has_slept) {
        glcd_display_sleep(app->display);
    } else if (!sleeps && is_asleep && (idle->has_slept || is_pressed)) {
        glcd_display_wake(app->display);
    }
    idle->has_slept = sleeps;
}

void glcd_app_set_idle(glcd_app *app, uint16_t dim_seconds, uint16_t sleep_seconds)
{
    app->rest = rest;
    app->idle.dim_seconds = dim_seconds;
    app->idle.sleep_seconds = sleep_seconds;
    app->idle.quiet_ms = 0;
}
