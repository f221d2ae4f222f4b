/* The stack of screens, and the way of an event to the top one. */
#include <glcdkit/app.h>

static void arrive(glcd_app *app)
{
    app->has_moved = true;
    app->stays = true;
    app->is_stale = true;
    app->period_left_ms = 0;
    app->idle_ms = 0;
}

void glcd_app_init(glcd_app *app, glcd_display *display, const glcd_font *font,
                   const glcd_screen *home)
{
    *app = (glcd_app){0};
    app->display = display;
    app->font = font;
    app->top = app->stack;
    glcd_app_replace(app, home);
}

bool glcd_app_open(glcd_app *app, const glcd_screen *screen)
{
    if (app->top == &app->stack[GLCD_APP_MAX_DEPTH - 1]) {
        return false;
    }
    *++app->top = *screen;
    arrive(app);
    return true;
}

/* The stack is in order before `close` runs, so that function may open another screen. */
static void leave(glcd_app *app, const glcd_screen *successor)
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

static void pass_time(glcd_app *app, uint16_t elapsed_ms)
{
    if (elapsed_ms < app->period_left_ms) {
        app->period_left_ms = (uint16_t)(app->period_left_ms - elapsed_ms);
    } else if (app->top->period_ms != 0) {
        app->period_left_ms = app->top->period_ms;
        app->is_stale = true;
    }
    if (app->timeout_ms != 0 && (app->idle_ms += elapsed_ms) >= app->timeout_ms) {
        app->idle_ms = 0;
        glcd_app_go_home(app);
    }
}

void glcd_app_update(void *state, glcd_event event)
{
    glcd_app *app = state;
    greet(app);
    glcd_update_fn *update = app->top->update;
    app->stays = false;
    if (update != NULL) {
        update(app->top->state, event);
    } else if (event.button == GLCD_BUTTON_SELECT) {
        event.button = GLCD_BUTTON_BACK;
    }
    if (event.button == GLCD_BUTTON_BACK && !app->stays) {
        glcd_app_go_back(app);
    }
    if (event.button != GLCD_BUTTON_NONE) {
        app->is_stale = true;
        app->idle_ms = 0;
    } else {
        pass_time(app, event.elapsed_ms);
    }
    greet(app);
}

void glcd_app_draw(glcd_surface *s, void *app)
{
    const glcd_screen *top = ((glcd_app *)app)->top;
    top->draw(s, top->state);
}
