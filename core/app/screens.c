#include <app/screens.h>

bool glcd_private_open_screen(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              void *state)
{
    for (const glcd_screen *open = app->stack; open <= app->top; open++) {
        if (open->state == state) {
            return false;
        }
    }
    return glcd_app_open(app, &(glcd_screen){draw, update, state, 0, NULL});
}

const glcd_app_words *glcd_private_words(const glcd_app *app)
{
    static const glcd_app_words english GLCD_FLASH = {"Yes", "No", "OK", "Cancel", "Del"};
    return app->words != NULL ? app->words : &english;
}
