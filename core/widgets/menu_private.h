/*
 * The engine under menus and lists. It keeps the selection, scrolls and draws (menu.c and
 * menu_draw.c). A source tells it what rows there are: menu_table.c and menu_sifted.c for a
 * GLCD_MENU_TABLE, and core/app/lists.c for a callback.
 */
#ifndef GLCDKIT_WIDGETS_MENU_PRIVATE_H
#define GLCDKIT_WIDGETS_MENU_PRIVATE_H

#include <glcdkit/language.h>
#include <glcdkit/menu.h>

typedef glcd_private_level menu_level;

/* A source lies in flash. A position counts only the rows that are not hidden. */
typedef struct glcd_private_source {
    /* Sets the menu's count and position, and corrects a selection that is no longer valid. */
    void (*survey)(glcd_menu *menu);

    /* The row to select after an arrow. Not called without rows. */
    uint16_t (*move)(const glcd_menu *menu, bool down, uint8_t repeats);

    /* Fills in a row. Without rows, it is asked for the first all the same. */
    void (*describe)(glcd_row *row, const glcd_menu *menu, uint16_t position);

    /* Answers a press on the selected row. */
    glcd_menu_result (*press)(glcd_menu *menu);

    /* The item of a table; NULL in the source of a list. */
    const glcd_menu_item *(*item_at)(const glcd_menu *menu, uint8_t position);
} menu_source;

#define SOURCE(level, member) GLCD_FLASH_POINTER(&(level)->source->member)

/* What a source without rows shows in the place of the first. */
#define NO_ROWS GLCD_STR(GLCD_TR_NOOP("(empty)"))

/* ---- The engine ---- */

/* Starts anew. A source must then be set, and glcd_private_menu_restart called. */
void glcd_private_menu_clear(glcd_menu *menu);

/* Opens a level within the open one, whose source and title are still to be set. False if too deep.
 */
bool glcd_private_menu_enter(glcd_menu *menu);

/* Goes back to the level around the open one, if there is any. */
void glcd_private_menu_leave(glcd_menu *menu);

/* Follows a change of level or selection that no press has made. */
void glcd_private_menu_restart(glcd_menu *menu);

/* For a source that hides no row. The selection goes to the last row if its own has gone. */
void glcd_private_menu_set_count(glcd_menu *menu, uint16_t count);

/* Ends an edit, if one is under way, and puts the old value back. */
void glcd_private_menu_cancel(glcd_menu *menu);

/*
 * The position of the first of `rows` rows in view. The selected one keeps to the middle, so the
 * view needs no state, and the rows of a small view are among those of a larger one.
 */
GLCD_PURE uint16_t glcd_private_menu_top(const glcd_menu *menu, uint8_t rows);

/* ---- Tables. Their items lie in flash. ---- */

/* A member of the item, which is of this type: ROW_POINTER(action, item, action). */
#define ROW(type, item) ((const glcd_private_##type##_row *)(item))
#define ROW_POINTER(type, item, member) GLCD_FLASH_POINTER(&ROW(type, item)->member)

/* A member of 32 bits, signed or not, and its low half. */
#ifdef GLCD_PRIVATE_FLASH_IS_APART
#define flash_long(member) ((uint32_t)pgm_read_dword(member))
#define flash_low_half(member) ((uint16_t)pgm_read_word(member))
#else
#define flash_long(member) ((uint32_t) * (member))
#define flash_low_half(member) ((uint16_t) * (member))
#endif

static inline const void *item_part(const glcd_menu_item *item, const uint8_t *offset)
{
    return (const uint8_t *)item + glcd_flash_byte(offset);
}

static inline const glcd_menu_item *item_after(const glcd_menu_item *item)
{
    return item_part(item, &item->next_at);
}

static inline glcd_private_item_role role_of(const glcd_menu_item *item)
{
    return (glcd_private_item_role)glcd_flash_byte(&item->role);
}

static inline glcd_string label_of(const glcd_menu_item *item)
{
    return glcd_flash_string(item_part(item, &item->label_at));
}

static inline glcd_string unit_of(const glcd_menu_item *item)
{
    return glcd_flash_string(item_part(item, &item->unit_at));
}

static inline const glcd_menu_item *first_item(const glcd_menu_table *table)
{
    return GLCD_FLASH_POINTER(&table->items);
}

static inline uint8_t count_items(const glcd_menu_table *table)
{
    return glcd_flash_byte(&table->item_count);
}

static inline const glcd_private_place *place_of(const glcd_menu_item *item)
{
    return item_part(item, &item->place_at);
}

/* Makes a GLCD_MENU_TABLE, which may be NULL, the source of the level. */
void glcd_private_use_table(menu_level *level, const glcd_menu_table *table);

/* What the two sources of tables share. The first reads the values around the selected row. */
void glcd_private_table_read(glcd_menu *menu);
void glcd_private_table_describe(glcd_row *row, const glcd_menu *menu, uint16_t position);
glcd_menu_result glcd_private_table_press(glcd_menu *menu);

/* The value of an item; 0 if it has none. `state` is the record. */
int32_t glcd_private_read(const glcd_menu_item *item, void *state);
void glcd_private_write(const glcd_menu_item *item, void *state, int32_t value);

/* Where a place points; NULL if that is in a record, and there is none. */
GLCD_PURE void *glcd_private_where(const glcd_private_place *place, void *state);

#endif
