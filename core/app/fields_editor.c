/* The editor of fields, as a screen and as a row. */
#include <app/fields.h>
#include <app/screens.h>
#include <widgets/look.h>
#include <widgets/menu_private.h>
#include <widgets/message_private.h>
#include <widgets/steps.h>

#define MOST_PIN_DIGITS 9

typedef glcd_private_fields_editor fields_editor;

/* A day may be set before its month is, so until then it goes up to 31. So may a leap day. */
static uint16_t highest(const fields_editor *e, const field *f)
{
    if (f->kind != FIELD_DAY) {
        return f->max;
    }
    uint32_t date = e->value;
    field later;
    for (uint8_t number = e->field; glcd_private_find_field(e->pattern, number, &later); number++) {
        if (later.kind == FIELD_MONTH) {
            return f->max;
        }
        if (later.kind != FIELD_DAY) {
            date %= GLCD_DATE(1, 0, 0); /* the year 0 is a leap year */
        }
    }
    return glcd_private_last_day(date);
}

/* Each field goes round, and carries nothing into the next. */
static void turn(fields_editor *e, const field *f, glcd_event event)
{
    uint16_t last = (uint16_t)(highest(e, f) - f->min);
    uint16_t at = (uint16_t)(glcd_private_field_of(e->value, f) - f->min);
    for (uint8_t left = (uint8_t)glcd_private_stride(last, event.repeats); left > 0; left--) {
        at = glcd_private_next_index(at, last, direction_of(event.button) > 0, 0);
    }
    e->value = glcd_private_with_field(e->value, f, (uint16_t)(at + f->min));
}

static void accept(glcd_app *app, const fields_editor *e)
{
    uint32_t value = glcd_private_nearest_fields(e->pattern, e->value);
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
    field f;
    if (is_arrow(event.button)) {
        glcd_private_find_field(e->pattern, e->field, &f);
        turn(e, &f, event);
    } else if (event.button == GLCD_BUTTON_BACK && e->field > 0) {
        glcd_app_stay(app);
        e->field--;
    } else if (is_fresh_press(event, GLCD_BUTTON_SELECT)) {
        if (!glcd_private_find_field(e->pattern, ++e->field, &f)) {
            accept(app, e);
        } else if (f.kind == FIELD_DAY) {
            e->value = glcd_private_nearest_fields(e->pattern, e->value);
        }
    }
}

/* The focus is a button. A line that is too long shows as much as leaves that whole. */
static void draw_fields(box *b, const glcd_font *font, const fields_editor *e)
{
    field f;
    glcd_private_find_field(e->pattern, e->field, &f);
    uint32_t value =
        f.kind == FIELD_DAY ? e->value : glcd_private_nearest_fields(e->pattern, e->value);
    glcd_digits room;
    field_focus focus = {e->field, NULL, NULL};
    glcd_string text = glcd_private_word_fields(&room, e->pattern, value, &focus);
    int after = glcd_string_width(font, glcd_ram_string(focus.end));
    int width = glcd_string_width(font, glcd_ram_string(focus.start)) - after;
    int before = glcd_string_width(font, text) - width - after;
    width += BUTTON_PADDING;

    int x = box_align(b, GLCD_ALIGN_CENTER, before + width + after);
    int excess = before + width + after - b->width;
    x -= larger(smaller(excess, before - box_align(b, GLCD_ALIGN_CENTER, width)), 0);
    int y = box_text_top(b, font);
    box_write_until(b, font, x, y, x + before, text);
    x += before;
    box_write_until(b, font, x + width, y, b->width, glcd_ram_string(focus.end));
    box_write_until(b, font, x + GLCD_CELL_WIDTH, y, x + width - GLCD_CELL_WIDTH,
                    glcd_ram_string(focus.start));
    box_place(b, x, y, width, line_height(font));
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
    field first;
    if (!glcd_private_find_field(pattern, 0, &first) ||
        !glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    fields_editor *e = &app->editor.of.fields;
    e->value = first.kind == FIELD_HIDDEN ? 0 : glcd_private_nearest_fields(pattern, value);
    e->pattern = pattern;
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
    uint32_t largest = 0;
    field f;
    for (uint8_t number = 0; glcd_private_find_field(unit_of(item), number, &f); number++) {
        largest += f.max * f.weight;
    }
    return largest <= flash_long(&ROW(fields, item)->most);
}

void glcd_private_show_fields(glcd_row *row, const glcd_menu_item *item,
                              GLCD_UNUSED const glcd_menu *menu)
{
    if (fits_variable(item)) {
        row->value =
            glcd_fields_string(&row->value_room, glcd_translate(row->unit), (uint32_t)row->reading);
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
    return (int32_t)glcd_private_nearest_fields(unit_of(item), (uint32_t)step->value);
}
