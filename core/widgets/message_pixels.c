/* The message box in pixels: a frame as high as it needs to be, with the title in inverse. */
#include <widgets/message_private.h>

#define MARGIN 6  /* beside the frame */
#define PADDING 3 /* from the frame to what it holds */

/* On a panel narrower than this, the margins give way to a title or buttons that need the room. */
#define NARROW 96

static bool is_cramped(const glcd_font *font, const glcd_message *message, int width)
{
    int room = width - 2 * MARGIN;
    return glcd_private_button_width(font, &message->title) - 2 * GLCD_CELL_WIDTH > room ||
           glcd_private_button_width(font, &message->accept) +
                   glcd_private_button_width(font, &message->decline) >
               room;
}

void glcd_private_message_in_pixels(box *b, const glcd_font *font, const glcd_message *message)
{
    uint8_t line = (uint8_t)(line_height(font) + 1);
    uint8_t buttons = has_buttons(message) ? (uint8_t)(line + PADDING) : 0;
    int width = b->width;
    uint8_t margin = glcd_width(b->s) < NARROW && is_cramped(font, message, width) ? 0 : MARGIN;

    glcd_string rest = message->text;
    b->width -= 2 * (margin + PADDING);
    b->height = smaller(b->height, INT16_MAX - 2 * MARGIN) - buttons - 2 * PADDING;
    int text = box_wrapped_height(b, font, &rest, line);
    int spare = b->height - text;
    uint8_t title = spare >= line && !is_empty_text(message->title) ? line : 0;

    /* A blank strip sets the box off from what it covers. */
    b->y = ((spare - title) >> 1) - 2;
    b->height = title + text + buttons + 2 * PADDING + 4;
    b->width = width;
    box_clear(b);
    box_inset(b, margin, 2);
    width = b->width;
    if (!box_enter(b)) {
        return;
    }
    box_frame(b);
    if (title != 0) {
        b->height = line + 2;
        box_text_center(b, font, message->title);
        box_invert(b, 1, 1, -1, -1);
    }
    if (buttons != 0) {
        b->y = title + text + 2 * PADDING;
        b->height = line;
        glcd_private_message_buttons(b, font, message);
        b->x++;
        b->width -= 3;
        box_highlight(b);
    }
    box_place(b, PADDING, title + PADDING, width - 2 * PADDING, text);
    rest = message->text;
    box_text_wrapped(b, font, &rest, line);
}
