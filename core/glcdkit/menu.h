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
#include <glcdkit/marquee.h>
#include <glcdkit/menu_items.h>

GLCD_BEGIN_DECLS

#define GLCD_MENU_MAX_DEPTH 6 /* tables within each other; a deeper one does not open */
#define GLCD_MENU_MAX_ROWS 12 /* in view at once */

/* The members are private. */
typedef struct glcd_menu {
    /* The table that is open. */
    const glcd_menu_item *items;
    uint8_t count, selected;
    glcd_string heading;
    bool editing;
    bool encoder;

    /* The first table, and the rows that lead from it to the open one. */
    const glcd_menu_table *root;
    glcd_string title;
    uint8_t depth;
    uint8_t path[GLCD_MENU_MAX_DEPTH - 1];

    /* The time for which the row has been selected, in steps of a label that moves. */
    uint16_t steps;
    uint8_t spare_ms;

    /* For glcd_menu_needs_redraw: what the last update changed, and what drawing last found. */
    uint16_t steps_before;
    uint16_t changes; /* a bit for each of `readings`, the first on top; all for any other change */
    uint16_t overhang; /* of the selected label */
    uint8_t rows;

    int32_t old_value;
    int32_t readings[GLCD_MENU_MAX_ROWS]; /* of the rows around the selected one */
} glcd_menu;

/* `table` is from GLCD_MENU_TABLE, or NULL for an empty menu. The title may be empty too. */
void glcd_menu_init(glcd_menu *menu, glcd_string title, const glcd_menu_table *table);

/* Makes LEFT and RIGHT move through the rows, as a rotary encoder needs. */
GLCD_INLINE void glcd_menu_use_encoder(glcd_menu *menu)
{
    menu->encoder = true;
}

typedef enum glcd_menu_result {
    GLCD_MENU_IDLE,      /* nothing that the program needs to know */
    GLCD_MENU_ACTED,     /* an action was chosen, and has run */
    GLCD_MENU_CHANGED,   /* a variable changed during an edit, or was restored */
    GLCD_MENU_CONFIRMED, /* an edit was kept or a toggle flipped: the time to save */
    GLCD_MENU_CLOSED     /* going back from the first table */
} GLCD_ONE_BYTE glcd_menu_result;

/* Also reads the variables and live values. Drawing shows these readings, so no row can tear. */
glcd_menu_result glcd_menu_update(glcd_menu *menu, glcd_event event);

/*
 * True if the last update, or glcd_menu_init, changed what the menu shows: the selection, a value
 * in view, or the place of a label that moves. It goes by the area in which the menu was last
 * drawn.
 */
GLCD_PURE bool glcd_menu_needs_redraw(const glcd_menu *menu);

/* True in the first table while nothing is being edited: where BACK would close the menu. */
GLCD_INLINE bool glcd_menu_is_at_top(const glcd_menu *menu)
{
    return menu->depth == 0 && !menu->editing;
}

/* The selected row of the open table, from 0: for an action that several rows share. */
GLCD_INLINE uint8_t glcd_menu_selected(const glcd_menu *menu)
{
    return menu->selected;
}

/*
 * The title shows if it leaves room for four rows, and a scroll bar if not all rows fit. A selected
 * label that is too long moves. On a character panel the menu takes six CGRAM slots at most.
 */
void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu);

GLCD_END_DECLS

#endif
