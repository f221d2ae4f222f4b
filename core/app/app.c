/* The stack of screens, and the way of an event to the top one. */
#include <app/screens.h>

static void arrive(glcd_app *app)
{
    app->has_moved = true;
    app->stays = true;
    app->is_stale = true;
    app->period_left_ms = 0;
}

/* Member by member, so that a screen given as a literal needs no place on the stack. */
GLCD_INLINE void copy_screen(glcd_screen *to, const glcd_screen *from)
{
    to->draw = from->draw;
    to->update = from->update;
    to->state = from->state;
    to->period_ms = from->period_ms;
    to->close = from->close;
}

void glcd_app_init(glcd_app *app, glcd_display *display, const glcd_font *font,
                   const glcd_screen *home)
{
    *app = (glcd_app){0};
    app->display = display;
    app->font = font;
    app->top = app->stack;
    copy_screen(app->stack, home);
    app->has_moved = app->is_stale = true;
}

bool glcd_private_open_screen(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              void *state)
{
    glcd_screen *screen = app->stack;
    for (; screen <= app->top; screen++) {
        if (screen->state == state && state != NULL) {
            return false;
        }
    }
    if (screen == app->stack + GLCD_APP_MAX_DEPTH) {
        return false;
    }
    app->top = screen;
    screen->draw = draw;
    screen->update = update;
    screen->state = state;
    screen->period_ms = 0;
    screen->close = NULL;
    arrive(app);
    return true;
}

bool glcd_app_open(glcd_app *app, const glcd_screen *screen)
{
    if (!glcd_private_open_screen(app, NULL, NULL, NULL)) {
        return false;
    }
    *app->top = *screen;
    return true;
}

/* The stack is in order before `close` runs, so that function may open another screen. */
GLCD_INLINE void leave(glcd_app *app, const glcd_screen *successor)
{
    void (*close)(void *state) = app->top->close;
    void *state = app->top->state;
    if (successor != NULL) {
        *app->top = *successor;
    } else {
        app->top--;
    }
    arrive(app);
    if (close != NULL) {
        close(state);
    }
}

void glcd_app_replace(glcd_app *app, const glcd_screen *screen)
{
    leave(app, screen);
}

void glcd_app_go_back(glcd_app *app)
{
    if (app->top != app->stack) {
        leave(app, NULL);
    }
}

void glcd_app_go_home(glcd_app *app)
{
    for (uint8_t tries = GLCD_APP_MAX_DEPTH; tries > 0; tries--) {
        glcd_app_go_back(app);
    }
}

uint8_t glcd_app_depth(const glcd_app *app)
{
    return (uint8_t)(app->top - app->stack + 1);
}

/* False if the top screen takes no events. */
static bool tell_top(const glcd_app *app, glcd_event event)
{
    const glcd_screen *top = app->top;
    if (top->update == NULL) {
        return false;
    }
    top->update(top->state, event);
    return true;
}

static void greet(glcd_app *app)
{
    /* A screen may answer its greeting by opening another. */
    for (uint8_t tries = GLCD_APP_MAX_DEPTH; app->has_moved && tries > 0; tries--) {
        app->has_moved = false;
        tell_top(app, (glcd_event){0});
    }
}

static void watch_idleness(glcd_app *app, glcd_event event)
{
    if (event.button != GLCD_BUTTON_NONE || app->has_moved) {
        app->idle_ms = 0;
    } else if ((app->idle_ms += event.elapsed_ms) >= app->timeout_seconds * UINT32_C(1000)) {
        app->idle_ms = 0;
        glcd_app_go_home(app);
    }
}

void glcd_app_set_home_timeout(glcd_app *app, uint16_t seconds)
{
    app->watch = seconds != 0 ? watch_idleness : NULL;
    app->timeout_seconds = seconds;
    app->idle_ms = 0;
}

void glcd_app_update(void *state, glcd_event event)
{
    glcd_app *app = state;
    if (app->watch != NULL) {
        app->watch(app, event);
    }
    greet(app);
    app->stays = false;
    if (!tell_top(app, event) && event.button == GLCD_BUTTON_SELECT) {
        event.button = GLCD_BUTTON_BACK;
    }
    if (event.button == GLCD_BUTTON_BACK && !app->stays) {
        glcd_app_go_back(app);
    }
    if (event.button != GLCD_BUTTON_NONE) {
        app->is_stale = true;
    } else if (event.elapsed_ms < app->period_left_ms) {
        app->period_left_ms = (uint16_t)(app->period_left_ms - event.elapsed_ms);
    } else if (app->top->period_ms != 0) {
        app->period_left_ms = app->top->period_ms;
        app->is_stale = true;
    }
    greet(app);
}

void glcd_app_draw(glcd_surface *s, void *app)
{
    const glcd_screen *top = ((glcd_app *)app)->top;
    top->draw(s, top->state);
}
