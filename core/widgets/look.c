/* The title, the scroll bar and the focus mark. */
#include <glcdkit/layout.h>
#include <widgets/look.h>

#define TITLE_MARGIN 2
#define THUMB_WIDTH 3
#define SHORTEST_THUMB 4

bool box_title(box *b, const glcd_font *font, const glcd_string *title, uint8_t rows)
{
    uint8_t height = title_height(b, font);
    bool fits = b->height >= height + rows * row_pitch(b, font);
    if (!fits) {
        height = line_height(font);
    }
    if (is_empty_text(*title) || !(fits || (rows == 1 && b->height >= 2 * height))) {
        return false;
    }
    if (b->s->y.low < height) {
        glcd_string text = glcd_translate(*title);
        int x = glcd_has_cells(b->s) ? 0 : TITLE_MARGIN;
        box_write(b, font, x - box_shift(b, x + glcd_string_width(font, text) - b->width), 0, text);
        if (fits && !glcd_has_cells(b->s)) {
            box_rect(b, 0, height - 3, b->width, 1);
        }
    }
    box_cut_top(b, height);
    return true;
}

void box_scroll_bar(box *b, uint16_t position, uint16_t count, uint8_t shown)
{
    uint8_t height = (uint8_t)smaller(b->height, UINT8_MAX);
    uint8_t thumb = SHORTEST_THUMB; /* in cells it then takes two CGRAM slots at most */
    if (!glcd_has_cells(b->s)) {
        thumb = (uint8_t)larger((int)(height * (unsigned)shown / count), SHORTEST_THUMB);
    }
    uint16_t last = (uint16_t)(count - 1);
    for (; last > UINT8_MAX; last /= 2) { /* so that the product below fits 16 bits */
        position /= 2;
    }
    uint8_t above = (uint8_t)(height > thumb ? (uint8_t)(height - thumb) * position / last : 0);
    b->width -= SCROLL_BAR_WIDTH(b);
    int x = b->x + b->width + 2;
    box_rect(b, x + THUMB_WIDTH / 2, b->y, 1, height);
    box_rect(b, x, b->y + above, THUMB_WIDTH, thumb);
}

/* In cells it is a cursor, since inverse text would use up the CGRAM. */
void box_focus(const box *b)
{
    static const cell_mark cursor GLCD_FLASH = {0x7F, 0x3E, 0x1C, 0x08, 0x00};
    if (glcd_has_cells(b->s)) {
        box_mark(b, 0, cursor);
    } else {
        box_highlight(b);
    }
}

void glcd_title_draw(glcd_surface *s, glcd_area *rest, const glcd_font *font, glcd_string title)
{
    box b = {.s = s};
    if (box_open(&b, s, glcd_cut_top(rest, title_height(&b, font)))) {
        box_title(&b, font, &title, 0);
        box_close(&b);
    }
}

void glcd_scroll_bar_draw(glcd_surface *s, glcd_area *rest, uint16_t selected, uint16_t count,
                          uint8_t shown)
{
    box b = {.s = s};
    if (count <= shown || count < 2 ||
        !box_open(&b, s, glcd_cut_right(rest, SCROLL_BAR_WIDTH(&b)))) {
        return;
    }
    box_scroll_bar(&b, selected < count ? selected : (uint16_t)(count - 1), count, shown);
    box_close(&b);
}

void glcd_focus_draw(glcd_surface *s, glcd_area area)
{
    GLCD_PRIVATE_WATCH(focus, s, area);
    box b;
    if (box_open(&b, s, area)) {
        box_focus(&b);
        box_close(&b);
    }
}
