/* What each kind of row shows, and what a press does. Only a table with such a row links it. */
#include <glcdkit/language.h>
#include <widgets/menu_private.h>
#include <widgets/steps.h>

#define CHOICE_SEPARATOR '|'

/* ---- Actions and submenus ---- */

glcd_menu_result glcd_private_press_action(GLCD_UNUSED glcd_menu *menu, const glcd_menu_item *item)
{
    void (*action)(void) = ROW_POINTER(action, item, action);
    if (action != NULL) {
        action();
    }
    return GLCD_MENU_ACTED;
}

glcd_menu_result glcd_private_press_call(glcd_menu *menu, const glcd_menu_item *item)
{
    ROW_POINTER(call, item, call)(menu->level.state);
    return GLCD_MENU_ACTED;
}

void glcd_private_show_submenu(glcd_row *row, GLCD_UNUSED const glcd_menu_item *item,
                               const glcd_menu *menu)
{
    if (menu->depth < GLCD_COUNT(menu->outer)) {
        row->mark = GLCD_MARK_OPENS;
    } else {
        row->unit = GLCD_STR(GLCD_TR_NOOP("Too deep"));
    }
}

glcd_menu_result glcd_private_press_submenu(glcd_menu *menu, const glcd_menu_item *item)
{
    if (glcd_private_menu_enter(menu)) {
        menu->level.title = label_of(item);
        glcd_private_use_table(&menu->level, ROW_POINTER(submenu, item, table));
    }
    return GLCD_MENU_IDLE;
}

/* ---- Check boxes ---- */

void glcd_private_show_toggle(glcd_row *row, GLCD_UNUSED const glcd_menu_item *item,
                              GLCD_UNUSED const glcd_menu *menu)
{
    row->mark = row->reading != 0 ? GLCD_MARK_CHECKED : GLCD_MARK_UNCHECKED;
}

glcd_menu_result glcd_private_press_toggle(glcd_menu *menu, const glcd_menu_item *item)
{
    void *state = menu->level.state;
    glcd_private_write(item, state, !glcd_private_read(item, state));
    return GLCD_MENU_CONFIRMED;
}

static int32_t mask_of(const glcd_menu_item *item)
{
    return (int32_t)flash_long(&ROW(bit, item)->mask);
}

void glcd_private_show_bit(glcd_row *row, const glcd_menu_item *item, const glcd_menu *menu)
{
    row->reading &= mask_of(item);
    glcd_private_show_toggle(row, item, menu);
}

glcd_menu_result glcd_private_press_bit(glcd_menu *menu, const glcd_menu_item *item)
{
    void *state = menu->level.state;
    glcd_private_write(item, state, glcd_private_read(item, state) ^ mask_of(item));
    return GLCD_MENU_CONFIRMED;
}

/* ---- Values that the arrows change ---- */

glcd_menu_result glcd_private_press_edited(glcd_menu *menu, const glcd_menu_item *item)
{
    menu->edited = item;
    menu->has_changed = true;
    menu->origin = glcd_private_read(item, menu->level.state);
    return GLCD_MENU_IDLE;
}

void glcd_private_show_choice(glcd_row *row, const glcd_menu_item *item,
                              GLCD_UNUSED const glcd_menu *menu)
{
    row->value = GLCD_STR("?");
    if ((uint32_t)row->reading > UINT16_MAX) {
        return;
    }
    uint16_t before = (uint16_t)row->reading;
    const char *name = ROW_POINTER(choice, item, names);
    const char *end = name;
    for (uint8_t c; (c = glcd_flash_byte(end)) != '\0' && (c != CHOICE_SEPARATOR || before > 0);) {
        end++;
        if (c == CHOICE_SEPARATOR) {
            name = end;
            before--;
        }
    }
    if (before == 0 && end != name) {
        const char *translation = glcd_private_translate_name(name);
        row->value.bytes = translation != NULL ? translation : name;
        row->value_end = translation != NULL ? NULL : end;
    }
}

int32_t glcd_private_next_choice(const glcd_menu_item *item, const glcd_private_step *step)
{
    uint16_t most = glcd_flash_word(&ROW(choice, item)->most);
    uint16_t last = 0;
    const char *name = ROW_POINTER(choice, item, names);
    for (uint8_t c; last < most && (c = glcd_flash_byte(name++)) != '\0';) {
        if (c == CHOICE_SEPARATOR) {
            last++;
        }
    }
    if ((uint32_t)step->value > last) {
        return 0;
    }
    uint16_t index = (uint16_t)step->value;
    if (step->direction != 0) {
        index = glcd_private_next_index(index, last, step->direction > 0, step->repeats);
    }
    return index;
}

static void show_fixed(glcd_row *row, const uint8_t *decimals)
{
    row->value.bytes = glcd_format_fixed(row->value_room, row->reading, glcd_flash_byte(decimals));
}

void glcd_private_show_number(glcd_row *row, const glcd_menu_item *item,
                              GLCD_UNUSED const glcd_menu *menu)
{
    show_fixed(row, &ROW(number, item)->decimals);
}

int32_t glcd_private_next_short(const glcd_menu_item *item, const glcd_private_step *step)
{
    const glcd_private_number_range *range = &ROW(number, item)->range;
    return glcd_private_step_short(step, (int16_t)flash_low_half(&range->min),
                                   (int16_t)flash_low_half(&range->max),
                                   flash_low_half(&range->step));
}

int32_t glcd_private_next_number(const glcd_menu_item *item, const glcd_private_step *step)
{
    const glcd_private_number_range *range = &ROW(number, item)->range;
    return glcd_private_step_long(step, (int32_t)flash_long(&range->min),
                                  (int32_t)flash_long(&range->max), flash_long(&range->step));
}

int32_t glcd_private_next_wrapping(const glcd_menu_item *item, const glcd_private_step *step)
{
    const glcd_private_number_range *range = &ROW(number, item)->range;
    int32_t value = glcd_private_next_number(item, step);
    if (step->direction == 0 || value != step->value) {
        return value;
    }
    return (int32_t)flash_long(step->direction > 0 ? &range->min : &range->max);
}

/* ---- Live values ---- */

int32_t glcd_private_read_live(const glcd_menu_item *item, GLCD_UNUSED void *state)
{
    int32_t (*call)(void) = ROW_POINTER(reading, item, call);
    return call != NULL ? call() : 0;
}

void glcd_private_show_live(glcd_row *row, const glcd_menu_item *item,
                            GLCD_UNUSED const glcd_menu *menu)
{
    const char *(*format)(glcd_digits *, int32_t) = ROW_POINTER(reading, item, format);
    if (format != NULL) {
        row->value = glcd_ram_string(format(row->value_room, row->reading));
    } else {
        show_fixed(row, &ROW(reading, item)->decimals);
    }
}
