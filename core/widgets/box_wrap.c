/* Text that wraps in a box. It breaks as in glcd_text_box, without that call's styles and scales.
 */
#include <text/lines.h>
#include <widgets/box.h>

static const char ellipsis[] GLCD_FLASH = "...";

/* The space after a line's last glyph may hang over the edge. */
GLCD_INLINE uint16_t limit_of(const box *b, const glcd_font *font)
{
    return (uint16_t)((unsigned)b->width + GLCD_PRIVATE_FONT_BYTE(font, spacing));
}

int box_wrapped_height(const box *b, const glcd_font *font, glcd_string *text, uint8_t pitch)
{
    if (b->width <= 0 || is_empty_text(*text)) {
        return smaller(b->height, 0);
    }
    uint16_t limit = limit_of(b, font);
    /* No gap follows the last line. */
    for (int spare = b->height - line_height(font); spare > 0; spare -= pitch) {
        glcd_private_take_line(font, text, limit);
        if (text->bytes == NULL) {
            return b->height - spare;
        }
    }
    return b->height;
}

/* Takes a line off the text, and draws it at the top of the part. */
static void draw_line(const box *b, const glcd_font *font, glcd_string *text, bool is_last)
{
    glcd_string line = *text;
    uint16_t limit = limit_of(b, font);
    uint16_t width = glcd_private_take_line(font, text, limit);
    uint16_t dots = 0;
    if (width > limit || (is_last && !is_empty_text(*text))) {
        dots = (uint16_t)glcd_string_width(font, glcd_flash_string(ellipsis));
        uint16_t room = limit > dots ? (uint16_t)(limit - dots) : 0;
        const char *rest = text->bytes;
        text->bytes = line.bytes;
        width = glcd_private_break_line(font, text, width < room ? width : room, END_ANYWHERE);
        text->bytes = rest;
    }
    int x = larger(b->width - (int)(width + dots), 0) >> 1;
    if (glcd_has_cells(b->s)) {
        x = whole_cells(x);
    }
    int end = x + (int)width;
    if (dots != 0) {
        box_write(b, font, end, b->y, glcd_flash_string(ellipsis));
    }
    /* The string runs on past the line, so the window ends it. */
    box_clip_right(b, end);
    box_write(b, font, x, b->y, line);
}

void box_text_wrapped(box *b, const glcd_font *font, glcd_string *text, uint8_t pitch)
{
    if (!box_enter(b)) {
        return;
    }
    int16_t right = b->s->x.high;
    for (bool is_last = false; !is_last && text->bytes != NULL && b->y <= b->s->y.high;) {
        is_last = b->height - line_height(font) < pitch;
        draw_line(b, font, text, is_last);
        b->s->x.high = right;
        box_cut_top(b, pitch);
    }
}
