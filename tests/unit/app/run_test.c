/* When glcd_app_run renders, and how much. */
#include <criterion/criterion.h>
#include <glcdkit.h>
#include <unit/core/fake_panel.h>

enum {
    FRAME = GLCD_FRAME_BYTES(128, 64)
};

static glcd_app app;
static uint8_t glass[FRAME], buffer[FRAME], checksums[GLCD_CHECKSUM_BYTES(128, 64)];
static fake_panel panel = {.glass = glass};
static int16_t column;
static unsigned bands, clock_ms;

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    bands++;
    glcd_fill_rect(s, column, 0, 1, 64);
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    clock_ms += event.elapsed_ms;
    column = (int16_t)(column + (event.button == GLCD_BUTTON_RIGHT));
}

static glcd_status run(uint16_t elapsed_ms, glcd_button button)
{
    return glcd_app_run(&app, (glcd_event){elapsed_ms, button, 0});
}

static void run_for(int ms)
{
    for (; ms > 0; ms--) {
        run(1, GLCD_BUTTON_NONE);
    }
}

static void start(size_t buffer_size, uint16_t period_ms)
{
    glcd_display_init(&panel.display, &fake_driver, 128, 64, buffer, buffer_size);
    glcd_app_init(&app, &panel.display, NULL,
                  &(glcd_screen){.draw = draw, .update = update, .period_ms = period_ms});
    bands = panel.bytes = 0;
}

static void expect_shown(void)
{
    for (int i = 0; i < FRAME; i++) {
        cr_assert_eq(glass[i], i % 128 == column ? 0xFF : 0, "byte %d", i);
    }
}

Test(run, an_idle_application_draws_and_sends_nothing)
{
    start(FRAME, 0);
    run_for(10000);
    cr_expect_eq(run(1, GLCD_BUTTON_NONE), GLCD_OK);
    cr_expect_eq(bands, 1);
    cr_expect_eq(panel.bytes, FRAME);
    cr_expect_eq(clock_ms, 10001, "no time is lost within a frame");
}

Test(run, a_press_and_a_call_each_give_one_frame)
{
    start(FRAME, 0);
    run_for(100);
    run(1, GLCD_BUTTON_RIGHT);
    run_for(100);
    expect_shown();
    column = 50;
    glcd_app_redraw(&app);
    run_for(100);
    expect_shown();
    cr_expect_eq(bands, 3);
}

Test(run, a_period_gives_frames_at_its_rate)
{
    start(FRAME, 100);
    run_for(995);
    cr_expect_eq(bands, 10);
}

Test(run, a_call_draws_one_band_or_sends_one_page)
{
    start(128, 0);
    for (glcd_status status = GLCD_MORE; status == GLCD_MORE;) {
        bands = panel.bytes = 0;
        status = run(1, GLCD_BUTTON_NONE);
        cr_assert(bands == 1 ? panel.bytes == 0 : bands == 0 && panel.bytes <= 128);
    }
    expect_shown();
}

Test(run, a_slow_loop_gets_the_whole_frame_in_one_call)
{
    start(128, 0);
    cr_expect_eq(run(10, GLCD_BUTTON_RIGHT), GLCD_OK);
    expect_shown();
}

Test(run, presses_within_a_frame_all_count_and_the_last_is_shown)
{
    for (int kind = 0; kind < 4; kind++) {
        start(kind & 1 ? 128 : FRAME, 0);
        if (kind & 2) {
            glcd_set_checksums(&panel.display, checksums, sizeof checksums);
        }
        column = 0;
        for (int gap = 0; gap < 30; gap++) {
            run(1, GLCD_BUTTON_RIGHT);
            run_for(gap);
        }
        while (run(0, GLCD_BUTTON_NONE) == GLCD_MORE) {
        }
        cr_expect_eq(column, 30);
        expect_shown();
    }
}

Test(run, a_failure_is_reported_and_tried_again_a_second_later)
{
    start(FRAME, 0);
    panel.fail_after = 3;
    cr_expect_eq(run(10, GLCD_BUTTON_NONE), GLCD_TIMEOUT);
    cr_expect_eq(run(990, GLCD_BUTTON_RIGHT), GLCD_TIMEOUT);
    cr_expect_eq(bands, 1);
    cr_expect_eq(run(10, GLCD_BUTTON_NONE), GLCD_OK);
    cr_expect_eq(column, 1);
    expect_shown();
}
