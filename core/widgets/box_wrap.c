/* Text that wraps in a box. It has the line breaker and the ellipsis of glcd_text_box. */
#include <text/lines.h>
#include <widgets/look.h>

/* The space after a line's last glyph may hang over the edge. */
static uint16_t limit_of(const box *b, const glcd_font *font)
{
    return (uint16_t)((unsigned)larger(b->width, 0) + GLCD_PRIVATE_FONT_BYTE(font, spacing));
}

int box_wrapped_height(const box *b, const glcd_font *font, const paragraph *p)
{
    if (b->width <= 0 || is_empty_text(p->text)) {
        return 0;
    }
    glcd_string rest = p->text;
    for (int height = line_height(font);; height += p->pitch) { /* no gap follows the last line */
        glcd_private_take_line(font, &rest, limit_of(b, font));
        if (rest.bytes == NULL || height > smaller(b->height, INT16_MAX - UINT8_MAX)) {
            return height;
        }
    }
}

static int start_of_line(const box *b, const paragraph *p, uint16_t width)
{
    int x = p->align == GLCD_ALIGN_CENTER ? larger(b->width - (int)width, 0) / 2 : 0;
    return glcd_has_cells(b->s) ? whole_cells(x) : x;
}

void box_text_wrapped(box *b, const glcd_font *font, const paragraph *p)
{
    if (!box_enter(b)) {
        return;
    }
    uint16_t limit = limit_of(b, font);
    glcd_string rest = p->text;
    for (bool is_last = false; !is_last && rest.bytes != NULL && b->y <= b->s->y.high;) {
        is_last = b->height - line_height(font) < p->pitch;
        glcd_string line = rest;
        uint16_t width = glcd_private_take_line(font, &rest, limit);
        bool is_cut = width > limit || (is_last && !is_empty_text(rest));
        uint16_t dots = is_cut ? glcd_private_shorten(font, line, &width, limit) : 0;
        int x = start_of_line(b, p, (uint16_t)(width + dots));
        box_write_until(b, font, x, b->y, x + (int)width, line);
        if (is_cut) {
            box_write(b, font, x + (int)width, b->y, glcd_private_ellipsis());
        }
        box_cut_top(b, p->pitch);
    }
}

uint16_t box_text_scrolled(box *b, const glcd_font *font, const paragraph *p)
{
    if (!box_enter(b)) {
        return 0;
    }
    int bar = box_wrapped_height(b, font, p) > b->height ? SCROLL_BAR_WIDTH(b) : 0;
    b->width -= bar;
    uint16_t shown = (uint16_t)(larger(b->height - line_height(font), 0) / p->pitch + 1);
    uint16_t count = 0;
    for (glcd_string rest = p->text; !is_empty_text(rest); count++) {
        glcd_string line = rest;
        uint16_t width = glcd_private_take_line(font, &rest, limit_of(b, font));
        if (count >= p->first_line && count - p->first_line < shown) {
            int x = start_of_line(b, p, width);
            box_write_until(b, font, x, (int)(count - p->first_line) * p->pitch, x + (int)width,
                            line);
        }
    }
    if (count <= shown) {
        return 1;
    }
    b->width += bar;
    uint16_t stops = (uint16_t)(count - shown + 1);
    box_scroll_bar(b, p->first_line < stops ? p->first_line : (uint16_t)(stops - 1), stops, 1);
    return stops;
}
