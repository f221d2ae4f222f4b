/*
 * Runs your screens on the desktop. The real driver sends each frame to a model of the controller,
 * and a window or a picture file shows the glass.
 *
 *     int main(int argc, char **argv)
 *     {
 *         glcd_desktop_screen screen = {.name = "hello", .draw = draw};
 *         return glcd_desktop_run(argc, argv, &screen, 1, NULL);
 *     }
 *
 * The program then takes [SCREEN] --panel --screenshot --keys --record and more: see its --help.
 */
#ifndef GLCDKIT_DESKTOP_H
#define GLCDKIT_DESKTOP_H

#include <glcdkit/app.h>
#include <glcdkit/controls.h>
#include <glcdkit/display.h>
#include <glcdkit/font_format.h>
#include <glcdkit/input.h>

GLCD_BEGIN_DECLS

typedef struct glcd_desktop_screen {
    const char *name;    /* on the command line; a lone screen needs none */
    const char *summary; /* for --list; may be NULL */
    /* If NULL, no frames are rendered: `update` works the panel through the controls below. */
    glcd_draw_fn *draw;
    /* May be NULL. Its first event has no time and no button, and comes before the first frame. */
    glcd_update_fn *update;
    void *state;
} glcd_desktop_screen;

/* The running panel. It lasts until glcd_desktop_run returns. */
typedef struct glcd_desktop glcd_desktop;

/* All zeros, or NULL in its place, gives the defaults. */
typedef struct glcd_desktop_options {
    const char *panel;     /* where there is no --panel; "ks0108" if NULL */
    const char *backlight; /* where there is no --backlight */
    /* Called once with the chosen screen: after the panel is set up, before the first update. */
    void (*start)(glcd_desktop *desktop, const glcd_desktop_screen *screen);
    uint16_t frame_ms;          /* from one frame to the next; 20 if 0 */
    const glcd_font *rom_font;  /* as in glcd_hd44780_options */
    glcd_long_press long_press; /* what it means to hold SELECT; for an application, BACK if 0 */
} glcd_desktop_options;

/*
 * Runs the screen that the command line names, or else the first. Returns the exit status for main:
 * 0, 1 after a failure, or 2 for a wrong command line. The cause is then on standard error.
 */
int glcd_desktop_run(int argc, char **argv, const glcd_desktop_screen *screens, size_t count,
                     const glcd_desktop_options *options);

/*
 * The same for a glcd_app. It calls `start`, in which you call glcd_app_init, and then does what
 * the loop on a board does:
 *
 *     work(event.elapsed_ms);
 *     glcd_app_run(app, event);
 *
 * A pass takes a millisecond or none, and sends a part of a frame at most. So a change that lacks
 * its glcd_app_redraw does not show here either, or tears the picture. `work` may be NULL.
 */
int glcd_desktop_run_app(int argc, char **argv, glcd_app *app, void (*start)(glcd_display *display),
                         void (*work)(uint16_t elapsed_ms), const glcd_desktop_options *options);

/* ---- The panel's controls, for `start` and update functions ---- */

/* For its size, glcd_set_orientation and the like. The frames are rendered for you. */
glcd_display *glcd_desktop_display(glcd_desktop *desktop);

/* True on a character panel, as glcd_has_cells is while drawing. */
bool glcd_desktop_has_cells(const glcd_desktop *desktop);

/* From 0 (off) to 255. On an OLED it sets the contrast. */
void glcd_desktop_set_backlight(glcd_desktop *desktop, uint8_t level);

/*
 * Scrolls in hardware: this line of the frame, modulo 64, comes to the top. GLCD_BAD_SETUP on a
 * panel that cannot, which is any but a KS0108 and a 64-line OLED.
 */
glcd_status glcd_desktop_set_start_line(glcd_desktop *desktop, uint8_t line);

/* The cells of the last frame that CGRAM had no room for; 0 on a graphic panel. */
uint8_t glcd_desktop_approximated(const glcd_desktop *desktop);

/* The driver itself, for all its other calls; NULL on a panel with another controller. */
struct glcd_ks0108 *glcd_desktop_ks0108(glcd_desktop *desktop);
struct glcd_chars *glcd_desktop_chars(glcd_desktop *desktop);
struct glcd_ssd1306 *glcd_desktop_ssd1306(glcd_desktop *desktop);

GLCD_END_DECLS

#endif
