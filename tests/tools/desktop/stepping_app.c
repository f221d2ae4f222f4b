/* An application that prints what its loop does: `w` and the time for `work`, `d` for a draw call.
 */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
#include <stdio.h>

static glcd_app app;
static int16_t now_ms;

static void work(uint16_t elapsed_ms)
{
    printf("w%u", elapsed_ms);
    now_ms = (int16_t)(now_ms + elapsed_ms);
    if (now_ms == 5 && elapsed_ms > 0) {
        glcd_app_redraw(&app);
    }
}

/* A column for each millisecond, so each band tells when it was drawn. */
static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    putchar('d');
    glcd_fill_rect(s, 0, 0, now_ms, glcd_height(s));
}

static void start(glcd_display *display)
{
    glcd_app_init(&app, display, &glcd_font_5x7, &(glcd_screen){.draw = draw});
}

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, work, NULL);
}
