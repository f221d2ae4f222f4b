/* Text that wraps in a box. It has the line breaker and the ellipsis of glcd_text_box. */
#include <text/lines.h>
#include <widgets/look.h>

/* The space after a line's last glyph may hang over the edge. */
static uint16_t limit_of(const box *b, const glcd_font *font)
{
    return (uint16_t)((unsigned)larger(b->width, 0) + GLCD_PRIVATE_FONT_BYTE(font, spacing));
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
    GLCD_PRIVATE_WATCH(flows, b->s);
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

uint16_t box_lines(const box *b, const glcd_font *font, const paragraph *p, uint8_t count)
{
    if (is_empty_text(p->text)) {
        return 0;
    }
    uint16_t lines = 0;
    int y = 0;
    for (glcd_string rest = p->text; rest.bytes != NULL; lines++) {
        glcd_string line = rest;
        uint16_t width = glcd_private_take_line(font, &rest, limit_of(b, font));
        if (lines >= p->first_line && count > 0) {
            int x = start_of_line(b, p, width);
            box_write_until(b, font, x, y, x + (int)width, line);
            y += p->pitch;
            count--;
        }
    }
    return lines;
}

void box_text_scrolled(box *b, const glcd_font *font, const paragraph *p, uint16_t *stops)
{
    if (!box_enter(b)) {
        return;
    }
    uint8_t shown = (uint8_t)((unsigned)larger(b->height - line_height(font), 0) / p->pitch + 1);
    uint8_t bar = p->is_too_long ? SCROLL_BAR_WIDTH(b) : 0;
    b->width -= bar;
    uint16_t lines = box_lines(b, font, p, shown);
    b->width += bar;
    *stops = 1;
    if (lines > shown) {
        *stops = (uint16_t)(lines - shown + 1);
        box_scroll_bar(b, p->first_line < *stops ? p->first_line : 0, *stops, 1);
    }
}
