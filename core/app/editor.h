/* What the number editor and the text editor share, and the pieces that each look draws for them.
 */
#ifndef GLCDKIT_APP_EDITOR_H
#define GLCDKIT_APP_EDITOR_H

#include <app/screens.h>
#include <glcdkit/layout.h>
#include <widgets/box.h>

/* A box on the whole frame, whose part is one row. */
typedef struct editor_box {
    box b;
    const glcd_font *font;
    int bottom;
} editor_box;

/* Takes the box over, and draws the title if that leaves `rows` rows. The part is the row below. */
void glcd_private_begin_editor(editor_box *e, const box *frame, const glcd_app *app, uint8_t rows);

#define LOOK(e, piece)                                                                             \
    (glcd_has_cells((e)->b.s) ? glcd_private_cell_##piece : glcd_private_pixel_##piece)

/* A text, and a cursor after it. One that is too long shows its end, and moves back to its start.
 */
void glcd_private_pixel_field(editor_box *e, const char *text);
void glcd_private_cell_field(editor_box *e, const char *text);

/* The part of a key is as wide as its label and KEY_PADDING, unless the panel is narrower. */
#define KEY_PADDING(e) (glcd_has_cells((e)->b.s) ? GLCD_CELL_WIDTH : 3)
void glcd_private_pixel_key(editor_box *e, glcd_string label, bool is_selected);
void glcd_private_cell_key(editor_box *e, glcd_string label, bool is_selected);

/* Draws what goes with a number, and leaves the part where the number belongs. */
void glcd_private_pixel_gauge(editor_box *e, const glcd_private_number_editor *number);
void glcd_private_cell_gauge(editor_box *e, const glcd_private_number_editor *number);

#endif
