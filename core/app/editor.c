#include <app/editor.h>

bool glcd_private_open_editor(glcd_app *app, glcd_string title, glcd_draw_fn *draw,
                              glcd_update_fn *update)
{
    if (!glcd_private_open_screen(app, draw, update, &app->editor)) {
        return false;
    }
    app->editor = (glcd_private_editor){0};
    app->editor.title = title;
    return true;
}

bool glcd_private_begin_editor(box *b, glcd_surface *s, const glcd_app *app, uint8_t rows)
{
    if (!box_open(b, s, glcd_frame_area(s))) {
        return false;
    }
    int height = b->height;
    int row = glcd_row_height(s, app->font);
    if (height >= (rows + 1) * row && !is_empty_text(app->editor.title)) {
        b->height = row;
        LOOK(b, title)(b, app->font, app->editor.title);
        b->y = row;
        b->height = height - row;
    }
    return true;
}
