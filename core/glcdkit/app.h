/*
 * An application: a stack of screens, of which the top one gets the events and is shown. BACK leads
 * to the screen below, and a frame is rendered only when something can have changed.
 *
 *     static glcd_app app;
 *     static const glcd_screen home = {.draw = draw_home, .update = update_home};
 *
 *     glcd_app_init(&app, display, &glcd_font_5x7, &home);
 *     for (;;) {
 *         glcd_app_run(&app, next_event());
 *     }
 *
 * Make these calls from the main loop, an update function or a callback, and never from a draw
 * function or an interrupt. The ready-made screens are in <glcdkit/app_screens.h>.
 */
#ifndef GLCDKIT_APP_H
#define GLCDKIT_APP_H

#include <glcdkit/display.h>
#include <glcdkit/private/app.h>

GLCD_BEGIN_DECLS

/* The screens that can be open at once, the home screen included. A menu with submenus is one. */
#define GLCD_APP_MAX_DEPTH 6

/* Only `draw` is needed. */
typedef struct glcd_screen {
    glcd_draw_fn *draw;
    /*
     * Gets each event while the screen is on top, and an empty one whenever it comes to the top,
     * before it is drawn. Slow work that was done before it showed is not in its time.
     * Without it, SELECT leaves the screen as BACK does.
     */
    glcd_update_fn *update;
    void *state;        /* for these functions */
    uint16_t period_ms; /* renders this often, for a picture that changes by itself; 0 for never */
    void (*close)(void *state); /* called once the screen has left the stack, for any reason */
} glcd_screen;

typedef void glcd_app_fn(void);

/* Sees an event before anything else does, and may change it: GLCD_BUTTON_NONE swallows a press. */
typedef void glcd_app_hook_fn(void *state, glcd_event *event);

/* The room of a menu. The members are private. */
typedef struct glcd_app_menu {
    glcd_menu menu;
} glcd_app_menu;

/* The members are private. */
typedef struct glcd_app {
    glcd_display *display;
    const glcd_font *font;
    glcd_screen *top;
    glcd_status status; /* of the last step of a frame */
    bool is_stale;      /* a frame is due */
    bool has_moved;     /* the top screen has changed, and has not been told */
    bool stays;
    glcd_private_sight sight;
    uint16_t withheld_ms, period_left_ms;
    uint16_t guard_ms; /* for which a dialog or an alarm still takes no press */
    glcd_private_motion motion;
    glcd_private_reader reader;

    const struct glcd_app_words *words;
    const glcd_language *language; /* at the last event */
    glcd_app_fn *on_accept;
    glcd_menu *edited_menu; /* the last that began an edit, while it is open */

    /* Each of these functions is set by the call that needs it, so only its callers link it. */
    glcd_app_hook_fn *hook;
    void *hook_state;
    void (*watch)(struct glcd_app *app, glcd_event event);
    void (*rest)(struct glcd_app *app, glcd_event *event);
    glcd_status (*keep)(struct glcd_app *app);
    const glcd_screen *cover; /* over the stack, while there is an alarm; its state is the app */

    struct glcd_alarm *alarms;
    struct glcd_settings *settings;
    bool must_save;
    uint16_t timeout_seconds;
    uint32_t idle_ms;
    glcd_private_idle idle;
    glcd_private_dialog dialog;
    glcd_screen stack[GLCD_APP_MAX_DEPTH];
    glcd_private_editor editor;
    glcd_app_menu menu;
} glcd_app;

/*
 * The ready-made screens write in `font`; a character panel expects the 5x7 font. The application
 * must not move in memory afterwards, so make it static.
 */
void glcd_app_init(glcd_app *app, glcd_display *display, const glcd_font *font,
                   const glcd_screen *home);

/*
 * Hands the event to the top screen, and does a small part of a frame if one is due. It never
 * waits for input or for time to pass, so call it all the time, also when no button was pressed.
 *
 * It returns GLCD_MORE while a frame is under way, and GLCD_OK when there is nothing to do until
 * the next event: the program may then sleep. Anything else is the display's failure, after which
 * it tries again once a second. With checksums or healing a whole frame also goes out by the clock,
 * so a program that sleeps must still wake to report the time.
 *
 * Where an event reports 10 ms or more, the loop is taken to be slow, and the call does all of the
 * frame.
 */
glcd_status glcd_app_run(glcd_app *app, glcd_event event);

/* The display that glcd_app_init was given. */
GLCD_INLINE glcd_display *glcd_app_display(const glcd_app *app)
{
    return app->display;
}

/* Asks for a frame: call it after you change something that the top screen may show. */
GLCD_INLINE void glcd_app_redraw(glcd_app *app)
{
    app->is_stale = true;
}

/* Puts a copy of `screen` on top. If the stack is full, it returns false and changes nothing. */
bool glcd_app_open(glcd_app *app, const glcd_screen *screen);

/* Puts it in the place of the top screen, as the home screen takes that of a splash screen. */
void glcd_app_replace(glcd_app *app, const glcd_screen *screen);

/* Leaves the top screen, unless that is the home screen. */
void glcd_app_go_back(glcd_app *app);

/* Leaves all screens but the home screen. An edit that is under way is cancelled. */
void glcd_app_go_home(glcd_app *app);

/* For an update function that has a use for BACK: this press does not leave the screen. */
GLCD_INLINE void glcd_app_stay(glcd_app *app)
{
    app->stays = true;
}

/* The screens that are open: 1 while the home screen is shown. */
GLCD_PURE uint8_t glcd_app_depth(const glcd_app *app);

/* Goes home when a screen has shown for this long without a press. 0, as at the start, is never. */
void glcd_app_set_home_timeout(glcd_app *app, uint16_t seconds);

/*
 * Dims the display to an eighth of its brightness, and puts it to sleep, after these times without
 * a press. 0 is never. A press brings it back, and one that wakes it does nothing else.
 */
void glcd_app_set_idle(glcd_app *app, uint16_t dim_seconds, uint16_t sleep_seconds);

/* Starts those times and the home time-out anew, as a press does: call it during a long job. */
GLCD_INLINE void glcd_app_keep_awake(glcd_app *app)
{
    app->idle_ms = 0;
    app->idle.quiet_ms = 0;
}

/* For a beep or a lock. NULL takes the hook away. */
GLCD_INLINE void glcd_app_set_hook(glcd_app *app, glcd_app_hook_fn *hook, void *state)
{
    app->hook = hook;
    app->hook_state = state;
}

/*
 * The two halves of glcd_app_run, for a program that renders by itself. They are an update and a
 * draw function, whose state is the glcd_app.
 */
void glcd_app_update(void *state, glcd_event event);
void glcd_app_draw(glcd_surface *s, void *app);

GLCD_END_DECLS

#endif
