/* The message box: its update, and what its two looks share. */
#include <widgets/message_private.h>

static bool declines(const glcd_message *message)
{
    return !is_empty_text(message->decline) &&
           (message->focus_on_decline || is_empty_text(message->accept));
}

glcd_message_result glcd_message_update(glcd_message *message, glcd_event event)
{
    if (event.button == GLCD_BUTTON_NONE || event.repeats > 0) {
        return GLCD_MESSAGE_OPEN;
    }
    if (event.button == GLCD_BUTTON_BACK) {
        return GLCD_MESSAGE_DECLINED;
    }
    if (event.button == GLCD_BUTTON_SELECT) {
        return declines(message) ? GLCD_MESSAGE_DECLINED : GLCD_MESSAGE_ACCEPTED;
    }
    message->focus_on_decline =
        event.button == GLCD_BUTTON_RIGHT || event.button == GLCD_BUTTON_DOWN;
    return GLCD_MESSAGE_OPEN;
}

int glcd_private_button_width(const glcd_font *font, const glcd_string *label)
{
    int width = smaller(glcd_string_width(font, *label), GLCD_MAX_SIZE);
    return width > 0 ? width + 2 * GLCD_CELL_WIDTH : 0;
}

void glcd_private_message_buttons(box *b, const glcd_font *font, const glcd_message *message)
{
    int first = glcd_private_button_width(font, &message->accept);
    int second = glcd_private_button_width(font, &message->decline);
    b->x = box_align(b, GLCD_ALIGN_CENTER, first + second);
    b->width = first;
    box_text(b, font, GLCD_CELL_WIDTH, message->accept);
    box_text(b, font, first + GLCD_CELL_WIDTH, message->decline);
    if (declines(message)) {
        b->x += first;
        b->width = second;
    }
}

void glcd_message_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                       const glcd_message *message)
{
    box b;
    if (!box_open(&b, s, area)) {
        return;
    }
    if (glcd_has_cells(s)) {
        glcd_private_message_in_cells(&b, font, message);
    } else {
        glcd_private_message_in_pixels(&b, font, message);
    }
    box_close(&b);
}
