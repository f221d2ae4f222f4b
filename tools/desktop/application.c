/* Runs a glcd_app as the one screen of a desktop program. */
#include <desktop/command.h>

#include <glcd_host/error.h>
#include <glcd_host/program.h>
#include <stdlib.h>

typedef struct {
    glcd_app *app;
    void (*start)(glcd_display *display);
    void (*work)(uint16_t elapsed_ms);
    glcd_desktop_options given;
} application;

static void start_application(glcd_desktop *desktop, const glcd_desktop_screen *screen)
{
    const application *self = screen->state;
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

static void update(void *state, glcd_event event)
{
    const application *self = state;
    if (self->work != NULL) {
        self->work(event.elapsed_ms);
    }
    glcd_app_run(self->app, event);
    while (self->app->status == GLCD_MORE) {
        glcd_app_run(self->app, (glcd_event){0});
    }
}

static void draw(glcd_surface *s, void *state)
{
    glcd_app_draw(s, ((const application *)state)->app);
}

int glcd_desktop_run_app(int argc, char **argv, glcd_app *app, void (*start)(glcd_display *display),
                         void (*work)(uint16_t elapsed_ms), const glcd_desktop_options *options)
{
    application self = {app, start, work, options != NULL ? *options : (glcd_desktop_options){0}};
    glcd_desktop_options own = self.given;
    own.start = start_application;
    if (own.long_press == GLCD_LONG_PRESS_NONE) {
        own.long_press = GLCD_LONG_PRESS_BACK;
    }
    glcd_desktop_screen screen = {.draw = draw, .update = update, .state = &self};
    return glcd_command_run(argc, argv, &screen, 1, &own, app);
}
