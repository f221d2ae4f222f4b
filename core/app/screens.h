/* What the parts of the application layer share. */
#ifndef GLCDKIT_APP_SCREENS_PRIVATE_H
#define GLCDKIT_APP_SCREENS_PRIVATE_H

#include <glcdkit/app_screens.h>
#include <glcdkit/language.h>
#include <widgets/box.h>

/* ---- The stack ---- */

/* Notes that another screen is to be shown. */
void glcd_private_arrive(glcd_app *app);

/* False if the stack is full. */
bool glcd_private_open_screen(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              void *state);

/* The open screen with this state, or NULL. */
GLCD_PURE glcd_screen *glcd_private_find_screen(glcd_app *app, const void *state);

/* Takes a screen off the stack, wherever it lies, without calling its `close`. */
void glcd_private_remove_screen(glcd_app *app, glcd_screen *screen);

/* ---- Events ---- */

static inline void tell_hook(const glcd_app *app, glcd_event *event)
{
    if (app->hook != NULL) {
        app->hook(app->hook_state, event);
    }
}

/* The way of an event after the hook, for a caller that keeps `sight` up to date. */
void glcd_private_deliver(glcd_app *app, glcd_event event);

static inline bool is_showing(const glcd_app *app)
{
    return app->sight == GLCD_PRIVATE_SEEN;
}

static inline uint16_t time_left(uint16_t ms, uint16_t elapsed_ms)
{
    return elapsed_ms < ms ? (uint16_t)(ms - elapsed_ms) : 0;
}

/* Saves the settings and tells the program. */
void glcd_private_report_accepted(glcd_app *app);

/* ---- The ready-made screens ---- */

/* The application that has `state` as this member. */
#define APP_OF(state, member) ((glcd_app *)(void *)((char *)(state)-offsetof(glcd_app, member)))

/* One of the application's words: WORD(app, yes). */
#define WORD(app, member) glcd_flash_string(glcd_private_words(app)->member)
GLCD_PURE const glcd_app_words *glcd_private_words(const glcd_app *app);

/* Opens a box on the whole frame, in which long lines move, and has `paint` draw in it. */
typedef void paint_fn(box *b, glcd_app *app);
void glcd_private_paint(glcd_surface *s, glcd_app *app, paint_fn *paint);

/* Opens a screen whose state is the application's `editor`, all zeros but for the title. */
bool glcd_private_open_editor(glcd_app *app, paint_fn *paint, glcd_update_fn *update,
                              glcd_string title);

/* A message on the whole frame, and the passing of time that scrolls its text. */
void glcd_private_paint_dialog(box *b, glcd_app *app, const glcd_message *message);
void glcd_private_read_on(glcd_app *app, uint16_t elapsed_ms);

/*
 * Opens a screen for a table or a list, within the menu in `room` if that is open. The caller then
 * sets the source of the menu's level, and calls glcd_private_menu_restart.
 */
bool glcd_private_open_level(glcd_app *app, glcd_app_menu *room, glcd_string title, void *state);

#endif
