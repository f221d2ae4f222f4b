/* An application that dims after 1 s and sleeps after 2 s, and prints who hears of each press. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
#include <stdio.h>

static glcd_app app;

static void hook(GLCD_UNUSED void *state, glcd_event *event)
{
    if (event->button != GLCD_BUTTON_NONE) {
        puts("hook");
    }
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button != GLCD_BUTTON_NONE) {
        puts("screen");
    }
}

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "Home");
}

static void start(glcd_display *display)
{
    glcd_app_init(&app, display, &glcd_font_5x7, &(glcd_screen){.draw = draw, .update = update});
    glcd_app_set_idle(&app, 1, 2);
    glcd_app_set_hook(&app, hook, NULL);
}

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, NULL, NULL);
}
