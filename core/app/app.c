/* The stack of screens. */
#include <app/screens.h>

void glcd_private_arrive(glcd_app *app)
{
    if (app->cover != NULL) { /* the screen arrives when the last alarm goes */
        return;
    }
    app->has_moved = true;
    app->stays = true;
    app->is_stale = true;
    app->sight = GLCD_PRIVATE_OPENED;
    app->period_left_ms = 0;
    app->motion = (glcd_private_motion){0};
    app->reader = (glcd_private_reader){0};
}

void glcd_app_init(glcd_app *app, glcd_display *display, const glcd_font *font,
                   const glcd_screen *home)
{
    *app = (glcd_app){0};
    app->display = display;
    app->font = font;
    app->top = app->stack;
    *app->top = *home;
    glcd_private_arrive(app);
}

bool glcd_app_open(glcd_app *app, const glcd_screen *screen)
{
    if (app->top == &app->stack[GLCD_APP_MAX_DEPTH - 1]) {
        return false;
    }
    *++app->top = *screen;
    glcd_private_arrive(app);
    return true;
}

bool glcd_private_open_screen(glcd_app *app, glcd_draw_fn *draw, glcd_update_fn *update,
                              void *state)
{
    return glcd_app_open(app, &(glcd_screen){draw, update, state, 0, NULL});
}

glcd_screen *glcd_private_find_screen(glcd_app *app, const void *state)
{
    for (glcd_screen *screen = app->stack; screen <= app->top; screen++) {
        if (screen->state == state) {
            return screen;
        }
    }
    return NULL;
}

void glcd_private_remove_screen(glcd_app *app, glcd_screen *screen)
{
    if (screen == app->top) {
        glcd_private_arrive(app);
    }
    for (; screen < app->top; screen++) {
        screen[0] = screen[1];
    }
    app->top--;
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
    glcd_private_arrive(app);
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

void glcd_app_draw(glcd_surface *s, void *app)
{
    GLCD_PRIVATE_WATCH(draws, app);
    const glcd_app *self = app;
    if (self->cover != NULL) {
        self->cover->draw(s, app);
    } else {
        self->top->draw(s, self->top->state);
    }
}
