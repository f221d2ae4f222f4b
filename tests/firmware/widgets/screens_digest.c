/*
 * Works each ready-made screen with a knob alone and with three buttons, on four panels, and prints
 * a checksum of all that was sent. It is built for the host and for an AVR.
 */
#include "../../../demos/samples/screens.h"

#include <firmware/core/output.h>
#include <glcdkit/driver.h>
#include <glcdkit/fonts.h>

typedef struct panel {
    int16_t width, height;
    bool has_cells;
} panel;

static glcd_app app;
static uint16_t sum;

static glcd_status set_up(GLCD_UNUSED glcd_display *display, GLCD_UNUSED glcd_setup how)
{
    return GLCD_OK;
}

static glcd_status add_up(GLCD_UNUSED glcd_display *display, glcd_span *span)
{
    for (uint16_t column = span->column; column < span->end; column++) {
        sum = (uint16_t)(sum * 33U + span->pixels[column]);
    }
    return GLCD_OK;
}

static void draw_home(GLCD_UNUSED glcd_surface *s, GLCD_UNUSED void *state)
{
}

/*
 * + and - are the two arrows, * is a held +, and s is SELECT. A dot is a pause in which text moves.
 * An event of 10 ms gets its whole frame.
 */
static void work(glcd_button on, glcd_button back)
{
    for (const char *key = ".+s+*s-s.+s--s.ss+s"; *key != '\0'; key++) {
        glcd_button button = *key == 's'   ? GLCD_BUTTON_SELECT
                             : *key == '-' ? back
                             : *key == '.' ? GLCD_BUTTON_NONE
                                           : on;
        glcd_app_run(&app, (glcd_event){10, button, *key == '*' ? 25 : 0});
        glcd_app_run(&app, (glcd_event){10, GLCD_BUTTON_NONE, 0});
        if (*key == '.') {
            glcd_app_run(&app, (glcd_event){1500, GLCD_BUTTON_NONE, 0});
        }
    }
}

static void print_digests(const char *name, void (*open)(glcd_app *app))
{
    static const panel panels[] = {
        {128, 64, false}, {84, 48, false}, {120, 32, true}, {96, 16, true}};
    static const glcd_driver driver = {set_up, add_up, NULL};
    static glcd_display display;
    static uint8_t strip[256];
    for (const panel *p = panels; p != panels + GLCD_COUNT(panels); p++) {
        for (uint8_t has_knob = 0; has_knob < 2; has_knob++) {
            glcd_display_init(&display, &driver, p->width, p->height, strip, sizeof strip);
            if (p->has_cells) {
                glcd_display_use_cells(&display);
            }
            glcd_app_init(&app, &display, &glcd_font_5x7, &(glcd_screen){.draw = draw_home});
            sum = 0;
            open(&app);
            work(has_knob ? GLCD_BUTTON_RIGHT : GLCD_BUTTON_DOWN,
                 has_knob ? GLCD_BUTTON_LEFT : GLCD_BUTTON_UP);
            printf("%s %dx%d %s %x\n", name, p->width, p->height, has_knob ? "knob" : "buttons",
                   (unsigned)sum);
        }
    }
}

#define PRINT_DIGESTS(name, summary) print_digests(#name, open_##name);

int main(void)
{
    open_output();
    ALL_SCREENS(PRINT_DIGESTS)
    return 0;
}
