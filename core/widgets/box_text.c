/* Single lines of text in a box. */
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

bool is_empty_text(glcd_string text)
{
    return text.bytes == NULL ||
           (text.in_flash ? glcd_flash_byte(text.bytes) : (uint8_t)*text.bytes) == 0;
}
