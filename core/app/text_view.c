/* A long text, which the arrows scroll. */
#include <app/screens.h>
#include <widgets/look.h>
#include <widgets/steps.h>

#define ROWS_BELOW_TITLE 3
#define MARGIN 2

static void paint(box *b, glcd_app *app)
{
    const glcd_private_text_view *view = &app->editor.of.view;
    paragraph text = {glcd_translate(view->text), line_height(app->font), GLCD_ALIGN_START,
                      view->first_line, true};
    if (box_title(b, app->font, &app->editor.title, ROWS_BELOW_TITLE) && !glcd_has_cells(b->s)) {
        text.pitch++;
        box_cut_left(b, MARGIN);
    }
    box_text_scrolled(b, app->font, &text, &app->reader.stops);
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    uint16_t *line = &app->editor.of.view.first_line;
    uint16_t stops = app->reader.stops;
    if (stops > 0 && *line >= stops) { /* another language is shorter */
        *line = (uint16_t)(stops - 1);
        glcd_app_redraw(app);
    }
    if (is_arrow(event.button)) {
        /* Before the first frame the end is not known, and the lines above mend a step past it. */
        *line = glcd_private_next_index(*line, (uint16_t)(stops - 1), moves_on(event.button), 1);
    } else if (is_fresh_press(event, GLCD_BUTTON_SELECT)) {
        glcd_app_go_back(app);
    }
}

bool glcd_app_open_text(glcd_app *app, glcd_string title, glcd_string text)
{
    if (!glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    app->editor.of.view.text = glcd_source_text(text);
    return true;
}
