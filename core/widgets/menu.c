/* The menu's state, and what buttons and time do to it. */
#include <glcdkit/language.h>
#include <widgets/marquee_private.h>
#include <widgets/menu_private.h>
#include <widgets/steps.h>

uint16_t glcd_private_menu_top(const glcd_menu *menu, uint8_t rows)
{
    uint8_t above = rows == 2 && menu->follows_heading ? 1 : (uint8_t)(rows - 1) / 2;
    if (menu->count <= rows || menu->position <= above) {
        return 0;
    }
    uint16_t top = (uint16_t)(menu->position - above);
    uint16_t last = (uint16_t)(menu->count - rows);
    return top < last ? top : last;
}

static void survey(glcd_menu *menu)
{
    SOURCE(&menu->level, survey)(menu);
}

void glcd_private_menu_set_count(glcd_menu *menu, uint16_t count)
{
    menu->count = count;
    menu->follows_heading = false;
    if (menu->level.selected >= count) {
        menu->level.selected = count > 0 ? (uint16_t)(count - 1) : 0;
    }
    menu->position = menu->level.selected;
}

void glcd_private_menu_restart(glcd_menu *menu)
{
    menu->has_changed = true;
    menu->motion = (glcd_private_motion){0};
    survey(menu);
}

void glcd_private_menu_clear(glcd_menu *menu)
{
    *menu = (glcd_menu){0};
    menu->rows = GLCD_MENU_MAX_ROWS;
    menu->level.is_first = true;
}

void glcd_menu_init(glcd_menu *menu, glcd_string title, const glcd_menu_table *table)
{
    glcd_private_menu_clear(menu);
    menu->level.title = glcd_source_text(title);
    glcd_private_use_table(&menu->level, table);
    glcd_private_menu_restart(menu);
}

bool glcd_private_menu_enter(glcd_menu *menu)
{
    if (menu->depth == GLCD_COUNT(menu->outer)) {
        return false;
    }
    menu->outer[menu->depth++] = menu->level;
    menu->level.selected = 0;
    menu->level.is_first = false;
    menu->has_changed = true;
    return true;
}

void glcd_private_menu_leave(glcd_menu *menu)
{
    if (menu->depth > 0) {
        menu->level = menu->outer[--menu->depth];
        menu->has_changed = true;
    }
}

glcd_menu_result glcd_private_press_back(glcd_menu *menu, GLCD_UNUSED const glcd_menu_item *item)
{
    if (menu->level.is_first) {
        return GLCD_MENU_CLOSED;
    }
    glcd_private_menu_leave(menu);
    return GLCD_MENU_IDLE;
}

static glcd_menu_result edit(glcd_menu *menu, glcd_button button, uint8_t repeats)
{
    const glcd_menu_item *item = menu->edited;
    if (!is_arrow(button)) {
        menu->edited = NULL;
        menu->has_changed = true;
    }
    if (button == GLCD_BUTTON_SELECT) {
        return GLCD_MENU_CONFIRMED;
    }
    glcd_private_step step = {glcd_private_read(item, menu->level.state), menu->origin,
                              direction_of(button), repeats};
    int32_t value = is_arrow(button) ? ROW_POINTER(edited, item, next)(item, &step) : step.origin;
    if (value == step.value) {
        return GLCD_MENU_IDLE;
    }
    glcd_private_write(item, menu->level.state, value);
    menu->has_changed = true;
    return GLCD_MENU_CHANGED;
}

void glcd_private_menu_cancel(glcd_menu *menu)
{
    if (menu->edited != NULL) {
        edit(menu, GLCD_BUTTON_BACK, 0);
    }
}

void glcd_menu_select(glcd_menu *menu, uint16_t row)
{
    glcd_private_menu_cancel(menu);
    menu->level.selected = row;
    glcd_private_menu_restart(menu);
}

static glcd_menu_result press(glcd_menu *menu, glcd_event event)
{
    bool is_sideways = event.button == GLCD_BUTTON_LEFT || event.button == GLCD_BUTTON_RIGHT;
    bool moves = is_arrow(event.button) && (!is_sideways || menu->encoder || menu->edited != NULL);
    if (event.repeats > 0 && !moves) {
        return GLCD_MENU_IDLE;
    }
    if (menu->edited != NULL) {
        return edit(menu, event.button, event.repeats);
    }
    if (moves) {
        if (menu->count > 0) {
            uint16_t row = SOURCE(&menu->level, move)(menu, moves_on(event.button), event.repeats);
            menu->has_changed |= row != menu->level.selected;
            menu->level.selected = row;
        }
        return GLCD_MENU_IDLE;
    }
    /* Without rows, any button that a device may have leads back. */
    if (event.button == GLCD_BUTTON_BACK || event.button == GLCD_BUTTON_LEFT || menu->count == 0) {
        return glcd_private_press_back(menu, NULL);
    }
    return SOURCE(&menu->level, press)(menu);
}

glcd_menu_result glcd_menu_update(glcd_menu *menu, glcd_event event)
{
    menu->has_changed = false;
    if (glcd_private_has_languages() && menu->language != glcd_get_language()) {
        menu->language = glcd_get_language();
        menu->has_changed = true;
    }
    survey(menu);
    glcd_menu_result result = GLCD_MENU_IDLE;
    if (event.button != GLCD_BUTTON_NONE) {
        result = press(menu, event);
        survey(menu);
    }
    if (event.button != GLCD_BUTTON_NONE && menu->has_changed) {
        menu->motion = (glcd_private_motion){0};
    } else if (glcd_private_move(&menu->motion, event.elapsed_ms)) {
        menu->has_changed = true;
    }
    return result;
}

bool glcd_menu_needs_redraw(const glcd_menu *menu)
{
    return menu->has_changed;
}
