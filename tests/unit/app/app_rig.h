/* An application that runs in steps, as on a board, on a panel whose glass is a canvas. */
#ifndef UNIT_APP_RIG_H
#define UNIT_APP_RIG_H

#include <string.h>
#include <unit/core/fake_panel.h>
#include <unit/widgets/canvas.h>

#define NO_TITLE GLCD_STR("")

static glcd_app app;
static canvas glass;
static fake_panel panel;
static int accepts;      /* as glcd_app_on_accept hears of them */
static int home_presses; /* that reach the home screen */

static inline void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "Home");
}

static inline void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    home_presses += event.button != GLCD_BUTTON_NONE;
}

static inline void count_accept(void)
{
    accepts++;
}

/* One call, which may leave a frame unfinished. */
static inline glcd_status run(uint16_t elapsed_ms, glcd_button button, uint8_t repeats)
{
    return glcd_app_run(&app, (glcd_event){elapsed_ms, button, repeats});
}

/* Runs until there is nothing to do, and lets no time pass. */
static inline void settle(void)
{
    for (int calls = 0, quiet = 0; quiet < 2; calls++) { /* the first may only end a frame */
        quiet = run(0, GLCD_BUTTON_NONE, 0) == GLCD_MORE ? 0 : quiet + 1;
        cr_assert_lt(calls, 1000, "the application does not come to rest");
    }
}

/* A loop that is quick enough for frames to go out in steps. */
static inline void pass(long ms)
{
    settle();
    for (; ms > 0; ms -= 5) {
        run((uint16_t)(ms < 5 ? ms : 5), GLCD_BUTTON_NONE, 0);
        settle();
    }
}

/* A letter for each button: up, down, left, right, select, back. */
static inline void press(const char *keys)
{
    settle();
    for (const char *letters = "-udlrsb"; *keys != '\0'; keys++) {
        run(0, (glcd_button)(strchr(letters, *keys) - letters), 0);
        settle();
    }
}

/* A press, and so many repeats of it. */
static inline void hold(glcd_button button, int repeats)
{
    for (int i = 0; i <= repeats; i++) {
        run(0, button, (uint8_t)(i < UINT8_MAX ? i : UINT8_MAX));
    }
    settle();
}

static inline void start_on(const glcd_surface *s)
{
    static uint8_t page[GLCD_MAX_SIZE];
    panel = (fake_panel){.glass = glass.bytes};
    glcd_display_init(&panel.display, &fake_driver, glcd_width(s), glcd_height(s), page,
                      (size_t)glcd_width(s));
    panel.display.has_cells = glcd_has_cells(s);
    glcd_app_init(&app, &panel.display, &glcd_font_5x7,
                  &(glcd_screen){.draw = draw_home, .update = update_home});
    glcd_app_on_accept(&app, count_accept);
    settle();
}

static inline void start_cells(int columns, int rows)
{
    start_on(canvas_of_cells(&glass, columns, rows));
}

static inline void start_pixels(int width, int height)
{
    start_on(canvas_of_pixels(&glass, width, height));
}

static inline void start_16x2(void)
{
    start_cells(16, 2);
}

static inline bool shows(const char *text)
{
    settle();
    return canvas_shows(&glass, text);
}

/* Whether it shows at some time in the next half minute. */
static inline bool comes_by(const char *text)
{
    for (int ms = 0; ms < 30000; ms += 120) {
        if (shows(text)) {
            return true;
        }
        run(120, GLCD_BUTTON_NONE, 0);
    }
    return false;
}

/* The rows of a character panel from the top, with '*' for a symbol. */
#define expect_rows(...)                                                                           \
    do {                                                                                           \
        const char *wanted_rows[] = {__VA_ARGS__};                                                 \
        settle();                                                                                  \
        for (int at = 0; at < (int)GLCD_COUNT(wanted_rows); at++) {                                \
            expect_row(&glass, at, wanted_rows[at]);                                               \
        }                                                                                          \
    } while (0)

#define expect_depth(depth)                                                                        \
    cr_expect_eq(glcd_app_depth(&app), depth, "the depth is %d", glcd_app_depth(&app))

#endif
