#include <app/editor.h>

#define TITLE_MARGIN 2

static void draw_title(const box *b, const glcd_font *font, glcd_string title)
{
    int x = glcd_has_cells(b->s) ? 0 : TITLE_MARGIN;
    x -= box_shift(b, x + glcd_string_width(font, title) - b->width);
    box_text(b, font, x, title);
    if (!glcd_has_cells(b->s)) {
        box_invert(b, 0, 0, 0, -1);
    }
}

void glcd_private_begin_editor(editor_box *e, const box *frame, const glcd_app *app, uint8_t rows)
{
    box *b = &e->b;
    glcd_surface *s = frame->s;
    *b = *frame;
    e->font = app->font;
    e->bottom = b->height;
    int row = glcd_row_height(s, e->font);
    if (!glcd_has_cells(s) && e->bottom <= 2 * row) {
        row -= 2;
    }
    b->height = row;
    if (e->bottom - row >= rows * row) {
        draw_title(b, e->font, glcd_translate(app->editor.title));
        b->y = row;
    }
}
