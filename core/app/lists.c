/* Two sources of rows: a glcd_list, and the structs of an array, as GLCD_MENU_RECORDS has them. */
#include <app/screens.h>
#include <widgets/menu_private.h>
#include <widgets/steps.h>

/* A list tells its rows from its level alone, so it can also be asked while another is open. */
typedef struct list_source {
    menu_source source;
    uint16_t (*count)(const menu_level *level);
    void (*fill)(const menu_level *level, uint16_t index, glcd_row *row);
} list_source;

#define LIST(level, member) GLCD_FLASH_POINTER(&((const list_source *)(level)->source)->member)

static uint16_t count_of(const menu_level *level)
{
    return LIST(level, count)(level);
}

/* The count may have shrunk since the last update. */
static void fill_row(glcd_row *row, const menu_level *level, uint16_t index)
{
    if (index < count_of(level)) {
        LIST(level, fill)(level, index, row);
    } else if (index == 0) {
        row->label = NO_ROWS;
    }
}

static void describe(glcd_row *row, const glcd_menu *menu, uint16_t position)
{
    fill_row(row, &menu->level, position);
}

/* What is opened from a list without a title of its own takes the label of that list's row. */
static void borrow_title(glcd_string *title, glcd_digits *room, const glcd_menu *menu)
{
    if (menu->depth > 0 && is_empty_text(*title)) {
        const menu_level *outer = &menu->outer[menu->depth - 1];
        if (SOURCE(outer, describe) == describe) {
            glcd_digits unused;
            glcd_row row = {.label_room = room, .value_room = &unused};
            fill_row(&row, outer, outer->selected);
            *title = row.label;
        }
    }
}

static void survey(glcd_menu *menu)
{
    uint16_t count = count_of(&menu->level);
    menu->has_changed |= count != menu->count;
    menu->borrow_title = borrow_title;
    glcd_private_menu_set_count(menu, count);
}

static uint16_t move(const glcd_menu *menu, bool down, uint8_t repeats)
{
    uint16_t last = (uint16_t)(menu->count - 1);
    uint16_t stride = glcd_private_stride(last, repeats);
    uint16_t at = menu->position;
    if (stride <= (down ? last - at : at)) {
        return (uint16_t)(down ? at + stride : at - stride);
    }
    return glcd_private_next_index(down ? last : 0, last, down, repeats); /* at an end */
}

/* ---- A glcd_list ---- */

static uint16_t count_list(const menu_level *level)
{
    const glcd_list *list = level->rows;
    return list->count_rows != NULL ? list->count_rows(level->state) : list->count;
}

static void fill_from_list(const menu_level *level, uint16_t index, glcd_row *row)
{
    const glcd_list *list = level->rows;
    list->row(level->state, index, row);
}

static glcd_menu_result press_list(glcd_menu *menu)
{
    const glcd_list *list = menu->level.rows;
    if (list->pick == NULL) {
        return glcd_private_press_back(menu, NULL);
    }
    list->pick(menu->level.state, menu->level.selected);
    return GLCD_MENU_ACTED;
}

bool glcd_app_open_list(glcd_app *app, glcd_string title, const glcd_list *list, void *state)
{
    static const list_source of_list GLCD_FLASH = {
        {survey, move, describe, press_list, NULL}, count_list, fill_from_list};
    if (!glcd_private_open_level(app, &app->menu, title, state)) {
        return false;
    }
    glcd_menu *menu = &app->menu.menu;
    menu->level.source = &of_list.source;
    menu->level.rows = list;
    glcd_private_menu_restart(menu);
    return true;
}

glcd_menu_result glcd_private_press_list(glcd_menu *menu, const glcd_menu_item *item)
{
    if (menu->app != NULL) {
        glcd_app_open_list(menu->app, label_of(item), ROW_POINTER(list, item, list),
                           menu->level.state);
    }
    return GLCD_MENU_ACTED;
}

/* ---- Records. The level's `rows` is the item that opened it. ---- */

static void *record_at(const menu_level *level, uint16_t index)
{
    char *array = ROW_POINTER(records, level->rows, array);
    return array + (size_t)index * glcd_flash_word(&ROW(records, level->rows)->size);
}

static uint16_t count_records(const menu_level *level)
{
    return glcd_flash_word(&ROW(records, level->rows)->count);
}

static void fill_from_record(const menu_level *level, uint16_t index, glcd_row *row)
{
    ROW_POINTER(records, level->rows, row)(record_at(level, index), index, row);
}

static glcd_menu_result press_record(glcd_menu *menu)
{
    menu_level *level = &menu->level;
    void *record = record_at(level, level->selected);
    if (glcd_private_menu_enter(menu)) {
        level->title.bytes = NULL;
        level->state = record;
        glcd_private_use_table(level, ROW_POINTER(records, level->rows, table));
    }
    return GLCD_MENU_IDLE;
}

glcd_menu_result glcd_private_press_records(glcd_menu *menu, const glcd_menu_item *item)
{
    static const list_source of_records GLCD_FLASH = {
        {survey, move, describe, press_record, NULL}, count_records, fill_from_record};
    if (glcd_private_menu_enter(menu)) {
        menu->level.title = label_of(item);
        menu->level.source = &of_records.source;
        menu->level.rows = item;
    }
    return GLCD_MENU_IDLE;
}
