/* The editors' look on a character panel. It needs no CGRAM. */
#include <app/editor.h>

void glcd_private_cell_title(box *b, const glcd_font *font, glcd_string title)
{
    box_text(b, font, 0, title);
}

void glcd_private_cell_field(box *b, const glcd_font *font, const char *text, bool has_cursor)
{
    int width = glcd_text_width(font, text);
    int x = smaller(GLCD_CELL_WIDTH, b->width - GLCD_CELL_WIDTH - width);
    box_text(b, font, x, glcd_ram_string(text));
    if (has_cursor) {
        box_text(b, font, x + width, GLCD_STR("_"));
    }
}

/* Neighbours share the blank cell between them. */
void glcd_private_cell_key(box *b, const glcd_font *font, glcd_string label, bool is_selected)
{
    box_text(b, font, GLCD_CELL_WIDTH, label);
    if (is_selected) {
        box_text(b, font, 0, GLCD_STR("["));
        box_text(b, font, b->width, GLCD_STR("]"));
    }
}

void glcd_private_cell_number(box *b, const glcd_font *font,
                              const glcd_private_number_editor *editor)
{
    glcd_private_draw_number(b, font, editor);
}
