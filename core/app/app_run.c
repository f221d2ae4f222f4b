/* Hands an event to the application, and gives its display and its settings a turn. */
#include <app/screens.h>
#include <display/pace.h>

/* Time stands still within a frame, so that all its bands show the same moment. */
static void deliver_or_withhold(glcd_app *app, glcd_event event)
{
    bool can_wait = event.button == GLCD_BUTTON_NONE && event.elapsed_ms < SLOW_LOOP_MS;
    bool fits = event.elapsed_ms <= UINT16_MAX - app->withheld_ms;
    event.elapsed_ms = fits ? (uint16_t)(event.elapsed_ms + app->withheld_ms) : UINT16_MAX;
    app->withheld_ms = 0;
    if (app->status == GLCD_MORE && can_wait && !app->has_moved) {
        app->withheld_ms = event.elapsed_ms;
    } else {
        glcd_private_deliver(app, event);
    }
}

static void render(glcd_app *app, uint16_t elapsed_ms)
{
    if (app->sight == GLCD_PRIVATE_OPENED && app->status != GLCD_MORE) {
        app->sight = GLCD_PRIVATE_DRAWING;
    }
    app->status = glcd_private_pace(app->display, &app->is_stale, elapsed_ms, glcd_app_draw, app);
    if (app->sight != GLCD_PRIVATE_DRAWING && app->sight != GLCD_PRIVATE_DARK) {
        return;
    }
    if (app->status > GLCD_MORE || glcd_display_is_asleep(app->display)) {
        app->sight = GLCD_PRIVATE_DARK;
    } else if (app->status == GLCD_OK) {
        app->sight = GLCD_PRIVATE_DRAWN;
        if (app->top != app->stack) { /* a home screen may be counting all of the time */
            app->withheld_ms = 0;
        }
    }
}

glcd_status glcd_app_run(glcd_app *app, glcd_event event)
{
    tell_hook(app, &event);
    deliver_or_withhold(app, event);
    render(app, event.elapsed_ms);
    bool is_saving = app->keep != NULL && app->keep(app) == GLCD_MORE;
    return app->status == GLCD_OK && (app->is_stale || is_saving) ? GLCD_MORE : app->status;
}
