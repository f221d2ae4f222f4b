/* The way of an event to the screen that shows. */
#include <app/screens.h>
#include <widgets/marquee_private.h>

/* An event that reports more than this has had slow work before it. */
#define SLOW_WORK_MS 100

/* After this much, presses may be queued that were not meant for the new screen. */
#define LONG_WORK_MS 500
#define GUARD_MS 250

static void greet(glcd_app *app)
{
    /* A screen may answer its greeting by opening another. */
    for (uint8_t tries = GLCD_APP_MAX_DEPTH; app->has_moved && tries > 0; tries--) {
        app->has_moved = false;
        if (app->top->update != NULL) {
            app->top->update(app->top->state, (glcd_event){0});
        }
    }
}

/* A screen's time starts when it shows: it is not charged with slow work that came before. */
static uint16_t time_of_screen(glcd_app *app, uint16_t elapsed_ms)
{
    if (!is_showing(app) && app->sight != GLCD_PRIVATE_DARK && elapsed_ms > SLOW_WORK_MS) {
        if (elapsed_ms >= LONG_WORK_MS && app->sight != GLCD_PRIVATE_DRAWN &&
            app->guard_ms < GUARD_MS) {
            app->guard_ms = GUARD_MS;
        }
        elapsed_ms = 0;
    }
    if (app->sight == GLCD_PRIVATE_DRAWN) {
        app->sight = GLCD_PRIVATE_SEEN;
    }
    if (is_showing(app)) {
        app->guard_ms = time_left(app->guard_ms, elapsed_ms);
    }
    return elapsed_ms;
}

static bool needs_frame(glcd_app *app, glcd_event event)
{
    if (glcd_private_has_languages() && app->language != glcd_get_language()) {
        app->language = glcd_get_language();
        app->reader = (glcd_private_reader){0};
    } else if (event.button == GLCD_BUTTON_NONE) {
        return glcd_private_move(&app->motion, event.elapsed_ms);
    }
    app->motion = (glcd_private_motion){0};
    return true;
}

static void tell_top(glcd_app *app, glcd_event event)
{
    app->stays = false;
    if (app->top->update != NULL) {
        app->top->update(app->top->state, event);
    } else if (event.button == GLCD_BUTTON_SELECT) {
        event.button = GLCD_BUTTON_BACK;
    }
    if (event.button == GLCD_BUTTON_BACK && !app->stays) {
        glcd_app_go_back(app);
    }
    app->period_left_ms = time_left(app->period_left_ms, event.elapsed_ms);
    if (app->period_left_ms == 0 && app->top->period_ms != 0) {
        app->period_left_ms = app->top->period_ms;
        app->is_stale = true;
    }
}

void glcd_private_deliver(glcd_app *app, glcd_event event)
{
    event.elapsed_ms = time_of_screen(app, event.elapsed_ms);
    if (app->rest != NULL) {
        app->rest(app, &event);
    }
    if (app->watch != NULL) {
        app->watch(app, event);
    }
    greet(app);
    if (app->cover != NULL) {
        app->cover->update(app, event);
    } else {
        tell_top(app, event);
    }
    greet(app);
    if (needs_frame(app, event)) {
        app->is_stale = true;
    }
}

void glcd_app_update(void *state, glcd_event event)
{
    glcd_app *app = state;
    if (!is_showing(app)) { /* the program renders by itself, and is trusted to have done so */
        app->sight = GLCD_PRIVATE_DRAWN;
    }
    tell_hook(app, &event);
    glcd_private_deliver(app, event);
    if (app->keep != NULL) {
        app->keep(app);
    }
}
