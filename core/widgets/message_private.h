/* What the parts of the message box share. */
#ifndef GLCDKIT_WIDGETS_MESSAGE_PRIVATE_H
#define GLCDKIT_WIDGETS_MESSAGE_PRIVATE_H

#include <glcdkit/message.h>
#include <widgets/box.h>

GLCD_INLINE bool has_buttons(const glcd_message *message)
{
    return !is_empty_text(message->accept) || !is_empty_text(message->decline);
}

/* A label and a cell's width on each side, which holds a character panel's brackets; 0 if empty. */
GLCD_PURE int glcd_private_button_width(const glcd_font *font, const glcd_string *label);

/* Draws the buttons' labels in the middle of the part, and narrows it to the one with the focus. */
void glcd_private_message_buttons(box *b, const glcd_font *font, const glcd_message *message);

void glcd_private_message_in_pixels(box *b, const glcd_font *font, const glcd_message *message);
void glcd_private_message_in_cells(box *b, const glcd_font *font, const glcd_message *message);

#endif
