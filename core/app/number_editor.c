#include <app/editor.h>
#include <widgets/menu_private.h>

typedef glcd_private_number_editor editor;

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    editor *e = &app->editor.of.number;
    if (event.button >= GLCD_BUTTON_UP && event.button <= GLCD_BUTTON_RIGHT) {
        bool up = event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_RIGHT;
        glcd_private_number_range range = {e->min, e->max, e->step};
        e->value = glcd_private_step_number(&range, e->value, up, event.repeats);
    } else if (event.button == GLCD_BUTTON_SELECT && event.repeats == 0) {
        glcd_app_go_back(app);
        if (e->accepted != NULL) {
            e->accepted(e->value);
        }
        report_accepted(app);
    }
}

void glcd_private_draw_number(box *b, const glcd_font *font, const editor *e)
{
    glcd_digits digits;
    box_text_center(b, font, glcd_format_quantity(&digits, e->value, e->decimals, e->unit));
    if (e->value > e->min) {
        box_text(b, font, 0, GLCD_STR("-"));
    }
    if (e->value < e->max) {
        box_text_right(b, font, GLCD_STR("+"));
    }
}

static void draw(glcd_surface *s, void *state)
{
    const glcd_app *app = APP_OF(state, editor);
    box b;
    if (glcd_private_begin_editor(&b, s, app, 1)) {
        LOOK(&b, number)(&b, app->font, &app->editor.of.number);
        box_close(&b);
    }
}

bool glcd_app_edit_number(glcd_app *app, glcd_string title, int32_t value,
                          const glcd_number_options *options, glcd_app_number_fn *accepted)
{
    if (options->min > options->max || !glcd_private_open_editor(app, title, draw, update)) {
        return false;
    }
    editor *e = &app->editor.of.number;
    e->value = value < options->min ? options->min : value > options->max ? options->max : value;
    e->min = options->min;
    e->max = options->max;
    e->step = options->step != 0 ? options->step : 1;
    e->decimals = options->decimals;
    e->unit = options->unit;
    e->accepted = accepted;
    return true;
}
