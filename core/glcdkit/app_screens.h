/*
 * The ready-made screens of a glcd_app. Each fits itself to a panel of at least 16 rows of pixels
 * or 2 of characters, can be worked with a knob and one button, and is linked only if you open it.
 * Text that is too long for its place moves, so all of it can be read.
 *
 * Each call returns false, and changes nothing, if its screen cannot open: the stack is full, or
 * its kind is in use. An application has room for one menu with its lists, for one dialog, and for
 * one editor, text or job at a time. Strings are not copied, and must last while the screen is
 * open.
 */
#ifndef GLCDKIT_APP_SCREENS_H
#define GLCDKIT_APP_SCREENS_H

#include <glcdkit/app.h>
#include <glcdkit/app_menus.h>

GLCD_BEGIN_DECLS

/*
 * Calls `void accepted(void)` whenever the user has accepted a value, in a menu's row or in an
 * editor, and it has been stored. No variable then holds a value that has not been accepted: a row
 * that was being edited under an editor is put back first. NULL takes the function away.
 */
GLCD_INLINE void glcd_app_on_accept(glcd_app *app, glcd_app_fn *accepted)
{
    app->on_accept = accepted;
}

/*
 * ---- Dialogs. A new one takes the place of a notice, even of a covered one, but not of one that
 * awaits an answer. Their text wraps between words, and scrolls by itself if it is too long. ----
 */

/* A message with an OK button. */
bool glcd_app_tell(glcd_app *app, glcd_string text);

/*
 * A question. The focus starts on No, and LEFT or UP moves it to Yes. That answer calls
 * `void yes(void)`, after the dialog has closed.
 */
bool glcd_app_ask(glcd_app *app, glcd_string question, glcd_app_fn *yes);

/* A notice that goes away at any press, or once it has shown for `duration_ms` and to its end. */
bool glcd_app_notify(glcd_app *app, glcd_string text, uint16_t duration_ms);

/* A copy of `message`, with a title and buttons of your own. `accepted` may be NULL. */
bool glcd_app_open_message(glcd_app *app, const glcd_message *message, glcd_app_fn *accepted);

/* ---- Editors. They work on a copy, so your value changes only when the user accepts. ---- */

typedef void glcd_app_number_fn(int32_t value);

typedef struct glcd_number_options {
    int32_t min, max;
    uint32_t step;    /* 0 for 1. It grows while a button is held or the knob is spun. */
    uint8_t decimals; /* the value counts tenths (1), hundredths (2), and so on */
    glcd_string unit;
} glcd_number_options;

/*
 * Starts at `value`, or at the nearest limit. The arrows change it, BACK cancels, and SELECT calls
 * `void accepted(int32_t value)`. It also returns false if `min` is above `max`.
 */
bool glcd_app_edit_number(glcd_app *app, glcd_string title, int32_t value,
                          const glcd_number_options *options, glcd_app_number_fn *accepted);

/* The most bytes of UTF-8 that the text editor holds. */
#define GLCD_APP_MAX_TEXT GLCD_PRIVATE_MAX_TEXT

/*
 * Edits the string in `text`, an array of `size` bytes, on a keyboard of A-Z, a-z, 0-9, space
 * and the signs "-._". It also returns false unless `size` is from 2 to GLCD_APP_MAX_TEXT + 1.
 */
bool glcd_app_edit_text(glcd_app *app, glcd_string title, char *text, size_t size);

/* The same with your own keys: each character of `keys` is one, and there can be 1 to 250. */
bool glcd_app_edit_text_with_keys(glcd_app *app, glcd_string title, char *text, size_t size,
                                  glcd_string keys);

/* ---- A long text, and a long job ---- */

/* The arrows scroll it, and SELECT leaves it. A line feed starts a new line. */
bool glcd_app_open_text(glcd_app *app, glcd_string title, glcd_string text);

/*
 * Shows the progress of a job, whose length is unknown at first. Your loop does the work. While it
 * shows, the application neither rests nor goes home by itself. SELECT, BACK or glcd_app_go_home
 * closes it and calls `cancelled`; if that is NULL, the buttons do nothing.
 */
bool glcd_app_open_job(glcd_app *app, glcd_string title, void (*cancelled)(void *state),
                       void *state);

/* A `total` of 0 is unknown. These two do nothing unless a job is open. */
void glcd_app_set_progress(glcd_app *app, uint32_t done, uint32_t total);

/* Closes it without calling `cancelled`, also where another screen covers it. */
void glcd_app_end_job(glcd_app *app);

/* ---- Words of your own. For several languages, see <glcdkit/language.h>. ---- */

/* In English: {"Yes", "No", "Cancel", "Del", "OK"}. The last three share a row of the keyboard. */
typedef struct glcd_app_words {
    char yes[16], no[16], cancel[16], erase[16], ok[16];
} glcd_app_words;

/* `words` is declared `static const` with GLCD_FLASH. NULL brings English back. */
GLCD_INLINE void glcd_app_set_words(glcd_app *app, const glcd_app_words *words)
{
    app->words = words;
}

GLCD_END_DECLS

#endif
