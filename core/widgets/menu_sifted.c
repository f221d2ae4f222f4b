/*
 * A GLCD_MENU_TABLE with conditions, icons or headings as a source of rows. An update asks each
 * condition once, and all else goes by those answers.
 */
#include <widgets/look.h>
#include <widgets/menu_private.h>
#include <widgets/steps.h>

/* A row that is not hidden, on a walk through the table. */
typedef struct walk {
    const glcd_menu_item *item;
    const glcd_menu_item *icon; /* or NULL */
    bool is_disabled;
    uint8_t number; /* hidden rows count */

    const glcd_menu_item *next;
    uint8_t items_left;
    uint32_t conditions; /* those that are still to come */
} walk;

static bool is_condition(glcd_private_item_role role)
{
    return role == GLCD_PRIVATE_AS_SHOWN_IF || role == GLCD_PRIVATE_AS_ENABLED_IF;
}

static void start_walk(walk *w, const glcd_menu *menu)
{
    w->number = UINT8_MAX; /* one before the first */
    w->item = w->next = first_item(menu->level.rows);
    w->items_left = count_items(menu->level.rows);
    w->conditions = menu->conditions;
}

/* False at the end of the table. */
static bool walk_on(walk *w)
{
    bool is_hidden = false;
    w->icon = NULL;
    w->is_disabled = false;
    while (w->items_left > 0) {
        w->items_left--;
        w->item = w->next;
        w->next = item_after(w->item);
        glcd_private_item_role role = role_of(w->item);
        if (is_condition(role)) {
            if (!(w->conditions & 1)) {
                *(role == GLCD_PRIVATE_AS_SHOWN_IF ? &is_hidden : &w->is_disabled) = true;
            }
            w->conditions >>= 1;
        } else if (role == GLCD_PRIVATE_AS_ICON) {
            w->icon = w->item;
        } else {
            w->number++;
            if (!is_hidden) {
                return true;
            }
            is_hidden = w->is_disabled = false;
            w->icon = NULL;
        }
    }
    return false;
}

static void walk_to(walk *w, const glcd_menu *menu, uint16_t position)
{
    start_walk(w, menu);
    while (walk_on(w) && position > 0) {
        position--;
    }
}

static bool is_heading(const walk *w)
{
    return role_of(w->item) == GLCD_PRIVATE_AS_HEADING;
}

static void ask_conditions(glcd_menu *menu)
{
    uint32_t conditions = 0;
    uint32_t bit = 1;
    const glcd_menu_item *item = first_item(menu->level.rows);
    for (uint8_t left = count_items(menu->level.rows); left > 0; left--, item = item_after(item)) {
        if (is_condition(role_of(item))) {
            if (ROW_POINTER(condition, item, holds)(menu->level.state)) {
                conditions |= bit;
            }
            bit <<= 1;
        }
    }
    if (conditions != menu->conditions) {
        menu->conditions = conditions;
        menu->has_changed = true;
    }
}

/* Where the selected row has gone, the selection goes to the next, or else to the last. */
static void survey(glcd_menu *menu)
{
    ask_conditions(menu);
    uint16_t wanted = menu->level.selected;
    bool is_found = false;
    bool follows_heading = false;
    const glcd_menu_item *usable = NULL;
    menu->count = 0;
    menu->position = UINT8_MAX; /* it stays so if only headings are left, which counts as empty */
    walk w;
    for (start_walk(&w, menu); walk_on(&w); menu->count++) {
        if (!is_found && !is_heading(&w)) {
            is_found = w.number >= wanted;
            usable = w.is_disabled ? NULL : w.item;
            menu->level.selected = w.number;
            menu->position = menu->count;
            menu->follows_heading = follows_heading;
        }
        follows_heading = is_heading(&w);
    }
    if (menu->position == UINT8_MAX) {
        menu->count = menu->position = 0;
    }
    if (menu->edited != usable) {
        glcd_private_menu_cancel(menu);
    }
    glcd_private_table_read(menu);
}

static uint16_t move(const glcd_menu *menu, bool down, uint8_t repeats)
{
    uint16_t position = menu->position;
    for (uint16_t tries = menu->count; tries > 0; tries--) {
        position = glcd_private_next_index(position, (uint16_t)(menu->count - 1), down, repeats);
        walk w;
        walk_to(&w, menu, position);
        if (!is_heading(&w)) {
            return w.number;
        }
    }
    return menu->level.selected;
}

static void describe(glcd_row *row, const glcd_menu *menu, uint16_t position)
{
    if (menu->count == 0) {
        row->label = NO_ROWS;
        return;
    }
    walk w;
    walk_to(&w, menu, position);
    glcd_private_table_describe(row, menu, position);
    if (w.is_disabled) {
        row->adorn = glcd_private_adorn_disabled;
    } else if (w.icon != NULL) {
        GLCD_FLASH_POINTER (&w.icon->show)(row, w.icon, menu);
    }
}

static glcd_menu_result press(glcd_menu *menu)
{
    walk w;
    walk_to(&w, menu, menu->position);
    return w.is_disabled ? GLCD_MENU_IDLE : glcd_private_table_press(menu);
}

static const glcd_menu_item *item_at(const glcd_menu *menu, uint8_t position)
{
    walk w;
    walk_to(&w, menu, position);
    return w.item;
}

const menu_source glcd_private_sifted_table GLCD_FLASH = {survey, move, describe, press, item_at};

void glcd_private_show_heading(glcd_row *row, GLCD_UNUSED const glcd_menu_item *item,
                               GLCD_UNUSED const glcd_menu *menu)
{
    row->is_heading = true;
    row->adorn = glcd_private_adorn_heading;
}

void glcd_private_show_icon(glcd_row *row, const glcd_menu_item *item,
                            GLCD_UNUSED const glcd_menu *menu)
{
    glcd_row_set_icon(row, ROW_POINTER(icon, item, icon));
}
