#include <app/editor.h>
#include <widgets/menu_private.h>

typedef glcd_private_number_editor number_editor;

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    number_editor *n = &app->editor.of.number;
    if (event.button >= GLCD_BUTTON_UP && event.button <= GLCD_BUTTON_RIGHT) {
        bool up = event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_RIGHT;
        n->value = glcd_private_step_number(&n->range, n->value, up, event.repeats);
    } else if (event.button == GLCD_BUTTON_SELECT && event.repeats == 0) {
        glcd_app_go_back(app);
        if (n->accepted != NULL) {
            n->accepted(n->value);
        }
        report_accepted(app);
    }
}

/* The value stands between a minus and a plus, for the ways that it can still go. */
static void draw(glcd_surface *s, void *state)
{
    const number_editor *n = &((glcd_private_editor *)state)->of.number;
    editor_box e;
    if (!glcd_private_begin_editor(&e, s, state, 1)) {
        return;
    }
    LOOK(&e, gauge)(&e, n);
    glcd_digits digits;
    box_text_center(&e.b, e.font, glcd_quantity_string(&digits, n->value, n->decimals, n->unit));
    if (n->value != n->range.min) {
        box_text(&e.b, e.font, 0, GLCD_STR("-"));
    }
    if (n->value != n->range.max) {
        box_text_right(&e.b, e.font, GLCD_STR("+"));
    }
    box_close(&e.b);
}

bool glcd_app_edit_number(glcd_app *app, glcd_string title, int32_t value,
                          const glcd_number_options *options, glcd_app_number_fn *accepted)
{
    if (options->min > options->max || !glcd_private_open_screen(app, draw, update, &app->editor)) {
        return false;
    }
    app->editor.title = title;
    number_editor *n = &app->editor.of.number;
    n->value = value < options->min ? options->min : value > options->max ? options->max : value;
    n->range.min = options->min;
    n->range.max = options->max;
    n->range.step = options->step != 0 ? options->step : 1;
    n->decimals = options->decimals;
    n->unit = options->unit;
    n->accepted = accepted;
    return true;
}
