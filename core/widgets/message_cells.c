/* The message box in cells: it takes its whole area, and brackets show the focus. */
#include <widgets/message_private.h>

void glcd_private_message_in_cells(box *b, const glcd_font *font, const glcd_message *message)
{
    uint8_t line = line_height(font);
    int width = b->width;
    box_clear(b);
    bool buttons = has_buttons(message);
    int room = b->height -= buttons ? line : 0;
    glcd_string rest = message->text;
    int text = box_wrapped_height(b, font, &rest, line);
    uint8_t title = room - text >= line && !is_empty_text(message->title) ? line : 0;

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
    rest = message->text;
    box_text_wrapped(b, font, &rest, line);
}
