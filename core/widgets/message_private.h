/* What the message box shares with the dialogs of an application. */
#ifndef GLCDKIT_WIDGETS_MESSAGE_PRIVATE_H
#define GLCDKIT_WIDGETS_MESSAGE_PRIVATE_H

#include <glcdkit/message.h>
#include <widgets/box.h>

/*
 * Draws all of a message but its text. It leaves the part where that belongs, and the text and its
 * pitch in `text`. False if nothing of the message reaches into this band.
 */
bool glcd_private_message_frame(box *b, const glcd_font *font, const glcd_message *message,
                                paragraph *text);

/* A button is its label and a cell's width on each side, which holds a character panel's brackets.
 */
#define BUTTON_PADDING (2 * GLCD_CELL_WIDTH)

/* Marks the part as the button that has the focus, after its label has been drawn. */
void glcd_private_button_focus(box *b, const glcd_font *font);

/* The same with the label, which moves if the part is too narrow for it. */
void glcd_private_focused_button(box *b, const glcd_font *font, glcd_string label);

#endif
