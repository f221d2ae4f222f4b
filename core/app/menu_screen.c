/* A menu as a screen. */
#include <app/screens.h>
#include <widgets/menu_private.h>

/* A text row names the editor, so that only a menu with such a row links it. */
typedef bool editor_fn(glcd_app *app, glcd_string title, char *text, size_t size);

static void draw(glcd_surface *s, void *state)
{
    const glcd_app_menu *room = state;
    glcd_menu_draw(s, glcd_frame_area(s), room->app->font, &room->menu);
}

static void update(void *state, glcd_event event)
{
    glcd_app_menu *room = state;
    glcd_app *app = room->app;
    glcd_app_stay(app);
    glcd_menu_result result = glcd_menu_update(&room->menu, event);
    glcd_private_menu_text row;
    if (glcd_menu_needs_redraw(&room->menu)) {
        glcd_app_redraw(app);
    }
    if (result == GLCD_MENU_CLOSED) {
        glcd_app_go_back(app);
    } else if (result == GLCD_MENU_CONFIRMED) {
        report_accepted(app);
    } else if (result == GLCD_MENU_ACTED && !app->has_moved &&
               glcd_private_menu_selected_text(&room->menu, &row)) {
        ((editor_fn *)row.hook)(app, row.label, row.text, row.size);
    }
}

/* A row's variable changes during its edit, and BACK puts the old value back. */
static void cancel_edit(void *state)
{
    glcd_menu *menu = &((glcd_app_menu *)state)->menu;
    if (menu->editing) {
        glcd_menu_update(menu, (glcd_event){0, GLCD_BUTTON_BACK, 0});
    }
}

bool glcd_app_open_menu_in(glcd_app *app, glcd_app_menu *room, glcd_string title,
                           const glcd_menu_table *table)
{
    if (!glcd_private_open_screen(app, draw, update, room)) {
        return false;
    }
    app->top->close = cancel_edit;
    room->app = app;
    glcd_menu_init(&room->menu, title, table);
    glcd_menu_use_encoder(&room->menu);
    return true;
}

bool glcd_app_open_menu(glcd_app *app, glcd_string title, const glcd_menu_table *table)
{
    return glcd_app_open_menu_in(app, &app->menu, title, table);
}
