/* What the ready-made screens share. */
#include <app/screens.h>

const glcd_app_words *glcd_private_words(const glcd_app *app)
{
    static const glcd_app_words english GLCD_FLASH = {GLCD_TR_NOOP("Yes"), GLCD_TR_NOOP("No"),
                                                      GLCD_TR_NOOP("Cancel"), GLCD_TR_NOOP("Del"),
                                                      GLCD_TR_NOOP("OK")};
    return app->words != NULL ? app->words : &english;
}

bool glcd_private_open_frame(box *b, glcd_surface *s, glcd_app *app)
{
    bool shows = box_open(b, s, glcd_frame_area(s));
    b->motion = &app->motion;
    return shows;
}

bool glcd_private_open_editor(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              glcd_string title)
{
    glcd_private_editor *editor = &app->editor;
    if (glcd_private_find_screen(app, editor) != NULL ||
        !glcd_private_open_screen(app, draw, update, editor)) {
        return false;
    }
    __builtin_memset(editor, 0, sizeof *editor);
    editor->title = glcd_source_text(title);
    return true;
}
