/*
 * The ready-made screens of a glcd_app. Each fits itself to a panel of at least 32 rows of pixels
 * or 2 of characters, can be worked with a knob and one button, and is linked only if you open it.
 *
 * Each call returns false, and changes nothing, if its screen cannot open: the stack is full, or
 * its kind is in use. An application has room for one menu, one dialog and one editor at a time.
 * Strings are not copied, and must last while the screen is open.
 */
#ifndef GLCDKIT_APP_SCREENS_H
#define GLCDKIT_APP_SCREENS_H

#include <glcdkit/app.h>

GLCD_BEGIN_DECLS

/* ---- The menu ---- */

/*
 * `table` is from GLCD_MENU_TABLE. All four arrows move through the rows. An action may open
 * another screen, and the menu is as it was when that one is left.
 */
bool glcd_app_open_menu(glcd_app *app, glcd_string title, const glcd_menu_table *table);

/* The same for a second menu above the first, in `room`: a static glcd_app_menu of yours. */
bool glcd_app_open_menu_in(glcd_app *app, glcd_app_menu *room, glcd_string title,
                           const glcd_menu_table *table);

/*
 * A row for GLCD_MENU_TABLE that shows the text in a static char array, and opens the text editor
 * on it. The array has 2 to GLCD_APP_MAX_TEXT + 1 bytes.
 */
#define GLCD_MENU_TEXT(label, array)                                                               \
    GLCD_PRIVATE_MENU_TEXT(label, array, GLCD_PRIVATE_EDITOR_FOR(sizeof(array)))

/*
 * Calls `void accepted(void)` whenever the user has accepted a value, in a menu's row or in an
 * editor, and it has been stored: the time to save it. NULL takes it away.
 */
GLCD_INLINE void glcd_app_on_accept(glcd_app *app, glcd_app_fn *accepted)
{
    app->on_accept = accepted;
}

/* ---- Dialogs. A new one takes the place of a notice, but not of one that awaits an answer. ----
 */

/* A message with an OK button. As in every dialog, its text wraps between words. */
bool glcd_app_tell(glcd_app *app, glcd_string text);

/*
 * A question. The focus starts on No, and LEFT or UP moves it to Yes. That answer calls
 * `void yes(void)`, after the dialog has closed.
 */
bool glcd_app_ask(glcd_app *app, glcd_string question, glcd_app_fn *yes);

/* A notice that goes away after `duration_ms`, or at any press. */
bool glcd_app_notify(glcd_app *app, glcd_string text, uint16_t duration_ms);

/* A copy of `message`, with a title and buttons of your own. `accepted` may be NULL. */
bool glcd_app_open_message(glcd_app *app, const glcd_message *message, glcd_app_fn *accepted);

/* ---- Editors. They work on a copy, so your value changes only when the user accepts. ---- */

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

/* ---- Other languages ---- */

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
