/* What the number editor and the text editor share, and the pieces that each look draws for them.
 */
#ifndef GLCDKIT_APP_EDITOR_H
#define GLCDKIT_APP_EDITOR_H

#include <app/screens.h>
#include <glcdkit/layout.h>
#include <widgets/box.h>

/* The functions get `app->editor` as their state. */
bool glcd_private_open_editor(glcd_app *app, glcd_string title, glcd_draw_fn *draw,
                              glcd_update_fn *update);

/*
 * Opens a box on the frame, and draws the title if that leaves `rows` rows. The part is then what
 * lies below. If the result is true, end with box_close.
 */
bool glcd_private_begin_editor(box *b, glcd_surface *s, const glcd_app *app, uint8_t rows);

/* Each piece fills the box's part, which is one row high. */
#define LOOK(b, piece)                                                                             \
    (glcd_has_cells((b)->s) ? glcd_private_cell_##piece : glcd_private_pixel_##piece)

void glcd_private_pixel_title(box *b, const glcd_font *font, glcd_string title);
void glcd_private_cell_title(box *b, const glcd_font *font, glcd_string title);

/* The end of a text, and a cursor after it if more can be typed. */
void glcd_private_pixel_field(box *b, const glcd_font *font, const char *text, bool has_cursor);
void glcd_private_cell_field(box *b, const glcd_font *font, const char *text, bool has_cursor);

/* A key's part is as wide as its label and key_padding. */
void glcd_private_pixel_key(box *b, const glcd_font *font, glcd_string label, bool is_selected);
void glcd_private_cell_key(box *b, const glcd_font *font, glcd_string label, bool is_selected);

GLCD_INLINE uint8_t key_padding(const box *b)
{
    return glcd_has_cells(b->s) ? GLCD_CELL_WIDTH : 3;
}

/* This piece takes all that lies below the title. */
void glcd_private_pixel_number(box *b, const glcd_font *font,
                               const glcd_private_number_editor *editor);
void glcd_private_cell_number(box *b, const glcd_font *font,
                              const glcd_private_number_editor *editor);

/* The value, between a minus and a plus for the ways that it can still go. */
void glcd_private_draw_number(box *b, const glcd_font *font,
                              const glcd_private_number_editor *editor);

#endif
