/* Runs a glcd_app as the one screen of a desktop program. */
#include <desktop/command.h>

#include <glcd_host/error.h>
#include <glcd_host/program.h>
#include <stdlib.h>

/* More than any frame has. A panel that waits for time to pass is left to the next update. */
enum {
    MOST_STEPS = 256
};

typedef struct {
    glcd_app *app;
    void (*start)(glcd_display *display);
    void (*work)(uint16_t elapsed_ms);
    glcd_desktop_options given;
    glcd_desktop *rig;
} application;

static void start_application(glcd_desktop *desktop, const glcd_desktop_screen *screen)
{
    application *self = screen->state;
    self->rig = desktop;
    if (self->given.start != NULL) {
        self->given.start(desktop, screen);
    }
    self->start(glcd_desktop_display(desktop));
    if (self->app->display != glcd_desktop_display(desktop)) {
        glcd_host_error("the start function must call glcd_app_init on the application, with the "
                        "display that it is given");
        exit(GLCD_HOST_EXIT_FAILURE);
    }
}

/* One pass of a board's loop. */
static void pass(const application *self, glcd_event event)
{
    glcd_rig_wait(self->rig, GLCD_MS(event.elapsed_ms));
    if (self->work != NULL) {
        self->work(event.elapsed_ms);
    }
    glcd_app_run(self->app, event);
}

static void finish_frame(const application *self)
{
    for (int steps = 0; self->app->status == GLCD_MORE && steps < MOST_STEPS; steps++) {
        pass(self, (glcd_event){0});
    }
}

/*
 * The time goes by in passes of a millisecond, so work and presses fall into frames that are under
 * way. Passes that take no time follow, since a picture should show no half of a frame.
 */
static void update(void *state, glcd_event event)
{
    const application *self = state;
    for (; event.elapsed_ms > 1; event.elapsed_ms--) {
        pass(self, (glcd_event){.elapsed_ms = 1});
    }
    bool is_within_frame = self->app->status == GLCD_MORE;
    pass(self, event);
    finish_frame(self);
    if (is_within_frame) { /* that frame may have begun before the latest change */
        pass(self, (glcd_event){0});
        finish_frame(self);
    }
}

static void draw(glcd_surface *s, void *state)
{
    glcd_app_draw(s, ((const application *)state)->app);
}

int glcd_desktop_run_app(int argc, char **argv, glcd_app *app, void (*start)(glcd_display *display),
                         void (*work)(uint16_t elapsed_ms), const glcd_desktop_options *options)
{
    application self = {app, start, work, options != NULL ? *options : (glcd_desktop_options){0},
                        NULL};
    glcd_desktop_options own = self.given;
    own.start = start_application;
    if (own.long_press == GLCD_LONG_PRESS_NONE) {
        own.long_press = GLCD_LONG_PRESS_BACK;
    }
    glcd_desktop_screen screen = {.draw = draw, .update = update, .state = &self};
    return glcd_command_run(argc, argv, &screen, 1, &own, app);
}
