/* Messages, questions and notices: a message box as a screen. */
#include <app/screens.h>

static void draw(glcd_surface *s, void *state)
{
    const glcd_app *app = APP_OF(state, dialog);
    glcd_message_draw(s, glcd_frame_area(s), app->font, &app->dialog.message);
}

static void update(void *state, glcd_event event)
{
    glcd_private_dialog *dialog = state;
    glcd_message_result result = glcd_message_update(&dialog->message, event);
    if (result != GLCD_MESSAGE_OPEN) {
        glcd_app_go_back(APP_OF(state, dialog));
        if (result == GLCD_MESSAGE_ACCEPTED && dialog->accepted != NULL) {
            dialog->accepted();
        }
    }
}

static void update_notice(void *state, glcd_event event)
{
    glcd_private_dialog *dialog = state;
    bool is_pressed = event.button != GLCD_BUTTON_NONE && event.repeats == 0;
    if (is_pressed || event.elapsed_ms >= dialog->left_ms) {
        glcd_app_go_back(APP_OF(state, dialog));
    } else {
        dialog->left_ms = (uint16_t)(dialog->left_ms - event.elapsed_ms);
    }
}

/* Opens a dialog with this text and no buttons. */
static bool open_dialog(glcd_app *app, glcd_string text, glcd_app_fn *accepted)
{
    glcd_private_dialog *dialog = &app->dialog;
    if (app->top->state == dialog && app->top->update != update) {
        glcd_app_go_back(app);
    }
    if (!glcd_private_open_screen(app, draw, update, dialog)) {
        return false;
    }
    *dialog = (glcd_private_dialog){0};
    dialog->accepted = accepted;
    dialog->message.text = text;
    return true;
}

bool glcd_app_open_message(glcd_app *app, const glcd_message *message, glcd_app_fn *accepted)
{
    if (!open_dialog(app, message->text, accepted)) {
        return false;
    }
    app->dialog.message = *message;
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
