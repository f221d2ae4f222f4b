/* Alarms: a queue, whose first shows as a dialog over the whole stack. */
#include <app/screens.h>
#include <glcdkit/alarm.h>
#include <widgets/steps.h>

static void paint(box *b, glcd_app *app)
{
    glcd_message message = {GLCD_STR(GLCD_TR_NOOP("ALARM")), app->alarms->text, WORD(app, ok),
                            glcd_ram_string(NULL), false};
    glcd_private_paint_dialog(b, app, &message);
}

static void draw(glcd_surface *s, void *app)
{
    glcd_private_paint(s, app, paint);
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = state;
    glcd_alarm *alarm = app->alarms;
    glcd_private_read_on(app, event.elapsed_ms);
    if (is_fresh_press(event, GLCD_BUTTON_SELECT) && app->guard_ms == 0) {
        glcd_app_withdraw(app, alarm);
        if (alarm->acknowledged != NULL) {
            alarm->acknowledged(alarm->state);
        }
    }
}

/* Shows the first alarm, or else the top screen. */
static void show_next(glcd_app *app)
{
    static const glcd_screen cover = {draw, update, NULL, 0, NULL};
    app->cover = NULL;
    glcd_private_arrive(app);
    if (app->alarms != NULL) {
        app->cover = &cover;
    }
    app->guard_ms = GLCD_ALARM_GUARD_MS; /* a second press must not answer what lay below, either */
}

/* The link that points to the alarm, or else the one at the end of the queue. */
static glcd_alarm **link_to(glcd_app *app, const glcd_alarm *alarm)
{
    glcd_alarm **link = &app->alarms;
    while (*link != NULL && *link != alarm) {
        link = &(*link)->next;
    }
    return link;
}

void glcd_app_raise(glcd_app *app, glcd_alarm *alarm, glcd_string text)
{
    text = glcd_source_text(text);
    app->is_stale |= !text.in_flash || text.bytes != alarm->text.bytes;
    alarm->text = text;
    glcd_alarm **link = link_to(app, alarm);
    if (*link != NULL) {
        return;
    }
    *link = alarm;
    alarm->next = NULL;
    if (link == &app->alarms) {
        show_next(app);
    }
    if (glcd_display_is_asleep(app->display)) {
        glcd_display_wake(app->display);
    }
}

void glcd_app_withdraw(glcd_app *app, glcd_alarm *alarm)
{
    glcd_alarm **link = link_to(app, alarm);
    if (*link == NULL) {
        return;
    }
    *link = alarm->next;
    if (link == &app->alarms) {
        show_next(app);
    }
}

bool glcd_app_is_raised(const glcd_app *app, const glcd_alarm *alarm)
{
    const glcd_alarm *raised = app->alarms;
    while (raised != NULL && alarm != NULL && raised != alarm) {
        raised = raised->next;
    }
    return raised != NULL;
}
