/* Tells where an application is. No other part of --check reads its private members. */
#include <desktop/check_private.h>

#include <glcdkit.h>
#include <widgets/menu_private.h>

enum {
    LIST_ROWS = 12, /* half from each end */
    OWN_WAIT_MS = 65000,
    LINE_MS = 1500 /* for which a dialog shows each line of a long text */
};

/* The update functions of the ready-made screens are private, so each is opened once to learn it.
 */
static struct {
    glcd_update_fn *menu, *number, *fields, *job;
} known;

static glcd_update_fn *take_top(glcd_app *app)
{
    glcd_update_fn *update = app->top->update;
    glcd_app_init(app, NULL, NULL, &(glcd_screen){0});
    return update;
}

static void learn_screens(void)
{
    static glcd_app app;
    const glcd_string none = {0};
    glcd_app_init(&app, NULL, NULL, &(glcd_screen){0});
    glcd_app_open_menu(&app, none, NULL);
    known.menu = take_top(&app);
    glcd_app_edit_number(&app, none, 0, &(glcd_number_options){0}, NULL);
    known.number = take_top(&app);
    glcd_app_ask_pin(&app, none, 1, NULL, NULL);
    known.fields = take_top(&app);
    glcd_app_open_job(&app, none, NULL, NULL);
    known.job = take_top(&app);
}

const glcd_app *glcd_check_app_of(const glcd_command *command)
{
    return command->screen->draw == glcd_app_draw ? command->screen->state : command->app;
}

static void mix(check_spot *spot, uintptr_t value)
{
    spot->identity = glcd_check_hash(&value, sizeof value, spot->identity);
}

/* The same in each language. A text in RAM may change while it shows, and does not count. */
static void mix_text(check_spot *spot, glcd_string text)
{
    if (text.in_flash && text.bytes != NULL) {
        spot->identity = glcd_check_identity(glcd_source_text(text).bytes, spot->identity);
    }
}

static uint32_t conditions_of(const glcd_menu_table *table)
{
    uint32_t all = 0;
    const glcd_menu_item *item = first_item(table);
    for (unsigned left = count_items(table); left > 0; left--, item = item_after(item)) {
        if (role_of(item) == GLCD_PRIVATE_AS_SHOWN_IF ||
            role_of(item) == GLCD_PRIVATE_AS_ENABLED_IF) {
            all = all << 1 | 1;
        }
    }
    return all;
}

static void read_menu(check_spot *spot, const glcd_menu *menu)
{
    mix(spot, (uintptr_t)menu->level.rows);
    mix(spot, (uintptr_t)menu->edited);
    if (menu->edited != NULL) {
        bool is_choice = ROW(edited, menu->edited)->next == glcd_private_next_choice;
        spot->sort = is_choice ? CHECK_CHOICE : CHECK_NUMBER;
        spot->variant = glcd_private_read(menu->edited, menu->level.state);
        return;
    }
    spot->sort = CHECK_MENU;
    spot->variant = menu->level.selected;
    spot->title = menu->level.title.bytes;
    spot->rows = menu->count;
    if (menu->level.source->item_at != NULL) {
        spot->all = conditions_of(menu->level.rows);
        spot->held = menu->conditions & spot->all;
    } else if (menu->count > LIST_ROWS) {
        spot->rows = LIST_ROWS;
    }
    glcd_digits rooms[2];
    glcd_row row = {.label_room = &rooms[0], .value_room = &rooms[1]};
    menu->level.source->describe(&row, menu, menu->position);
    snprintf(spot->label, sizeof spot->label, "%s", row.label.bytes ? row.label.bytes : "");
}

/* Rows may open one screen with different contents, so the row is a part of what it is. */
static void mix_opener(check_spot *spot, const glcd_app *app)
{
    for (const glcd_screen *screen = app->top; screen-- != app->stack;) {
        if (screen->update == known.menu) {
            const glcd_menu *menu = screen->state;
            mix(spot, (uintptr_t)menu->level.rows);
            mix(spot, menu->level.selected);
            return;
        }
    }
}

static void read_screen(check_spot *spot, const glcd_app *app)
{
    const glcd_screen *top = app->top;
    mix_opener(spot, app);
    mix(spot, (uintptr_t)top->draw);
    mix(spot, (uintptr_t)top->update);
    mix(spot, (uintptr_t)top->state);
    if (top->state == &app->dialog) {
        mix_text(spot, app->dialog.message.text);
        spot->sort = CHECK_READY_MADE;
        spot->wait_ms = app->dialog.left_ms + app->reader.stops * (unsigned)LINE_MS;
    } else if (top->state == &app->editor) {
        mix_text(spot, app->editor.title);
        spot->sort = CHECK_READY_MADE;
        spot->wait_ms = top->update == known.job ? OWN_WAIT_MS : 0;
    }
    if (top->update == known.number) {
        spot->sort = CHECK_NUMBER;
        spot->variant = app->editor.of.number.step.value;
    } else if (top->update == known.fields && !app->editor.of.fields.is_setting) {
        spot->sort = CHECK_PIN;
    }
}

check_spot glcd_check_spot(const glcd_command *command)
{
    const glcd_app *app = glcd_check_app_of(command);
    check_spot spot = {.sort = CHECK_OWN, .wait_ms = OWN_WAIT_MS};
    if (app == NULL || app->top == NULL) {
        mix(&spot, (uintptr_t)command->screen);
        return spot;
    }
    if (known.menu == NULL) {
        learn_screens();
    }
    spot.is_guarded = app->guard_ms > 0;
    spot.is_home = app->cover == NULL && glcd_app_depth(app) == 1;
    if (app->cover != NULL) {
        mix(&spot, (uintptr_t)app->alarms);
        spot.sort = CHECK_READY_MADE;
        spot.wait_ms = app->reader.stops * (unsigned)LINE_MS;
    } else if (app->top->update == known.menu) {
        read_menu(&spot, app->top->state);
    } else {
        read_screen(&spot, app);
    }
    return spot;
}
