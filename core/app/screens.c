/* What the ready-made screens share. */
#include <app/screens.h>

const glcd_app_words *glcd_private_words(const glcd_app *app)
{
    static const glcd_app_words english GLCD_FLASH = {GLCD_TR_NOOP("Yes"), GLCD_TR_NOOP("No"),
                                                      GLCD_TR_NOOP("Cancel"), GLCD_TR_NOOP("Del"),
                                                      GLCD_TR_NOOP("OK")};
    return app->words != NULL ? app->words : &english;
}

void glcd_private_paint(glcd_surface *s, glcd_app *app, paint_fn *paint)
{
    box b;
    if (box_open(&b, s, glcd_frame_area(s))) {
        GLCD_PRIVATE_WATCH(flows, s);
        b.motion = &app->motion;
        paint(&b, app);
        box_close(&b);
    }
}

static void draw_editor(glcd_surface *s, void *state)
{
    glcd_app *app = APP_OF(state, editor);
    glcd_private_paint(s, app, app->editor.paint);
}

bool glcd_private_open_editor(glcd_app *app, paint_fn *paint, glcd_update_fn *update,
                              glcd_string title)
{
    glcd_private_editor *editor = &app->editor;
    if (glcd_private_find_screen(app, editor) != NULL ||
        !glcd_private_open_screen(app, draw_editor, update, editor)) {
        return false;
    }
    __builtin_memset(editor, 0, sizeof *editor);
    editor->paint = paint;
    editor->title = glcd_source_text(title);
    return true;
}
