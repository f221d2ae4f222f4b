#include <app/editor.h>
#include <widgets/steps.h>

/* From an end of the row to a value that leaves room for a sign, which must not read as its own. */
#define SIGN_ROOM (3 * GLCD_CELL_WIDTH)

typedef glcd_private_number_editor number_editor;

static int32_t next_value(const number_editor *n)
{
    return glcd_private_step_long(&n->step, n->range.min, n->range.max, n->range.step);
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    number_editor *n = &app->editor.of.number;
    if (is_arrow(event.button)) {
        n->step.direction = direction_of(event.button);
        n->step.repeats = event.repeats;
        n->step.value = next_value(n);
    } else if (is_fresh_press(event, GLCD_BUTTON_SELECT)) {
        glcd_app_go_back(app);
        if (n->accepted != NULL) {
            n->accepted(n->step.value);
        }
        glcd_private_report_accepted(app);
    }
}

/* The value stands between a minus and a plus, for the ways that it can still go. */
static void paint(box *frame, glcd_app *app)
{
    const number_editor *n = &app->editor.of.number;
    editor_box e;
    box *b = &e.b;
    glcd_private_begin_editor(&e, frame, app, 1);
    int whole = b->width;
    LOOK(&e, gauge)(&e, n);
    glcd_digits digits;
    glcd_string value =
        glcd_quantity_string(&digits, n->step.value, n->decimals, glcd_translate(n->unit));
    if (glcd_string_width(e.font, value) + 2 * SIGN_ROOM <= b->width) {
        if (n->step.value != n->range.min) {
            box_text(b, e.font, 0, GLCD_STR("-"));
        }
        if (n->step.value != n->range.max) {
            box_text(b, e.font,
                     box_align(b, GLCD_ALIGN_END, glcd_string_width(e.font, GLCD_STR("+"))),
                     GLCD_STR("+"));
        }
    }
    box_place(b, 0, b->y, whole, b->height);
    box_line(b, e.font, value);
}

bool glcd_app_edit_number(glcd_app *app, glcd_string title, int32_t value,
                          const glcd_number_options *options, glcd_app_number_fn *accepted)
{
    if (options->min > options->max || !glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    number_editor *n = &app->editor.of.number;
    n->range = (glcd_private_number_range){options->min, options->max,
                                           options->step != 0 ? options->step : 1};
    n->step.value = value;
    n->step.value = n->step.origin = next_value(n);
    n->decimals = options->decimals;
    n->unit = glcd_source_text(options->unit);
    n->accepted = accepted;
    return true;
}
