/* A GLCD_MENU_TABLE as a source of rows, where each item is a row that is always there. */
#include <widgets/menu_private.h>
#include <widgets/steps.h>

void glcd_private_use_table(menu_level *level, const glcd_menu_table *table)
{
    static const glcd_menu_table empty GLCD_FLASH = {NULL, 0, &glcd_private_plain_table};
    table = table != NULL ? table : &empty;
    level->rows = table;
    level->source = GLCD_FLASH_POINTER(&table->source);
}

/* A table has 255 rows at most. */
static const glcd_menu_item *item_at(const glcd_menu *menu, uint8_t position)
{
    return SOURCE(&menu->level, item_at)(menu, position);
}

static uint8_t first_read(const glcd_menu *menu)
{
    return (uint8_t)glcd_private_menu_top(menu, GLCD_MENU_MAX_ROWS);
}

void glcd_private_table_read(glcd_menu *menu)
{
    uint8_t position = first_read(menu);
    uint8_t top = (uint8_t)glcd_private_menu_top(menu, menu->rows);
    for (int32_t *reading = menu->readings;
         reading != menu->readings + GLCD_MENU_MAX_ROWS && position != menu->count;
         reading++, position++) {
        int32_t value = glcd_private_read(item_at(menu, position), menu->level.state);
        if (value != *reading) {
            *reading = value;
            menu->has_changed |= (uint8_t)(position - top) < menu->rows;
        }
    }
}

void glcd_private_table_describe(glcd_row *row, const glcd_menu *menu, uint16_t position)
{
    if (menu->count == 0) {
        return;
    }
    row->reading = menu->readings[(uint8_t)(position - first_read(menu))];
    const glcd_menu_item *item = item_at(menu, (uint8_t)position);
    row->label = label_of(item);
    row->unit = unit_of(item);
    glcd_private_show_fn *show = GLCD_FLASH_POINTER(&item->show);
    if (show != NULL) {
        show(row, item, menu);
    }
}

glcd_menu_result glcd_private_table_press(glcd_menu *menu)
{
    const glcd_menu_item *item = item_at(menu, (uint8_t)menu->position);
    glcd_private_press_fn *press = GLCD_FLASH_POINTER(&item->press);
    return press != NULL ? press(menu, item) : GLCD_MENU_IDLE;
}

static void survey(glcd_menu *menu)
{
    glcd_private_menu_set_count(menu, count_items(menu->level.rows));
    glcd_private_table_read(menu);
}

static uint16_t move(const glcd_menu *menu, bool down, uint8_t repeats)
{
    return glcd_private_next_index(menu->position, (uint16_t)(menu->count - 1), down, repeats);
}

static const glcd_menu_item *plain_item_at(const glcd_menu *menu, uint8_t position)
{
    const glcd_menu_item *item = first_item(menu->level.rows);
    for (; position > 0; position--) {
        item = item_after(item);
    }
    return item;
}

const menu_source glcd_private_plain_table GLCD_FLASH = {survey, move, glcd_private_table_describe,
                                                         glcd_private_table_press, plain_item_at};
