/* A driver wired to the model of its panel. A call that fails has printed the cause. */
#ifndef DESKTOP_RIG_H
#define DESKTOP_RIG_H

#include <glcdkit/desktop.h>
#include <models/model.h>

typedef struct glcd_rig_options {
    glcd_panel panel;
    int pages; /* in the buffer; the whole frame if 0 */
    glcd_model_rom rom;
    const glcd_font *rom_font;
} glcd_rig_options;

/* Powers the panel on and sets it up; NULL on failure. */
glcd_desktop *glcd_rig_new(const glcd_rig_options *options);

/* `rig` may be NULL. */
void glcd_rig_free(glcd_desktop *rig);

/* Lets the bus rest until this long after the panel was set up. */
void glcd_rig_wait_until(glcd_desktop *rig, glcd_time time);

/* Lets this much more time pass. */
void glcd_rig_wait(glcd_desktop *rig, glcd_time time);

/* `draw` may be NULL. It fails if the driver does, or has ever broken a rule of the model. */
bool glcd_rig_render(glcd_desktop *rig, glcd_draw_fn *draw, void *state);

void glcd_rig_glass(const glcd_desktop *rig, glcd_glass *glass);

#endif
