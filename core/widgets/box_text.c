/* Single lines of text in a box. */
#include <text/glyphs.h>
#include <widgets/box.h>

int box_align(const box *b, glcd_align align, int width)
{
    if (align == GLCD_ALIGN_START || width >= b->width) {
        return 0;
    }
    int x = b->width - width;
    if (align == GLCD_ALIGN_CENTER) {
        /* A width ends with the space after its last glyph. */
        x -= x >> 1;
    }
    return glcd_has_cells(b->s) ? whole_cells(x) : x;
}

void box_text(const box *b, const glcd_font *font, int x, glcd_string text)
{
    box_write(b, font, b->x + x, box_text_top(b, font), text);
}

void box_text_center(const box *b, const glcd_font *font, glcd_string text)
{
    box_text(b, font, box_align(b, GLCD_ALIGN_CENTER, glcd_string_width(font, text)), text);
}

void box_text_right(box *b, const glcd_font *font, glcd_string text)
{
    b->width = box_align(b, GLCD_ALIGN_END, glcd_string_width(font, text));
    box_text(b, font, b->width, text);
}

void box_write_until(const box *b, const glcd_font *font, int x, int y, int end, glcd_string text)
{
    glcd_private_axis *window = &b->s->x;
    int16_t low = window->low;
    int16_t high = window->high;
    window->low = (int16_t)larger(low, b->x);
    box_clip_right(b, b->x + smaller(end, b->width));
    box_write(b, font, b->x + x, y, text);
    window->low = low;
    window->high = high;
}

void box_line(const box *b, const glcd_font *font, glcd_string text)
{
    int width = glcd_string_width(font, text);
    int x = box_align(b, GLCD_ALIGN_CENTER, width) - box_shift(b, width - b->width);
    box_write_until(b, font, x, box_text_top(b, font), b->width, text);
}

bool is_empty_text(glcd_string text)
{
    return text.bytes == NULL || first_byte(text.bytes, text.in_flash) == 0;
}
