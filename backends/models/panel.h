/* Panels by name, as the desktop programs and glcdsim take them after --panel. */
#ifndef MODELS_PANEL_H
#define MODELS_PANEL_H

#include <glcdkit/base.h>

typedef struct glcd_controller glcd_controller; /* see <models/controller.h> */

typedef struct glcd_panel {
    const glcd_controller *controller; /* NULL on a plain WxH panel, which has no model */
    int width, height;                 /* of the surface: a 16x2 character panel is 96x16 */
    int chips;                         /* 2 or 3 KS0108s; 2 HD44780s on a 40x4; otherwise 1 */
    int columns, rows;                 /* of a character panel; otherwise 0 */
    bool split;                        /* a 16x1 that is 8x2 inside */
    const void *module; /* what else its model needs to know of this glass; may be NULL */
} glcd_panel;

/* Room for any message of the models. */
#define GLCD_MESSAGE_SIZE 1000

/* The names of the panels that have a controller, with `between` between them. Returns `text`. */
const char *glcd_panel_names(const char *between, char text[GLCD_MESSAGE_SIZE]);

/* Case does not matter. On failure `error` gets one line that gives the cause and lists the valid
 * names. */
bool glcd_panel_parse(const char *name, glcd_panel *panel, char error[GLCD_MESSAGE_SIZE]);

#endif
