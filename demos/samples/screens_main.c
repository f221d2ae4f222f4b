/* glcd-screens: each ready-made screen of an application, on the desktop. */
#include "screens.h"

#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
#include <stdio.h>
#include <string.h>

#define SAMPLE(name, summary) {#name, summary, open_##name},

static const struct sample {
    const char *name, *summary;
    void (*open)(glcd_app *app);
} samples[] = {ALL_SCREENS(SAMPLE)}, *chosen = samples;

static glcd_app app;

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_label(s, glcd_frame_area(s), &glcd_font_5x7, GLCD_ALIGN_CENTER, GLCD_STR("Press"));
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        chosen->open(&app);
    }
}

static void start(glcd_display *display)
{
    glcd_app_init(&app, display, &glcd_font_5x7, &(glcd_screen){.draw = draw, .update = update});
    chosen->open(&app);
}

/* The first argument may name a screen, or be --list. */
int main(int argc, char **argv)
{
    const char *first = argc > 1 ? argv[1] : "";
    bool lists = strcmp(first, "--list") == 0;
    for (const struct sample *sample = samples; sample != samples + GLCD_COUNT(samples); sample++) {
        if (lists) {
            printf("%-10s %s\n", sample->name, sample->summary);
        } else if (strcmp(first, sample->name) == 0) {
            chosen = sample;
            argv[1] = argv[0];
            return glcd_desktop_run_app(argc - 1, argv + 1, &app, start, NULL, NULL);
        }
    }
    return lists ? 0 : glcd_desktop_run_app(argc, argv, &app, start, NULL, NULL);
}
