#include "rig.h"

#include <criterion/redirect.h>
#include <errno.h>
#include <signal.h>

enum {
    UP = 5,
    SELECT = 22,
    KNOB_A = 17,
    KNOB_B = 27
};

static glcd_linux_controls controls;
static glcd_time hand; /* the time of the next edge */

static void start(void)
{
    power_on(&oled);
    cr_assert_eq(glcd_linux_open_controls(&controls, "knob_a=17,knob_b=27,select=22,up=5"),
                 GLCD_OK);
    hand = kernel.now + GLCD_MS(10);
}

static void bounce(unsigned line, bool is_closed, glcd_time lasting)
{
    kernel_edge(hand, line, is_closed);
    kernel_edge(hand + GLCD_US(30), line, !is_closed);
    kernel_edge(hand + GLCD_US(70), line, is_closed);
    hand += lasting;
}

static void press(unsigned line, int ms)
{
    bounce(line, true, GLCD_MS(ms));
    bounce(line, false, GLCD_MS(30));
}

/* Its four edges fall within a millisecond, which a timer's interrupt could not follow. */
static void click(bool is_clockwise)
{
    for (int edge = 0; edge < 4; edge++) {
        bounce((edge % 2 == 0) == is_clockwise ? KNOB_A : KNOB_B, edge < 2, GLCD_US(200));
    }
}

static glcd_button next_button(void)
{
    return glcd_linux_wait(&controls, 1000).button;
}

Test(controls, a_wait_sleeps_until_the_press_or_the_end, .init = start)
{
    hand = GLCD_MS(700);
    press(UP, 50);
    kernel.calls = 0;
    glcd_event event = glcd_linux_wait(&controls, 60000);
    cr_assert(event.button == GLCD_BUTTON_UP && event.repeats == 0);
    cr_assert(event.elapsed_ms >= 710 && event.elapsed_ms <= 715, "%u", event.elapsed_ms);
    cr_assert_leq(kernel.now, GLCD_MS(716));
    cr_assert_eq(next_button(), GLCD_BUTTON_NONE);

    kernel.calls = 0;
    event = glcd_linux_wait(&controls, 60000);
    cr_assert(event.button == GLCD_BUTTON_NONE && event.elapsed_ms == 60000);
    cr_assert_leq(kernel.calls, 3);
}

Test(controls, nothing_is_lost_while_the_program_is_busy, .init = start)
{
    for (int i = 0; i < 24; i++) { /* more than the 15 places of a glcd_controls */
        click(true);
        click(false);
        press(i % 2 ? UP : SELECT, 20);
    }
    kernel.now = hand + GLCD_MS(5000);
    for (int i = 0; i < 24; i++) {
        cr_assert_eq(next_button(), GLCD_BUTTON_RIGHT);
        cr_assert_eq(next_button(), GLCD_BUTTON_LEFT);
        cr_assert_eq(next_button(), i % 2 ? GLCD_BUTTON_UP : GLCD_BUTTON_SELECT);
    }
    cr_assert_eq(next_button(), GLCD_BUTTON_NONE);
    cr_assert_str_empty(kernel.fault);
}

Test(controls, an_arrow_repeats_and_a_long_select_is_back, .init = start)
{
    press(UP, 600);
    press(SELECT, 700);
    for (int repeats = 0; repeats < 4; repeats++) {
        glcd_event event = glcd_linux_wait(&controls, 1000);
        cr_assert(event.button == GLCD_BUTTON_UP && event.repeats == repeats);
    }
    cr_assert_eq(next_button(), GLCD_BUTTON_BACK);
    cr_assert_lt(kernel.now, hand - GLCD_MS(100), "while it is still down");
}

Test(controls, a_release_that_the_kernel_dropped_leaves_no_button_stuck, .init = start)
{
    press(UP, 100);
    cr_assert_eq(next_button(), GLCD_BUTTON_UP);
    for (int i = 0; i < 100; i++) {
        click(true);
    }
    kernel.now = hand;
    int events = 0;
    while (next_button() != GLCD_BUTTON_NONE) {
        cr_assert_lt(++events, 100);
    }
    cr_assert_geq(events, 1024 / 12);
}

Test(controls, the_time_adds_up_after_a_long_stop, .init = start)
{
    kernel.now += GLCD_MS(200000);
    unsigned long total = 0;
    for (int i = 0; i < 5; i++) {
        total += glcd_linux_wait(&controls, 0).elapsed_ms;
    }
    cr_assert_eq(total, kernel.now / GLCD_MS(1));
}

Test(controls, they_come_back_with_their_adapter, .init = start)
{
    kernel_unplug(true);
    cr_assert_eq(next_button(), GLCD_BUTTON_NONE);
    cr_assert_eq(controls.error.cause, GLCD_LINUX_MISSING);
    kernel_unplug(false);
    hand = kernel.now + GLCD_MS(1500);
    click(true);
    cr_assert_eq(next_button(), GLCD_BUTTON_NONE);
    cr_assert_eq(next_button(), GLCD_BUTTON_RIGHT);
    cr_assert_eq(controls.error.cause, GLCD_LINUX_FINE);
}

static unsigned long worked_ms, frames;

static void count_time(uint16_t elapsed_ms)
{
    worked_ms += elapsed_ms;
}

static void count_frames(GLCD_UNUSED glcd_surface *s, GLCD_UNUSED void *state)
{
    frames++;
}

static void stop_after_a_minute(void)
{
    if (kernel.now > GLCD_MS(60000)) {
        raise(SIGTERM);
    }
}

Test(loop, it_sleeps_at_rest_and_lets_go_at_a_signal, .init = start)
{
    cr_assert_eq(set_up(), GLCD_OK);
    kernel.on_poll = stop_after_a_minute;
    kernel.calls = 0;
    glcd_linux_run_app(&device, &controls, &app, count_time);
    expect_picture();
    cr_assert_eq(kernel.open_files, 0);
    cr_assert_leq(kernel.calls, 60 * 20 * 3 + 20, "%lu", kernel.calls);
    cr_assert_eq(worked_ms, kernel.now / GLCD_MS(1));
}

Test(loop, it_wakes_for_each_period)
{
    power_on(&lcd_on_backpack);
    cr_assert_eq(set_up(), GLCD_OK);
    glcd_app_replace(&app, &(glcd_screen){.draw = count_frames, .period_ms = 30});
    kernel.on_poll = stop_after_a_minute;
    glcd_linux_run_app(&device, NULL, &app, NULL);
    cr_assert(frames > 1950 && frames <= 2000, "%lu", frames);
}

Test(loop, it_tells_of_a_failure_once, .init = cr_redirect_stderr)
{
    power_on(&oled);
    kernel.open_error = EACCES;
    set_up();
    kernel.on_poll = stop_after_a_minute;
    glcd_linux_run_app(&device, NULL, &app, NULL);
    cr_assert_stderr_eq_str("no permission for /dev/i2c-1: join its group, as with `sudo usermod "
                            "-aG i2c $USER`, and log in again\n");
}
