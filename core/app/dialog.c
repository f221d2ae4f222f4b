/* Messages, questions and notices: a message box as a screen. */
#include <app/screens.h>
#include <widgets/message_private.h>

/* A long text moves on by a line with each beat, and rests one more at its start. */
#define BEAT_MS 1500

void glcd_private_read_on(glcd_app *app, uint16_t elapsed_ms)
{
    glcd_private_reader *reader = &app->reader;
    if (reader->stops > 1 && is_showing(app) &&
        glcd_timer_update(&reader->timer, elapsed_ms, BEAT_MS) > 0) {
        app->is_stale = true;
        if (++reader->beat > reader->stops) {
            reader->beat = 0;
            reader->has_ended = true;
        }
    }
}

void glcd_private_paint_dialog(box *b, glcd_app *app, const glcd_message *message)
{
    paragraph text;
    if (glcd_private_message_frame(b, app->font, message, &text)) {
        text.first_line = app->reader.beat > 0 ? (uint16_t)(app->reader.beat - 1) : 0;
        box_text_scrolled(b, app->font, &text, &app->reader.stops);
    }
}

static void paint(box *b, glcd_app *app)
{
    glcd_private_paint_dialog(b, app, &app->dialog.message);
}

static void draw(glcd_surface *s, void *state)
{
    glcd_private_paint(s, APP_OF(state, dialog), paint);
}

static void update(void *state, glcd_event event)
{
    glcd_private_dialog *dialog = state;
    glcd_app *app = APP_OF(state, dialog);
    glcd_app_stay(app);
    glcd_private_read_on(app, event.elapsed_ms);
    if (app->guard_ms > 0) {
        return;
    }
    glcd_message_result result = glcd_message_update(&dialog->message, event);
    if (result != GLCD_MESSAGE_OPEN) {
        glcd_app_go_back(app);
        if (result == GLCD_MESSAGE_ACCEPTED && dialog->accepted != NULL) {
            dialog->accepted();
        }
    }
}

static void update_notice(void *state, glcd_event event)
{
    glcd_private_dialog *dialog = state;
    glcd_app *app = APP_OF(state, dialog);
    glcd_app_stay(app);
    glcd_private_read_on(app, event.elapsed_ms);
    if (is_showing(app)) {
        dialog->left_ms = time_left(dialog->left_ms, event.elapsed_ms);
    }
    bool is_read = app->reader.stops <= 1 || app->reader.has_ended;
    bool is_pressed = event.button != GLCD_BUTTON_NONE && event.repeats == 0 && app->guard_ms == 0;
    if (is_pressed || (dialog->left_ms == 0 && is_showing(app) && is_read)) {
        glcd_app_go_back(app);
    }
}

/* Opens a dialog with this text and no buttons. */
static bool open_dialog(glcd_app *app, glcd_string text, glcd_app_fn *accepted)
{
    glcd_private_dialog *dialog = &app->dialog;
    glcd_screen *open = glcd_private_find_screen(app, dialog);
    if (open != NULL) {
        if (open->update == update) {
            return false;
        }
        glcd_private_remove_screen(app, open);
    }
    if (!glcd_private_open_screen(app, draw, update, dialog)) {
        return false;
    }
    *dialog = (glcd_private_dialog){0};
    dialog->accepted = accepted;
    dialog->message.text = glcd_source_text(text);
    return true;
}

bool glcd_app_open_message(glcd_app *app, const glcd_message *message, glcd_app_fn *accepted)
{
    if (!open_dialog(app, message->text, accepted)) {
        return false;
    }
    app->dialog.message =
        (glcd_message){glcd_source_text(message->title), app->dialog.message.text,
                       glcd_source_text(message->accept), glcd_source_text(message->decline),
                       message->focus_on_decline};
    return true;
}

bool glcd_app_tell(glcd_app *app, glcd_string text)
{
    if (!open_dialog(app, text, NULL)) {
        return false;
    }
    app->dialog.message.accept = WORD(app, ok);
    return true;
}

bool glcd_app_ask(glcd_app *app, glcd_string question, glcd_app_fn *yes)
{
    if (!open_dialog(app, question, yes)) {
        return false;
    }
    glcd_message *message = &app->dialog.message;
    message->accept = WORD(app, yes);
    message->decline = WORD(app, no);
    message->focus_on_decline = true;
    return true;
}

bool glcd_app_notify(glcd_app *app, glcd_string text, uint16_t duration_ms)
{
    if (!open_dialog(app, text, NULL)) {
        return false;
    }
    app->top->update = update_notice;
    app->dialog.left_ms = duration_ms;
    return true;
}
