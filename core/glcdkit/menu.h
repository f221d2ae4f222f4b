/*
 * A menu over tables in flash; <glcdkit/menu_items.h> has the kinds of row.
 *
 *     glcd_menu_init(&menu, GLCD_STR("Mixer"), &items);
 *     glcd_menu_update(&menu, event);
 *     glcd_menu_draw(s, glcd_area_of(0, 0, 128, 64), &glcd_font_5x7, &menu);
 *
 * UP and DOWN move, SELECT and RIGHT open, BACK and LEFT go back. While a value is being edited the
 * arrows change the variable at once, SELECT keeps the new value, and BACK restores the old.
 */
#ifndef GLCDKIT_MENU_H
#define GLCDKIT_MENU_H

#include <glcdkit/input.h>
#include <glcdkit/language_format.h>
#include <glcdkit/marquee.h>
#include <glcdkit/menu_items.h>
#include <glcdkit/private/motion.h>

GLCD_BEGIN_DECLS

/* Tables and lists within each other. A submenu beyond that says "Too deep", and stays shut. */
#define GLCD_MENU_MAX_DEPTH 6
#define GLCD_MENU_MAX_ROWS 12 /* in view at once */

/* A table or a list that is open. */
typedef struct glcd_private_level {
    const struct glcd_private_source *source;
    const void *rows; /* for the source */
    void *state;
    uint16_t selected; /* as the source counts, hidden rows included */
    glcd_string title;
    bool is_first; /* going back from it closes the menu */
} glcd_private_level;

/* The members are private. */
typedef struct glcd_menu {
    glcd_private_level level;
    uint16_t count, position; /* of the rows that are not hidden, and of the selected among them */
    bool follows_heading;     /* the selected row does */
    uint32_t conditions;      /* a bit for each of the table's, set while it holds */

    const glcd_menu_item *edited; /* or NULL */
    int32_t origin;               /* the value with which the edit began */

    struct glcd_app *app; /* NULL in a menu that stands alone */
    bool encoder;
    bool has_changed; /* at the last update */
    uint8_t rows;     /* in view: drawing notes it */
    uint8_t depth;
    glcd_private_motion motion;
    const glcd_language *language; /* at the last update */

    /* Set by the lists: it may give a level that has no title one, put together in `room`. */
    void (*borrow_title)(glcd_string *title, glcd_digits *room, const struct glcd_menu *menu);

    union {
        int32_t readings[GLCD_MENU_MAX_ROWS]; /* of a table's rows around the selected one */
        glcd_digits label_room;               /* for a list's row, while it is drawn */
    };
    glcd_private_level outer[GLCD_MENU_MAX_DEPTH - 1];
} glcd_menu;

/* `table` is from GLCD_MENU_TABLE, or NULL for an empty menu. The title may be empty too. */
void glcd_menu_init(glcd_menu *menu, glcd_string title, const glcd_menu_table *table);

/* Makes LEFT and RIGHT move through the rows, as a rotary encoder needs. */
GLCD_INLINE void glcd_menu_use_encoder(glcd_menu *menu)
{
    menu->encoder = true;
}

/* Also reads the variables and live values. Drawing shows these readings, so no row can tear. */
glcd_menu_result glcd_menu_update(glcd_menu *menu, glcd_event event);

/*
 * True if the last update, or glcd_menu_init, changed what the menu shows: the selection, a value
 * in view, the language, or the place of a text that moves. It goes by the area in which the menu
 * was last drawn.
 */
GLCD_PURE bool glcd_menu_needs_redraw(const glcd_menu *menu);

/* True in the first table while nothing is being edited: where BACK would close the menu. */
GLCD_INLINE bool glcd_menu_is_at_top(const glcd_menu *menu)
{
    return menu->depth == 0 && menu->edited == NULL;
}

/*
 * The selected row of the open table, from 0: for an action that several rows share. Headings and
 * hidden rows count, so a row always has the same number.
 */
GLCD_INLINE uint8_t glcd_menu_selected(const glcd_menu *menu)
{
    return (uint8_t)menu->level.selected;
}

/* Selects that row, or else the nearest that can be selected. It cancels an edit. */
void glcd_menu_select(glcd_menu *menu, uint16_t row);

/*
 * The title shows if it leaves room for four rows, and a scroll bar if not all rows fit. A title or
 * a selected row that is too long moves. On a character panel the menu takes six CGRAM slots at
 * most, and one more for a disabled row.
 *
 * Although `menu` is const, this call notes in it how many rows fit and how much text is hidden.
 * Only the next update reads those notes, so each band shows the same.
 */
void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu);

/*
 * Brings the value of each row within that row's limits, in the table and in all that it leads to:
 * for values that come from storage. `state` is the table's record, or NULL. It leaves rows with
 * GLCD_VIA alone, and returns true if it changed anything.
 */
bool glcd_menu_keep_limits(const glcd_menu_table *table, void *state);

GLCD_END_DECLS

#endif
