/* The menu's state, and what buttons and time do to it. */
#include <widgets/marquee_private.h>
#include <widgets/menu_private.h>

#define EVERYTHING UINT16_MAX

const glcd_menu_item *glcd_private_menu_item(const glcd_menu *menu, uint8_t index)
{
    const glcd_menu_item *item = menu->items;
    while (index--) {
        item = item_part(item, &item->next_at);
    }
    return item;
}

uint8_t glcd_private_menu_top(const glcd_menu *menu, uint8_t rows)
{
    uint8_t above = (uint8_t)(rows - 1) >> 1;
    if (menu->count <= rows || menu->selected <= above) {
        return 0;
    }
    uint8_t top = (uint8_t)(menu->selected - above);
    uint8_t last = (uint8_t)(menu->count - rows);
    return top < last ? top : last;
}

uint8_t glcd_private_next_index(uint8_t index, uint8_t last, bool up, uint8_t repeats)
{
    if (index != (uint8_t)(up ? last : 0)) {
        return (uint8_t)(up ? index + 1 : index - 1);
    }
    return repeats > 0 ? index : (uint8_t)(last - index);
}

static int32_t read_value(const glcd_menu_item *item)
{
    if (glcd_flash_byte(&item->kind) < GLCD_PRIVATE_MENU_IS_TEXT) {
        return 0;
    }
    return ROW_POINTER(reading, item, read)(item);
}

static void write_value(const glcd_menu_item *item, int32_t value)
{
    void *variable = ROW_POINTER(variable, item, variable);
    uint8_t size = glcd_flash_byte(&ROW(variable, item)->size);
    if (size == 1) {
        *(uint8_t *)variable = (uint8_t)value;
    } else if (size == 2) {
        *(uint16_t *)variable = (uint16_t)value;
    } else {
        *(int32_t *)variable = value;
    }
}

static void take_readings(glcd_menu *menu)
{
    uint8_t index = glcd_private_menu_top(menu, GLCD_MENU_MAX_ROWS);
    int32_t *reading = menu->readings;
    for (uint16_t bit = 1U << (GLCD_MENU_MAX_ROWS - 1); bit != 0 && index < menu->count;
         bit >>= 1) {
        int32_t value = read_value(glcd_private_menu_item(menu, index++));
        if (value != *reading) {
            menu->changes |= bit;
        }
        *reading++ = value;
    }
}

/* Follows the path from the first table, which costs less than keeping each table on the way. */
static void open_table(glcd_menu *menu, uint8_t selected)
{
    const glcd_menu_table *table = menu->root;
    menu->selected = selected;
    menu->heading = menu->title;
    menu->changes = EVERYTHING;
    for (uint8_t level = 0; table != NULL; level++) {
        menu->items = GLCD_FLASH_POINTER(&table->items);
        menu->count = glcd_flash_byte(&table->item_count);
        if (level == menu->depth) {
            return;
        }
        const glcd_menu_item *item = glcd_private_menu_item(menu, menu->path[level]);
        menu->heading = label_of(item);
        table = ROW_POINTER(submenu, item, table);
    }
}

void glcd_menu_init(glcd_menu *menu, glcd_string title, const glcd_menu_table *table)
{
    *menu = (glcd_menu){0};
    menu->root = table;
    menu->title = title;
    open_table(menu, 0);
    take_readings(menu);
}

static glcd_menu_result go_back(glcd_menu *menu)
{
    if (menu->depth == 0) {
        return GLCD_MENU_CLOSED;
    }
    open_table(menu, menu->path[--menu->depth]);
    return GLCD_MENU_IDLE;
}

static void set_editing(glcd_menu *menu, bool editing)
{
    menu->editing = editing;
    menu->changes = EVERYTHING;
}

static glcd_menu_result edit(glcd_menu *menu, const glcd_menu_item *item, glcd_button button,
                             uint8_t repeats)
{
    if (button >= GLCD_BUTTON_SELECT) {
        set_editing(menu, false);
    }
    if (button == GLCD_BUTTON_SELECT) {
        return GLCD_MENU_CONFIRMED;
    }
    int32_t before = read_value(item);
    bool up = button == GLCD_BUTTON_UP || button == GLCD_BUTTON_RIGHT;
    int32_t value = menu->editing ? ROW_POINTER(variable, item, next)(item, before, up, repeats)
                                  : menu->old_value;
    if (value == before) {
        return GLCD_MENU_IDLE;
    }
    write_value(item, value);
    return GLCD_MENU_CHANGED;
}

static glcd_menu_result choose(glcd_menu *menu, const glcd_menu_item *item)
{
    uint8_t kind = glcd_flash_byte(&item->kind);
    if (kind >= GLCD_PRIVATE_MENU_IS_TOGGLE) {
        menu->old_value = read_value(item);
        if (kind == GLCD_PRIVATE_MENU_IS_TOGGLE) {
            write_value(item, !menu->old_value);
            return GLCD_MENU_CONFIRMED;
        }
        set_editing(menu, true);
    } else if (kind == GLCD_PRIVATE_MENU_IS_BACK) {
        return go_back(menu);
    } else if (kind == GLCD_PRIVATE_MENU_IS_SUBMENU) {
        if (menu->depth < GLCD_COUNT(menu->path)) {
            menu->path[menu->depth++] = menu->selected;
            open_table(menu, 0);
        }
    } else if (kind != GLCD_PRIVATE_MENU_IS_LIVE) {
        void (*action)(void) =
            kind == GLCD_PRIVATE_MENU_IS_ACTION ? ROW_POINTER(action, item, action) : NULL;
        if (action != NULL) {
            action();
        }
        return GLCD_MENU_ACTED;
    }
    return GLCD_MENU_IDLE;
}

static glcd_menu_result press(glcd_menu *menu, glcd_button button, uint8_t repeats)
{
    bool is_arrow = button <= GLCD_BUTTON_RIGHT;
    bool moves = button <= GLCD_BUTTON_DOWN || (is_arrow && (menu->encoder | menu->editing));
    if (repeats > 0 && !moves) {
        return GLCD_MENU_IDLE;
    }
    if (menu->count == 0) {
        /* An empty menu can be left with any button that a device may have. */
        return moves ? GLCD_MENU_IDLE : GLCD_MENU_CLOSED;
    }
    const glcd_menu_item *item = glcd_private_menu_item(menu, menu->selected);
    if (menu->editing) {
        return edit(menu, item, button, repeats);
    }
    menu->steps = menu->spare_ms = 0;
    if (!moves) {
        bool back = button == GLCD_BUTTON_BACK || button == GLCD_BUTTON_LEFT;
        return back ? go_back(menu) : choose(menu, item);
    }
    bool down = button == GLCD_BUTTON_DOWN || button == GLCD_BUTTON_RIGHT;
    uint8_t next =
        glcd_private_next_index(menu->selected, (uint8_t)(menu->count - 1), down, repeats);
    if (next != menu->selected) {
        menu->selected = next;
        menu->changes = EVERYTHING;
    }
    return GLCD_MENU_IDLE;
}

static void pass_time(glcd_menu *menu, uint16_t elapsed_ms)
{
    uint16_t steps = elapsed_ms / MARQUEE_STEP_MS;
    uint8_t ms = (uint8_t)(elapsed_ms % MARQUEE_STEP_MS + menu->spare_ms);
    if (ms >= MARQUEE_STEP_MS) {
        ms = (uint8_t)(ms - MARQUEE_STEP_MS);
        steps++;
    }
    menu->spare_ms = ms;
    menu->steps_before = menu->steps;
    menu->steps = (uint16_t)(menu->steps + steps);
}

glcd_menu_result glcd_menu_update(glcd_menu *menu, glcd_event event)
{
    menu->changes = 0;
    pass_time(menu, event.elapsed_ms);
    glcd_menu_result result = event.button != GLCD_BUTTON_NONE
                                  ? press(menu, event.button, event.repeats)
                                  : GLCD_MENU_IDLE;
    take_readings(menu);
    return result;
}

int glcd_private_menu_label_offset(const glcd_menu *menu, uint16_t steps)
{
    if (steps < MARQUEE_REST) {
        return 0;
    }
    uint16_t travel = menu->overhang;
    return bounce((uint16_t)(steps - MARQUEE_REST) % bounce_period(travel), travel);
}

bool glcd_menu_needs_redraw(const glcd_menu *menu)
{
    uint8_t rows = menu->rows ? menu->rows : GLCD_MENU_MAX_ROWS;
    uint8_t above = (uint8_t)(glcd_private_menu_top(menu, rows) -
                              glcd_private_menu_top(menu, GLCD_MENU_MAX_ROWS));
    /* The rows above the view leave at the top, and those below it at the bottom. */
    uint16_t changes = (uint16_t)(menu->changes << (16 - GLCD_MENU_MAX_ROWS + above));
    if (changes >> (uint8_t)(16 - rows) != 0) {
        return true;
    }
    int before = glcd_private_menu_label_offset(menu, menu->steps_before);
    int now = glcd_private_menu_label_offset(menu, menu->steps);
    if (glcd_private_cells_in_use && !glcd_private_pixels_in_use) {
        before = whole_cells(before);
        now = whole_cells(now);
    }
    return now != before;
}
