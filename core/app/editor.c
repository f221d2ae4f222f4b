#include <app/editor.h>

bool glcd_private_begin_editor(editor_box *e, glcd_surface *s, const glcd_private_editor *editor,
                               uint8_t rows)
{
    box *b = &e->b;
    e->font = APP_OF(editor, editor)->font;
    if (!box_open(b, s, glcd_frame_area(s))) {
        return false;
    }
    e->bottom = b->height;
    uint8_t row = (uint8_t)glcd_row_height(s, e->font);
    if (!glcd_has_cells(s) && e->bottom <= 2 * row) {
        row = (uint8_t)(row - 2);
    }
    b->height = row;
    if (e->bottom - row >= rows * row) {
        LOOK(e, title)(e, editor->title);
        b->y = row;
    }
    return true;
}
