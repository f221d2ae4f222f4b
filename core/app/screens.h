/* What the ready-made screens share. */
#ifndef GLCDKIT_APP_SCREENS_PRIVATE_H
#define GLCDKIT_APP_SCREENS_PRIVATE_H

#include <glcdkit/app_screens.h>

/* False if the stack is full, or if `state` belongs to a screen that is open. */
bool glcd_private_open_screen(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              void *state);

/* The application that has `state` as this member. */
#define APP_OF(state, member) ((glcd_app *)(void *)((char *)(state)-offsetof(glcd_app, member)))

/* One of the application's words: WORD(app, yes). */
#define WORD(app, member) glcd_flash_string(glcd_private_words(app)->member)
#define WORD_SIZE sizeof(((glcd_app_words *)NULL)->yes)
GLCD_PURE const glcd_app_words *glcd_private_words(const glcd_app *app);

static inline void report_accepted(const glcd_app *app)
{
    if (app->on_accept != NULL) {
        app->on_accept();
    }
}

#endif
