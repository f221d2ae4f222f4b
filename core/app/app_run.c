/* When an application renders, and how much at a time. */
#include <glcdkit/app.h>
#include <surface/assembly.h>

#define SLOW_LOOP_MS 10
#define RETRY_MS 1000

/* The bytes of a step: a page of pixels, or as many characters as take a backpack 4 ms. */
#define PIXEL_BUDGET 128
#define CELL_BUDGET 8

glcd_status glcd_app_run(glcd_app *app, glcd_event event)
{
    HOLD_IN_BASE(app);
    uint16_t elapsed_ms = event.elapsed_ms;
    /* Time stands still within a frame, so that all its bands show the same moment. */
    event.elapsed_ms = (uint16_t)(elapsed_ms + app->withheld_ms);
    if (event.elapsed_ms < elapsed_ms) {
        event.elapsed_ms = UINT16_MAX;
    }
    app->withheld_ms = 0;
    if (app->status == GLCD_MORE && event.button == GLCD_BUTTON_NONE && elapsed_ms < SLOW_LOOP_MS) {
        app->withheld_ms = event.elapsed_ms;
    } else {
        glcd_app_update(app, event);
    }

    if (elapsed_ms < app->retry_ms) {
        app->retry_ms = (uint16_t)(app->retry_ms - elapsed_ms);
        return app->status;
    }
    app->retry_ms = 0;
    if (app->status != GLCD_MORE) {
        if (!app->is_stale) {
            return GLCD_OK;
        }
        app->is_stale = false;
    }
    glcd_display *display = app->display;
    glcd_status status;
    do {
        status = glcd_render_step(display, glcd_app_draw, app,
                                  display->has_cells ? CELL_BUDGET : PIXEL_BUDGET);
    } while (status == GLCD_MORE && elapsed_ms >= SLOW_LOOP_MS);
    app->status = status;
    if (status > GLCD_MORE) {
        app->is_stale = true;
        app->retry_ms = RETRY_MS;
        return status;
    }
    return app->is_stale ? GLCD_MORE : status;
}
