/* The title, the scroll bar and the focus mark. */
#include <glcdkit/layout.h>
#include <widgets/look.h>

#define TITLE_MARGIN 2
#define THUMB_WIDTH 3
#define SHORTEST_THUMB 4

static void write_title(box *b, const glcd_font *font, glcd_string title, uint8_t height)
{
    if (box_reaches(b, b->y, b->y + height)) {
        int x = glcd_has_cells(b->s) ? 0 : TITLE_MARGIN;
        title = glcd_translate(title);
        x -= box_shift(b, x + glcd_string_width(font, title) - b->width);
        box_write(b, font, x, b->y, title);
    }
    box_cut_top(b, height);
}

bool box_title(box *b, const glcd_font *font, glcd_string title, uint8_t rows)
{
    uint8_t height = title_height(b, font);
    if (b->height < height + rows * row_pitch(b, font) || is_empty_text(title)) {
        return false;
    }
    if (!glcd_has_cells(b->s)) {
        box_rect(b, 0, b->y + height - 3, b->width, 1);
    }
    write_title(b, font, title, height);
    return true;
}

void box_heading(box *b, const glcd_font *font, glcd_string title)
{
    uint8_t line = line_height(font);
    if (!box_title(b, font, title, 1) && b->height >= 2 * line && !is_empty_text(title)) {
        write_title(b, font, title, line);
    }
}

void box_scroll_bar(box *b, uint16_t position, uint16_t count, uint8_t shown)
{
    uint16_t last = (uint16_t)(count - 1);
    for (; last > UINT8_MAX; last /= 2) { /* so that the products below fit 16 bits */
        position /= 2;
    }
    unsigned height = (unsigned)smaller(b->height, UINT8_MAX);
    unsigned thumb = SHORTEST_THUMB; /* in cells it then takes two CGRAM slots at most */
    if (glcd_has_cells(b->s)) {
        b->width--;
    } else {
        thumb = (unsigned)larger((int)(height * shown / count), SHORTEST_THUMB);
    }
    unsigned above = height > thumb ? (height - thumb) * position / last : 0;
    b->height = (int)height;
    box_fill(b, -2, 0, -1, 0);
    box_rect(b, b->x + b->width - THUMB_WIDTH, b->y + (int)above, THUMB_WIDTH, (int)thumb);
    b->width -= THUMB_WIDTH + 2;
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
        box_title(&b, font, title, 0);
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
    box b;
    if (box_open(&b, s, area)) {
        box_focus(&b);
        box_close(&b);
    }
}
