/* Dimming, sleep and the hook. */
#include "app_rig.h"

static void start(void)
{
    start_16x2();
    glcd_app_set_idle(&app, 2, 5);
}

TestSuite(idle, .init = start);

#define expect_brightness(level) cr_expect_eq(glcd_display_brightness(&panel.display), level)

static bool sleeps(void)
{
    return glcd_display_is_asleep(&panel.display);
}

Test(idle, it_dims_and_then_sleeps_and_sends_nothing)
{
    glcd_app_replace(&app, &(glcd_screen){.draw = draw_home, .period_ms = 100});
    pass(1995);
    expect_brightness(255);
    pass(5);
    expect_brightness(31);
    pass(2995);
    cr_expect_not(sleeps());
    pass(5);
    cr_expect(sleeps() && !shows("Home"));
    unsigned sent = panel.bytes;
    glcd_app_redraw(&app);
    pass(3000);
    cr_expect(panel.bytes == sent && run(1, GLCD_BUTTON_NONE, 0) == GLCD_OK);
}

Test(idle, a_press_on_a_dimmed_panel_counts_and_brings_its_brightness_back)
{
    glcd_display_set_brightness(&panel.display, 160);
    pass(2000);
    expect_brightness(20);
    press("d");
    expect_brightness(160);
    cr_expect_eq(home_presses, 1);
}

Test(idle, a_brightness_that_the_program_sets_meanwhile_stays)
{
    pass(2000);
    glcd_display_set_brightness(&panel.display, 99);
    press("d");
    expect_brightness(99);
}

Test(idle, the_press_that_wakes_does_nothing_else_even_if_it_is_held)
{
    pass(5000);
    hold(GLCD_BUTTON_DOWN, 20);
    cr_expect(shows("Home") && home_presses == 0);
    expect_brightness(255);
    hold(GLCD_BUTTON_DOWN, 2);
    cr_expect_eq(home_presses, 3);
}

Test(idle, a_press_also_wakes_what_the_program_has_put_to_sleep)
{
    glcd_display_sleep(&panel.display);
    pass(500);
    cr_expect(sleeps());
    press("s");
    cr_expect(shows("Home") && home_presses == 0);
}

Test(idle, a_time_of_0_is_never)
{
    glcd_app_set_idle(&app, 0, 1);
    pass(1000);
    cr_expect(sleeps());
    expect_brightness(255);
    glcd_app_set_idle(&app, 1, 0);
    for (long hours = 0; hours < 2000L * 60; hours++) { /* past 2^32 ms */
        run(60000, GLCD_BUTTON_NONE, 0);
        cr_assert(glcd_display_brightness(&panel.display) == 31 && !sleeps());
    }
}

Test(idle, the_program_and_a_job_keep_it_awake)
{
    for (int i = 0; i < 5; i++) {
        pass(1500);
        glcd_app_keep_awake(&app);
    }
    expect_brightness(255);
    glcd_app_set_home_timeout(&app, 1);
    glcd_app_open_job(&app, GLCD_STR("Flush"), NULL, NULL);
    pass(6000);
    cr_expect(shows("Flush"));
    expect_brightness(255);
    glcd_app_end_job(&app);
    pass(5100);
    cr_expect(sleeps());
    glcd_app_keep_awake(&app);
    cr_expect(shows("Home"));
}

Test(idle, the_home_timeout_goes_on_while_it_sleeps)
{
    glcd_app_set_home_timeout(&app, 8);
    glcd_app_tell(&app, GLCD_STR("Hello"));
    pass(8100);
    cr_expect(sleeps());
    expect_depth(1);
}

typedef struct lock {
    bool is_locked;
    int presses;
    long ms;
} lock;

static void watch(void *state, glcd_event *event)
{
    lock *l = state;
    l->presses += event->button != GLCD_BUTTON_NONE;
    l->ms += event->elapsed_ms;
    if (l->is_locked) {
        event->button = GLCD_BUTTON_NONE;
    }
}

Test(idle, the_hook_sees_every_press_and_all_of_the_time)
{
    static glcd_alarm alarm;
    lock l = {0};
    glcd_app_set_hook(&app, watch, &l);
    pass(5000);
    press("sd");
    glcd_app_tell(&app, GLCD_STR("Hello"));
    glcd_app_raise(&app, &alarm, GLCD_STR("Frost"));
    for (int ms = 0; ms < 100; ms++) {
        run(1, GLCD_BUTTON_NONE, 0);
    }
    press("b");
    cr_expect(l.presses == 3 && home_presses == 1);
    cr_expect_eq(l.ms, 5100, "%ld", l.ms);
}

Test(idle, the_hook_can_swallow_a_press_and_be_taken_away)
{
    lock l = {.is_locked = true};
    glcd_app_set_hook(&app, watch, &l);
    press("sd");
    cr_expect(l.presses == 2 && home_presses == 0);
    glcd_app_set_hook(&app, NULL, NULL);
    press("s");
    cr_expect(l.presses == 2 && home_presses == 1);
}
