/*
 * The message box. On pixels it is a frame as high as it needs to be, with the title in inverse. In
 * cells, and on pixels that are too low for the frame, it takes its whole area.
 */
#include <glcdkit/language.h>
#include <widgets/message_private.h>

#define MARGIN 6  /* beside the frame */
#define PADDING 3 /* from the frame to what it holds */

/* On a panel narrower than this, the margins give way to a title or buttons that need the room. */
#define NARROW 96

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

/* 0 for a text that is left out. */
static int padded_width(const glcd_font *font, const glcd_string *label)
{
    int width = smaller(glcd_string_width(font, glcd_translate(*label)), GLCD_MAX_SIZE);
    return width > 0 ? width + BUTTON_PADDING : 0;
}

void glcd_private_button_focus(box *b, const glcd_font *font)
{
    if (glcd_has_cells(b->s)) {
        box_text(b, font, 0, GLCD_STR("["));
        box_text(b, font, b->width - GLCD_CELL_WIDTH, GLCD_STR("]"));
    } else {
        if (b->height <= line_height(font)) { /* so that the capitals do not touch its top */
            b->y--;
            b->height++;
        }
        b->x++;
        b->width -= 3;
        box_highlight(b);
    }
}

void glcd_private_focused_button(box *b, const glcd_font *font, glcd_string label)
{
    box_inset(b, GLCD_CELL_WIDTH, 0);
    box_line(b, font, label);
    box_inset(b, -GLCD_CELL_WIDTH, 0);
    glcd_private_button_focus(b, font);
}

/* Where both buttons do not fit, that with the focus shows, and an arrow towards the other. */
static void draw_buttons(box *b, const glcd_font *font, const glcd_message *message)
{
    bool on_decline = declines(message);
    const glcd_string *focused = on_decline ? &message->decline : &message->accept;
    glcd_string other = *(on_decline ? &message->accept : &message->decline);
    int width = padded_width(font, focused);
    int other_width = padded_width(font, &other);
    uint8_t padding = GLCD_CELL_WIDTH;
    if (other_width > 0 && width + other_width > b->width) {
        other = on_decline ? GLCD_STR("<") : GLCD_STR(">");
        padding = glcd_has_cells(b->s) ? 0 : 1;
        other_width = GLCD_CELL_WIDTH + 2 * padding;
    }
    width = smaller(width, b->width - other_width);
    b->x = box_align(b, GLCD_ALIGN_CENTER, width + other_width);
    b->width = width;
    box_text(b, font, on_decline ? padding : width + padding, glcd_translate(other));
    if (on_decline) {
        b->x += other_width;
    }
    glcd_private_focused_button(b, font, glcd_translate(*focused));
}

/* Takes the frame's margins off the part. */
static void leave_margins(box *b, const glcd_font *font, const glcd_message *message, int buttons)
{
    int widest = larger(padded_width(font, &message->title) - BUTTON_PADDING, buttons);
    if (glcd_width(b->s) >= NARROW || widest <= b->width - 2 * MARGIN) {
        box_inset(b, MARGIN, 0);
    }
}

/* Makes the part `spare` lower, and blanks it with a strip that sets it off from what it covers. */
static void center_frame(box *b, int spare)
{
    int x = b->x;
    box_inset(b, -x, -2);
    b->y += spare / 2;
    b->height -= spare;
    box_clear(b);
    box_inset(b, x, 2);
}

bool glcd_private_message_frame(box *b, const glcd_font *font, const glcd_message *message,
                                paragraph *text)
{
    int buttons_width =
        padded_width(font, &message->accept) + padded_width(font, &message->decline);
    uint8_t line = line_height(font);
    uint8_t buttons = buttons_width > 0 ? line : 0;
    uint8_t padding = 0;
    b->height = smaller(b->height, INT16_MAX - 2 * MARGIN);
    if (!glcd_has_cells(b->s) &&
        b->height >= line + 2 * PADDING + (buttons ? line + PADDING + 1 : 0)) {
        padding = PADDING;
        line++;
        buttons = buttons > 0 ? (uint8_t)(line + PADDING) : 0;
        leave_margins(b, font, message, buttons_width);
    }

    *text = (paragraph){glcd_translate(message->text), line, GLCD_ALIGN_CENTER, 0, false};
    b->width -= 2 * padding;
    uint16_t lines = b->width > 0 ? box_lines(b, font, text, 0) : 0;
    b->width += 2 * padding;
    int spare = b->height - buttons - 2 * padding;
    for (uint8_t gap = padding > 0; lines > 0 && spare >= 0; lines--, gap = 0) {
        spare -= line - gap; /* none comes before the first line */
    }
    text->is_too_long = spare < 0;
    uint8_t title = spare >= line && !is_empty_text(message->title) ? line : 0;

    if (padding > 0) {
        center_frame(b, larger(spare - title, 0));
    } else {
        box_clear(b);
    }
    if (!box_enter(b)) {
        return false;
    }
    int width = b->width;
    int bottom = b->height - buttons;
    if (padding > 0) {
        box_frame(b);
    }
    if (title > 0) {
        b->height = padding > 0 ? line + 2 : line;
        box_line(b, font, glcd_translate(message->title));
        if (padding > 0) {
            box_invert(b, 1, 1, -1, -1);
        }
    }
    if (buttons > 0) {
        b->y = bottom;
        b->height = line;
        draw_buttons(b, font, message);
    }
    box_place(b, 0, title, width, bottom - title);
    box_inset(b, padding, padding);
    return true;
}

void glcd_message_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                       const glcd_message *message)
{
    box b;
    if (!box_open(&b, s, area)) {
        return;
    }
    paragraph text;
    if (glcd_private_message_frame(&b, font, message, &text)) {
        box_text_wrapped(&b, font, &text);
    }
    box_close(&b);
}
