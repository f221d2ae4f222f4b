/* The message box in cells: it takes its whole area, and brackets show the focus. */
#include <widgets/message_private.h>

void glcd_private_message_in_cells(box *b, const glcd_font *font, const glcd_message *message)
{
    uint8_t line = line_height(font);
    int width = b->width;
    int room = b->height - (has_buttons(message) ? line : 0);
    int text = box_wrapped_height(font, message->text, width, line, room);
    uint8_t title = room - text >= line && !is_empty_text(message->title) ? line : 0;

    box_clear(b);
    bool buttons = room != b->height;
    b->height = line;
    if (title != 0) {
        box_text_center(b, font, message->title);
    }
    if (buttons) {
        b->y = room;
        glcd_private_message_buttons(b, font, message);
        box_text(b, font, 0, GLCD_STR("["));
        box_text(b, font, b->width - GLCD_CELL_WIDTH, GLCD_STR("]"));
    }
    box_place(b, 0, title, width, text);
    box_text_wrapped(b, font, message->text, line);
}
