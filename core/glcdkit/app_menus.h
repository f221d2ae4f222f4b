/*
 * Menus and lists as screens of a glcd_app. A menu's rows are a table in flash; a list's come from
 * a callback. They look and move alike, and all four arrows move through the rows.
 *
 *     static void show_entry(void *state, uint16_t index, glcd_row *row)
 *     {
 *         row->label = glcd_ram_string(names[index]);
 *     }
 *     static const glcd_list files = {.count = 3, .row = show_entry, .pick = play};
 *
 *     glcd_app_open_list(&app, GLCD_STR("Files"), &files, NULL);
 *
 * The calls return false, and change nothing, if the screen cannot open. A callback may open
 * another screen, and the menu is as it was when that one is left. What a list's `pick` opens with
 * an empty title gets the label of the row as its title.
 */
#ifndef GLCDKIT_APP_MENUS_H
#define GLCDKIT_APP_MENUS_H

#include <glcdkit/app.h>
#include <glcdkit/private/app_rows.h>

GLCD_BEGIN_DECLS

/* `table` is from GLCD_MENU_TABLE. It does not open over another of the application's menus. */
bool glcd_app_open_menu(glcd_app *app, glcd_string title, const glcd_menu_table *table);

/* The same for a second menu above the first, in `room`: a static glcd_app_menu of yours. */
bool glcd_app_open_menu_in(glcd_app *app, glcd_app_menu *room, glcd_string title,
                           const glcd_menu_table *table);

/*
 * A menu on a record: its rows with GLCD_IN edit the members, and its callbacks get the record as
 * their state. It opens over a menu or a list, within GLCD_MENU_MAX_DEPTH.
 */
bool glcd_app_open_record(glcd_app *app, glcd_string title, const glcd_menu_table *table,
                          void *record);

/*
 * Fills in row number `index`. It is called while drawing, for the rows in view alone, so it must
 * change nothing. Call glcd_app_redraw when what it gives has changed.
 */
typedef void glcd_list_row_fn(void *state, uint16_t index, glcd_row *row);

typedef struct glcd_list {
    uint16_t count;
    uint16_t (*count_rows)(void *state); /* in place of `count`, for one that changes */
    glcd_list_row_fn *row;
    void (*pick)(void *state, uint16_t index); /* for SELECT; if NULL, that leaves the list */
} glcd_list;

/*
 * `list` is not copied, so make it static. `state` is for its functions. It opens over a menu or a
 * list as a record does, and the same glcd_list may be open several times, as for folders.
 */
bool glcd_app_open_list(glcd_app *app, glcd_string title, const glcd_list *list, void *state);

/*
 * The selected row of the application's topmost menu or list, and a way to set it: to open a menu
 * at a row, call that after opening it. Rows count as for glcd_menu_selected.
 */
GLCD_INLINE uint16_t glcd_app_selected(const glcd_app *app)
{
    return app->menu.menu.level.selected;
}

void glcd_app_select(glcd_app *app, uint16_t row);

/* ---- Rows for GLCD_MENU_TABLE ---- */

/*
 * Shows the text in a static char array, or in one that GLCD_IN names, and opens the text editor on
 * it. The array has 2 to GLCD_APP_MAX_TEXT + 1 bytes.
 */
#define GLCD_MENU_TEXT(label, array) (GLCD_PRIVATE_MAKE_TEXT, label, array)

/* Opens a glcd_list, given as `&name`, with the label as its title. */
#define GLCD_MENU_LIST(label, list) (GLCD_PRIVATE_MAKE_LIST, label, list)

/*
 * Opens a list of the structs in a static array, and each of them opens `table` on itself. `row` is
 * a glcd_list_row_fn, whose state is that struct.
 */
#define GLCD_MENU_RECORDS(label, array, table, row)                                                \
    (GLCD_PRIVATE_MAKE_RECORDS, label, array, table, row)

/*
 * Is marked as leading on, and calls `void open(void *state)`, in which you open your screen.
 * `void show(void *state, glcd_row *row)` gives the row a value, and may be NULL.
 */
#define GLCD_MENU_SCREEN(label, show, open) (GLCD_PRIVATE_MAKE_SCREEN, label, show, open)

GLCD_END_DECLS

#endif
