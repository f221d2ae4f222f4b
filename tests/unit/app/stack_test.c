/* Screens of the user's own, which write down what happens to them. */
#include <criterion/criterion.h>
#include <glcdkit.h>
#include <stdio.h>
#include <string.h>

static glcd_app app;
static char record[200];
static bool uses_back;

static void note(const char *name, const char *what)
{
    size_t used = strlen(record);
    snprintf(record + used, sizeof record - used, "%s%s%s", used ? " " : "", name, what);
}

static void draw(GLCD_UNUSED glcd_surface *s, void *name)
{
    note(name, "-drawn");
}

static void update(void *name, glcd_event event)
{
    note(name, event.button ? "-pressed" : event.elapsed_ms ? "-time" : "-greeted");
    if (uses_back) {
        glcd_app_stay(&app);
    }
}

static void close_screen(void *name)
{
    note(name, "-closed");
}

static const glcd_screen home = {draw, update, "home", 0, close_screen};
static const glcd_screen a = {draw, update, "a", 0, close_screen};
static const glcd_screen b = {draw, update, "b", 0, close_screen};

#define expect_record(text)                                                                        \
    do {                                                                                           \
        cr_expect_str_eq(record, text, "%s", record);                                              \
        record[0] = '\0';                                                                          \
    } while (0)

static void press(glcd_button button)
{
    glcd_app_update(&app, (glcd_event){.button = button});
}

static void pass(uint16_t ms)
{
    glcd_app_update(&app, (glcd_event){.elapsed_ms = ms});
}

static void start(void)
{
    glcd_app_init(&app, NULL, NULL, &home);
    pass(1);
    expect_record("home-greeted home-time");
}

TestSuite(stack, .init = start);

Test(stack, the_top_screen_gets_the_events_and_is_drawn)
{
    cr_assert(glcd_app_open(&app, &a));
    press(GLCD_BUTTON_SELECT);
    glcd_app_draw(NULL, &app);
    expect_record("a-greeted a-pressed a-drawn");
}

Test(stack, back_works_by_itself_but_never_leaves_home)
{
    glcd_app_open(&app, &a);
    press(GLCD_BUTTON_BACK);
    press(GLCD_BUTTON_BACK);
    expect_record("a-greeted a-pressed a-closed home-greeted home-pressed");
    cr_expect_eq(glcd_app_depth(&app), 1);
}

Test(stack, a_screen_can_keep_back_for_itself)
{
    glcd_app_open(&app, &a);
    uses_back = true;
    press(GLCD_BUTTON_BACK);
    cr_expect_eq(glcd_app_depth(&app), 2);
    uses_back = false;
    press(GLCD_BUTTON_BACK);
    cr_expect_eq(glcd_app_depth(&app), 1);
}

static void leave_at_any_press(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button != GLCD_BUTTON_NONE) {
        glcd_app_go_back(&app);
    }
}

Test(stack, a_screen_that_goes_back_itself_goes_back_once)
{
    glcd_app_open(&app, &a);
    glcd_app_open(&app, &(glcd_screen){.draw = draw, .update = leave_at_any_press});
    press(GLCD_BUTTON_BACK);
    cr_expect_eq(glcd_app_depth(&app), 2);
}

Test(stack, select_leaves_a_screen_without_an_update_function)
{
    glcd_app_open(&app, &(glcd_screen){.draw = draw});
    press(GLCD_BUTTON_RIGHT);
    cr_expect_eq(glcd_app_depth(&app), 2);
    press(GLCD_BUTTON_SELECT);
    cr_expect_eq(glcd_app_depth(&app), 1);
}

Test(stack, a_full_stack_is_refused_and_changes_nothing)
{
    for (int depth = 1; depth < GLCD_APP_MAX_DEPTH; depth++) {
        cr_assert(glcd_app_open(&app, &a));
    }
    cr_expect_not(glcd_app_open(&app, &b));
    glcd_app_draw(NULL, &app);
    glcd_app_go_home(&app);
    expect_record("a-drawn a-closed a-closed a-closed a-closed a-closed");
}

Test(stack, replacing_closes_the_old_screen_even_at_home)
{
    glcd_app_replace(&app, &a);
    glcd_app_open(&app, &home);
    glcd_app_replace(&app, &b);
    press(GLCD_BUTTON_BACK);
    expect_record("home-closed home-closed b-greeted b-pressed b-closed a-greeted");
}

Test(stack, it_goes_home_when_left_alone_if_asked)
{
    glcd_app_open(&app, &(glcd_screen){.draw = draw});
    pass(60000);
    cr_expect_eq(glcd_app_depth(&app), 2);
    glcd_app_set_home_timeout(&app, 100);
    pass(60000);
    press(GLCD_BUTTON_UP);
    pass(60000);
    pass(39999);
    cr_expect_eq(glcd_app_depth(&app), 2, "a press starts the time anew");
    pass(1);
    cr_expect_eq(glcd_app_depth(&app), 1);
}
