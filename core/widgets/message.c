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

/* The texts in today's language, and the widths of the buttons: 0 for one that is left out. */
typedef struct parts {
    glcd_string title, accept, decline;
    int accept_width, decline_width;
} parts;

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

static int button_width(const glcd_font *font, glcd_string label)
{
    int width = smaller(glcd_string_width(font, label), GLCD_MAX_SIZE);
    return width > 0 ? width + BUTTON_PADDING : 0;
}

void glcd_private_button_focus(box *b, const glcd_font *font)
{
    if (glcd_has_cells(b->s)) {
        box_text(b, font, 0, GLCD_STR("["));
        box_text(b, font, b->width - GLCD_CELL_WIDTH, GLCD_STR("]"));
    } else {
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
static void draw_buttons(box *b, const glcd_font *font, const parts *p, bool on_decline)
{
    int width = on_decline ? p->decline_width : p->accept_width;
    int other = on_decline ? p->accept_width : p->decline_width;
    if (width + other <= b->width) {
        b->x = box_align(b, GLCD_ALIGN_CENTER, width + other);
        box_text(b, font, (on_decline ? 0 : width) + GLCD_CELL_WIDTH,
                 on_decline ? p->accept : p->decline);
        b->x += on_decline ? other : 0;
    } else {
        if (other > 0) {
            box_inset(b, glcd_has_cells(b->s) ? 0 : 2, 0);
            b->width -= GLCD_CELL_WIDTH;
            box_text(b, font, on_decline ? 0 : b->width,
                     on_decline ? GLCD_STR("<") : GLCD_STR(">"));
            b->x += on_decline ? GLCD_CELL_WIDTH : 0;
        }
        width = smaller(width, b->width);
        b->x += box_align(b, GLCD_ALIGN_CENTER, width);
    }
    b->width = width;
    glcd_private_focused_button(b, font, on_decline ? p->decline : p->accept);
}

bool glcd_private_message_frame(box *b, const glcd_font *font, const glcd_message *message,
                                paragraph *text)
{
    parts p = {glcd_translate(message->title), glcd_translate(message->accept),
               glcd_translate(message->decline), 0, 0};
    p.accept_width = button_width(font, p.accept);
    p.decline_width = button_width(font, p.decline);
    int buttons_width = p.accept_width + p.decline_width;

    uint8_t line = line_height(font);
    int least = buttons_width > 0 ? 2 * line + 3 * PADDING + 1 : line + 2 * PADDING;
    bool has_frame = !glcd_has_cells(b->s) && b->height >= least;
    uint8_t padding = has_frame ? PADDING : 0;
    line = (uint8_t)(line + has_frame);
    int buttons = buttons_width > 0 ? line + padding : 0;
    int width = b->width;
    bool is_cramped = glcd_width(b->s) < NARROW &&
                      larger(glcd_string_width(font, p.title), buttons_width) > width - 2 * MARGIN;
    uint8_t margin = has_frame && !is_cramped ? MARGIN : 0;

    text->text = glcd_translate(message->text);
    text->pitch = line;
    text->align = GLCD_ALIGN_CENTER;
    int whole = smaller(b->height, INT16_MAX - 2 * MARGIN);
    b->width -= 2 * (margin + padding);
    b->height = whole - buttons - 2 * padding;
    int text_height = smaller(box_wrapped_height(b, font, text), b->height);
    int spare = b->height - text_height;
    uint8_t title = spare >= line && !is_empty_text(p.title) ? line : 0;

    box_place(b, 0, 0, width, whole);
    if (has_frame) { /* a blank strip sets it off from what it covers */
        box_place(b, 0, (spare - title) / 2 - 2, width, whole - (spare - title) + 4);
    }
    box_clear(b);
    box_inset(b, margin, has_frame ? 2 : 0);
    if (!box_enter(b)) {
        return false;
    }
    width = b->width;
    int buttons_top = b->height - buttons;
    if (has_frame) {
        box_frame(b);
    }
    if (title > 0) {
        b->height = has_frame ? line + 2 : line;
        box_line(b, font, p.title);
        if (has_frame) {
            box_invert(b, 1, 1, -1, -1);
        }
    }
    if (buttons > 0) {
        box_place(b, 0, buttons_top, width, line);
        draw_buttons(b, font, &p, declines(message));
    }
    box_place(b, padding, title + padding, width - 2 * padding, text_height);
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
