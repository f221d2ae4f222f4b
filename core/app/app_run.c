/* Hands an event to the application, and gives its display a turn. */
#include <display/pace.h>
#include <glcdkit/app.h>

glcd_status glcd_app_run(glcd_app *app, glcd_event event)
{
    uint16_t elapsed_ms = event.elapsed_ms;
    /* Time stands still within a frame, so that all its bands show the same moment. */
    bool fits = elapsed_ms <= UINT16_MAX - app->withheld_ms;
    event.elapsed_ms = fits ? (uint16_t)(elapsed_ms + app->withheld_ms) : UINT16_MAX;
    app->withheld_ms = 0;
    if (app->status == GLCD_MORE && event.button == GLCD_BUTTON_NONE && elapsed_ms < SLOW_LOOP_MS) {
        app->withheld_ms = event.elapsed_ms;
    } else {
        glcd_app_update(app, event);
    }
    app->status = glcd_private_pace(app->display, &app->is_stale, elapsed_ms, glcd_app_draw, app);
    return app->status == GLCD_OK && app->is_stale ? GLCD_MORE : app->status;
}
