/* Whole frames, and the loop of an application. */
#include <linux/linux_private.h>

#ifdef __linux__
#include <stdio.h>

/* How often a resting application hears of the time, for its work and for what moves by itself. */
enum {
    REST_MS = 50
};

glcd_status glcd_linux_render(glcd_linux_device *device, glcd_display *display, glcd_draw_fn *draw,
                              void *state)
{
    glcd_private_linux_hold(device);
    return glcd_private_linux_flush(device, display, glcd_render(display, draw, state));
}

/* A screen that asks for a frame in each update gets one in each call, and no more. */
glcd_status glcd_linux_step_app(glcd_linux_device *device, glcd_app *app, glcd_event event)
{
    glcd_private_linux_hold(device);
    glcd_status status = glcd_app_run(app, event);
    while (app->status == GLCD_MORE) {
        status = glcd_app_run(app, (glcd_event){0});
    }
    return glcd_private_linux_flush(device, glcd_app_display(app), status);
}

static void report(const glcd_linux_error *error, glcd_linux_cause *told)
{
    if (error->cause != *told && error->cause != GLCD_LINUX_FINE) {
        fprintf(stderr, "%s\n", error->text);
    }
    *told = error->cause;
}

static uint16_t rest_ms(const glcd_app *app)
{
    bool is_due_sooner = app->top->period_ms != 0 && app->period_left_ms < REST_MS;
    return is_due_sooner ? app->period_left_ms : (uint16_t)REST_MS;
}

void glcd_linux_run_app(glcd_linux_device *device, glcd_linux_controls *controls, glcd_app *app,
                        void (*work)(uint16_t elapsed_ms))
{
    glcd_linux_controls none;
    if (controls == NULL) {
        controls = &none;
        glcd_linux_open_controls(controls, NULL);
    }
    glcd_linux_catch_signals();
    const glcd_linux_error *errors[] = {&device->error, &controls->error,
                                        glcd_linux_eeprom_error()};
    glcd_linux_cause told[GLCD_COUNT(errors)] = {GLCD_LINUX_FINE};
    for (glcd_event event = {0};; event = glcd_linux_wait(controls, rest_ms(app))) {
        /* The work comes once more after the last event, since it may have a save to finish. */
        if (work != NULL) {
            work(event.elapsed_ms);
        }
        bool is_over = glcd_linux_is_stopping();
        if (!is_over) {
            glcd_linux_step_app(device, app, event);
        }
        for (size_t i = 0; i < GLCD_COUNT(errors); i++) {
            report(errors[i], &told[i]);
        }
        if (is_over) {
            break;
        }
    }
    glcd_linux_close_controls(controls);
    glcd_linux_close(device);
}
#endif
