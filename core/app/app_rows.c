/* The rows that lead to the text editor, and to a screen of the program's own. */
#include <app/screens.h>
#include <widgets/menu_private.h>

/* The reading of a text, by which an update tells that it has changed. */
static int32_t hash_of(glcd_string text)
{
    uint32_t hash = 0;
    for (glcd_char c; (c = glcd_next_char(&text)) != 0;) {
        hash += (hash << 8) + c;
    }
    return (int32_t)hash;
}

int32_t glcd_private_read_text(void *where)
{
    return hash_of(glcd_ram_string(where));
}

void glcd_private_show_text(glcd_row *row, const glcd_menu_item *item, const glcd_menu *menu)
{
    row->value = glcd_ram_string(glcd_private_where(place_of(item), menu->level.state));
    row->is_text = true;
}

glcd_menu_result glcd_private_press_text(glcd_menu *menu, const glcd_menu_item *item)
{
    char *text = glcd_private_where(place_of(item), menu->level.state);
    if (menu->app != NULL && text != NULL) {
        glcd_app_edit_text(menu->app, label_of(item), text, glcd_flash_byte(&place_of(item)->size));
    }
    return GLCD_MENU_ACTED;
}

static void show_value(glcd_row *row, const glcd_menu_item *item, void *state)
{
    void (*show)(void *, glcd_row *) = ROW_POINTER(screen, item, show);
    if (show != NULL) {
        show(state, row);
    }
}

int32_t glcd_private_read_screen(const glcd_menu_item *item, void *state)
{
    glcd_digits rooms[2];
    glcd_row row = {.label_room = &rooms[0], .value_room = &rooms[1]};
    show_value(&row, item, state);
    return hash_of(row.value);
}

void glcd_private_show_screen(glcd_row *row, const glcd_menu_item *item, const glcd_menu *menu)
{
    row->mark = GLCD_MARK_OPENS;
    show_value(row, item, menu->level.state);
}

glcd_menu_result glcd_private_press_screen(glcd_menu *menu, const glcd_menu_item *item)
{
    ROW_POINTER(screen, item, open)(menu->level.state);
    return GLCD_MENU_ACTED;
}
