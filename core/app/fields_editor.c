/* The editor of fields, as a screen and as a row. */
#include <app/fields.h>
#include <app/screens.h>
#include <widgets/look.h>
#include <widgets/menu_private.h>
#include <widgets/message_private.h>
#include <widgets/steps.h>

#define MOST_PIN_DIGITS 9

typedef glcd_private_fields_editor fields_editor;

/* A day may be set before its month or its year, so until then those count as the longest. */
static uint8_t highest(const fields_editor *e)
{
    const fields *f = &e->value;
    uint8_t kind = f->kinds[e->field];
    if (kind != FIELD_DAY) {
        return glcd_private_highest_of(kind);
    }
    uint8_t year = 0;
    uint8_t month = 1;
    for (uint8_t number = 0; number < e->field; number++) {
        if (f->kinds[number] == FIELD_MONTH) {
            month = f->parts[MONTH_PART];
        } else {
            year = f->parts[YEAR_PART];
        }
    }
    return glcd_private_last_day(year, month);
}

/* Each field goes round, and carries nothing into the next. It is first cut to its limit. */
static void turn(fields_editor *e, glcd_event event)
{
    uint8_t first = lowest_of(e->value.kinds[e->field]);
    uint8_t last = highest(e);
    uint8_t *part = glcd_private_part_of(&e->value, e->field);
    uint8_t at = *part < last ? *part : last;
    uint8_t left = (uint8_t)(is_arrow(event.button) ? glcd_private_stride(last, event.repeats) : 0);
    for (; left > 0; left--) {
        if (direction_of(event.button) > 0) {
            at = at == last ? first : (uint8_t)(at + 1);
        } else {
            at = at == first ? last : (uint8_t)(at - 1);
        }
    }
    *part = at;
}

static void accept(glcd_app *app, fields_editor *e)
{
    uint32_t value = glcd_private_join_fields(&e->value);
    bool is_setting = e->is_setting; /* the callback may open the next editor */
    glcd_app_go_back(app);
    if (e->item != NULL) {
        glcd_private_write(e->item, e->state, (int32_t)value);
    } else if (e->accepted != NULL) {
        e->accepted(e->state, value);
    }
    if (is_setting) {
        glcd_private_report_accepted(app);
    }
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    fields_editor *e = &app->editor.of.fields;
    if (event.button == GLCD_BUTTON_BACK && e->field > 0) {
        glcd_app_stay(app);
        e->field--;
    } else if (is_fresh_press(event, GLCD_BUTTON_SELECT) && ++e->field == e->value.count) {
        accept(app, e);
        return;
    }
    turn(e, event);
}

/* The focus is a button. A line that is too long shows as much as leaves that whole. */
static void draw_fields(box *b, const glcd_font *font, fields_editor *e)
{
    char text[sizeof(glcd_digits) + 2];
    field_focus focus = {e->field, NULL, NULL};
    glcd_private_word_fields(text, &e->value, &focus);
    int whole = glcd_string_width(font, glcd_ram_string(text));
    int width = glcd_string_width(font, glcd_ram_string(focus.start));
    int before = whole - width;
    width -= glcd_string_width(font, glcd_ram_string(focus.end));

    int x = box_align(b, GLCD_ALIGN_CENTER, whole);
    x -= larger(smaller(whole - b->width, before - box_align(b, GLCD_ALIGN_CENTER, width)), 0);
    box_text(b, font, x, glcd_ram_string(text));
    box_place(b, x + before, box_text_top(b, font), width, line_height(font));
    box_inset(b, !glcd_has_cells(b->s), 0);
    glcd_private_button_focus(b, font);
}

static void paint(box *b, glcd_app *app)
{
    box_title(b, app->font, &app->editor.title, 1);
    draw_fields(b, app->font, &app->editor.of.fields);
}

bool glcd_app_edit_fields(glcd_app *app, glcd_string title, glcd_string pattern, uint32_t value,
                          glcd_fields_fn *accepted, void *state)
{
    if (!glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    fields_editor *e = &app->editor.of.fields;
    e->value.pattern = pattern;
    glcd_private_split_fields(&e->value, value);
    if (e->value.count == 0) {
        glcd_private_remove_screen(app, app->top);
        return false;
    }
    if (e->value.kinds[0] == FIELD_HIDDEN) {
        __builtin_memset(e->value.parts, 0, sizeof e->value.parts);
    }
    e->is_setting = true;
    e->accepted = accepted;
    e->state = state;
    return true;
}

bool glcd_app_ask_pin(glcd_app *app, glcd_string title, uint8_t digits, glcd_fields_fn *entered,
                      void *state)
{
    static const char stars[MOST_PIN_DIGITS + 1] GLCD_FLASH = "*********";
    if (digits > MOST_PIN_DIGITS ||
        !glcd_app_edit_fields(app, title, glcd_flash_string(&stars[MOST_PIN_DIGITS - digits]), 0,
                              entered, state)) {
        return false;
    }
    app->editor.of.fields.is_setting = false;
    return true;
}

/* ---- The row. Its pattern lies in the place of a unit. ---- */

static bool fits_variable(const glcd_menu_item *item)
{
    fields largest;
    largest.pattern = unit_of(item);
    glcd_private_split_fields(&largest, 0);
    __builtin_memset(largest.parts, UINT8_MAX, sizeof largest.parts);
    return glcd_private_join_fields(&largest) <= flash_long(&ROW(fields, item)->most);
}

void glcd_private_show_fields(glcd_row *row, const glcd_menu_item *item,
                              GLCD_UNUSED const glcd_menu *menu)
{
    if (fits_variable(item)) {
        row->value =
            glcd_fields_string(row->value_room, glcd_translate(row->unit), (uint32_t)row->reading);
        row->unit.bytes = NULL;
    } else {
        row->unit = GLCD_STR(GLCD_TR_NOOP("Too small"));
    }
}

glcd_menu_result glcd_private_press_fields(glcd_menu *menu, const glcd_menu_item *item)
{
    void *record = menu->level.state;
    if (menu->app != NULL && fits_variable(item) &&
        glcd_app_edit_fields(menu->app, label_of(item), glcd_translate(unit_of(item)),
                             (uint32_t)glcd_private_read(item, record), NULL, record)) {
        menu->app->editor.of.fields.item = item;
    }
    return GLCD_MENU_ACTED;
}

int32_t glcd_private_next_fields(const glcd_menu_item *item, const glcd_private_step *step)
{
    fields f;
    f.pattern = unit_of(item);
    return (int32_t)glcd_private_split_fields(&f, (uint32_t)step->value);
}
