/* The editors' look on a character panel. */
#include <app/editor.h>

DROPPABLE(cell_editor) void glcd_private_cell_field(editor_box *e, const char *text)
{
    int width = glcd_text_width(e->font, text);
    int end = smaller(e->b.width - GLCD_CELL_WIDTH, width + GLCD_CELL_WIDTH);
    end += box_shift(&e->b, width - end);
    box_text(&e->b, e->font, end - width, glcd_ram_string(text));
    box_text(&e->b, e->font, end, GLCD_STR("_"));
}

/* Neighbours share the blank cell between them. */
DROPPABLE(cell_editor)
void glcd_private_cell_key(editor_box *e, glcd_string label, bool is_selected)
{
    box *b = &e->b;
    b->x += GLCD_CELL_WIDTH;
    b->width -= GLCD_CELL_WIDTH;
    box_line(b, e->font, label);
    if (is_selected) {
        box_text(b, e->font, -GLCD_CELL_WIDTH, GLCD_STR("["));
        box_text(b, e->font, b->width, GLCD_STR("]"));
    }
}

void glcd_private_cell_gauge(editor_box *e, GLCD_UNUSED const glcd_private_number_editor *number)
{
    e->b.height = e->bottom - e->b.y;
}
