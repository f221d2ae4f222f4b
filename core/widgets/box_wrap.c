/* Text that wraps in a box. It breaks as in glcd_text_box, without that call's styles and scales.
 */
#include <text/lines.h>
#include <widgets/box.h>

/* The space after a line's last glyph may hang over the edge. */
static uint16_t limit_of(const glcd_font *font, int width)
{
    return (uint16_t)((unsigned)width + GLCD_PRIVATE_FONT_BYTE(font, spacing));
}

int box_wrapped_height(const glcd_font *font, glcd_string text, int width, uint8_t pitch, int most)
{
    if (width <= 0 || is_empty_text(text)) {
        return smaller(0, most);
    }
    /* No gap follows the last line. */
    int room = most - line_height(font);
    for (; room > 0; room -= pitch) {
        glcd_private_take_line(font, &text, limit_of(font, width));
        if (text.bytes == NULL) {
            return most - room;
        }
    }
    return most;
}

void box_text_wrapped(box *b, const glcd_font *font, glcd_string text, uint8_t pitch)
{
    static const char ellipsis[] GLCD_FLASH = "...";
    if (!box_enter(b)) {
        return;
    }
    glcd_surface *s = b->s;
    uint16_t limit = limit_of(font, b->width);
    while (text.bytes != NULL && b->y <= s->y.high) {
        glcd_string line = text;
        uint16_t width = glcd_private_take_line(font, &text, limit);
        bool is_last = b->height - line_height(font) < pitch;
        uint16_t dots = 0;
        if (width > limit || (is_last && !is_empty_text(text))) {
            dots = (uint16_t)glcd_string_width(font, glcd_flash_string(ellipsis));
            uint16_t room = limit > dots ? (uint16_t)(limit - dots) : 0;
            width = glcd_private_fitting_width(font, line, width < room ? width : room);
        }
        int x = larger(b->width - (int)(width + dots), 0) >> 1;
        if (glcd_has_cells(s)) {
            x = whole_cells(x);
        }
        int end = x + (int)width;
        if (dots != 0) {
            box_write(b, font, end, b->y, glcd_flash_string(ellipsis));
        }

        /* The string runs on past the line, so the window ends it. */
        int16_t high = s->x.high;
        box_clip_right(b, end);
        box_write(b, font, x, b->y, line);
        s->x.high = high;
        if (is_last) {
            return;
        }
        box_cut_top(b, pitch);
    }
}
