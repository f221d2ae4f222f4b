/* A menu or a list as a screen. Several screens can share a room, each with levels of its own. */
#include <app/screens.h>
#include <widgets/menu_private.h>

static void draw(glcd_surface *s, void *state)
{
    const glcd_menu *menu = state;
    glcd_menu_draw(s, glcd_frame_area(s), menu->app->font, menu);
}

static void update(void *state, glcd_event event)
{
    glcd_menu *menu = state;
    glcd_app *app = menu->app;
    glcd_app_stay(app);
    glcd_menu_result result = glcd_menu_update(menu, event);
    if (menu->edited != NULL) {
        app->edited_menu = menu;
    }
    if (glcd_menu_needs_redraw(menu)) {
        glcd_app_redraw(app);
    }
    if (result == GLCD_MENU_CLOSED) {
        glcd_app_go_back(app);
    } else if (result == GLCD_MENU_CONFIRMED) {
        glcd_private_report_accepted(app);
    }
}

/* A row's variable changes during its edit, so the old value is put back. */
static void cancel_edit(glcd_app *app)
{
    if (app->edited_menu != NULL) {
        glcd_private_menu_cancel(app->edited_menu);
        app->edited_menu = NULL;
    }
}

static void close_levels(void *state)
{
    glcd_menu *menu = state;
    cancel_edit(menu->app);
    for (bool was_first = false; !was_first;) {
        was_first = menu->level.is_first;
        glcd_private_menu_leave(menu);
    }
}

/* A screen of the program's own may have a struct as its state that starts with the room. */
static bool is_open(const glcd_app *app, const glcd_app_menu *room)
{
    for (const glcd_screen *screen = app->stack; screen <= app->top; screen++) {
        if (screen->state == &room->menu && screen->update == update) {
            return true;
        }
    }
    return false;
}

bool glcd_private_open_level(glcd_app *app, glcd_app_menu *room, glcd_string title, void *state)
{
    glcd_menu *menu = &room->menu;
    bool is_within = is_open(app, room);
    if ((is_within && menu->depth == GLCD_COUNT(menu->outer)) ||
        !glcd_private_open_screen(app, draw, update, menu)) {
        return false;
    }
    app->top->close = close_levels;
    cancel_edit(app);
    if (is_within) {
        glcd_private_menu_enter(menu);
    } else {
        glcd_private_menu_clear(menu);
        glcd_menu_use_encoder(menu);
        menu->app = app;
    }
    menu->level.title = glcd_source_text(title);
    menu->level.state = state;
    menu->level.is_first = true;
    return true;
}

static bool open_table(glcd_app *app, glcd_app_menu *room, glcd_string title,
                       const glcd_menu_table *table, void *record)
{
    if (!glcd_private_open_level(app, room, title, record)) {
        return false;
    }
    glcd_private_use_table(&room->menu.level, table);
    glcd_private_menu_restart(&room->menu);
    return true;
}

bool glcd_app_open_menu_in(glcd_app *app, glcd_app_menu *room, glcd_string title,
                           const glcd_menu_table *table)
{
    bool has_menu = is_open(app, room) && SOURCE(&room->menu.level, item_at) != NULL;
    return !has_menu && open_table(app, room, title, table, NULL);
}

bool glcd_app_open_menu(glcd_app *app, glcd_string title, const glcd_menu_table *table)
{
    return glcd_app_open_menu_in(app, &app->menu, title, table);
}

bool glcd_app_open_record(glcd_app *app, glcd_string title, const glcd_menu_table *table,
                          void *record)
{
    return open_table(app, &app->menu, title, table, record);
}

void glcd_app_select(glcd_app *app, uint16_t row)
{
    if (is_open(app, &app->menu)) {
        glcd_menu_select(&app->menu.menu, row);
        glcd_app_redraw(app);
    }
}
