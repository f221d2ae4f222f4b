/* Panels that glitch, fail or are missing. */
#include <criterion/criterion.h>
#include <string.h>
#include <unit/core/display_rig.h>

Test(display, healing_mends_a_glitch_a_page_at_a_time)
{
    for (int phase = 0; phase < PAGES; phase++) {
        set_up(1);
        for (int frame = 0; frame <= phase; frame++) {
            render(noise(1));
        }
        memset(glass->buffer, 0xFF, FRAME);
        cr_assert_eq(render(noise(1)), 0);

        glcd_set_healing(display, true);
        for (int frame = 0; frame < PAGES; frame++) {
            if (frame % 2) {
                cr_assert_eq(render(noise(1)), WIDTH);
            } else {
                cr_assert_eq(step_through(noise(1), 20), GLCD_OK);
            }
        }
        assert_same(glass, noise(1));
        cr_assert(panel.set_ups[GLCD_SETUP_MODES] == 1 && panel.set_ups[GLCD_SETUP_ALL] == 0);
    }
}

static glcd_status send_by(int way, glcd_surface *picture)
{
    if (way == 0) {
        return glcd_render(display, draw, picture);
    }
    if (way == 1) {
        return glcd_render_area(display, glcd_area_of(0, 0, 1, HEIGHT), draw, picture);
    }
    return way == 2 ? step_through(picture, WIDTH) : glcd_show(display, picture);
}

Test(display, after_a_failure_any_next_frame_starts_over)
{
    for (int round = 0; round < 4 * 4 * PAGES; round++) {
        set_up(2);
        render(noise(1));
        panel.fail_after = 1U + (unsigned)round / 16;
        cr_assert_eq(send_by(round % 4, noise(2)), GLCD_TIMEOUT);
        cr_assert_eq(panel.set_ups[GLCD_SETUP_ALL], 0);

        memset(glass->buffer, 0, FRAME);
        cr_assert_eq(send_by(round / 4 % 4, noise(2)), GLCD_OK);
        assert_same(glass, noise(2));
        cr_assert_eq(render(noise(2)), 0);
        cr_assert_eq(panel.set_ups[GLCD_SETUP_ALL], 1);
    }
}

static bool plugged_in;

static glcd_status set_up_if_there(glcd_display *d, glcd_setup how)
{
    return plugged_in ? fake_set_up(d, how) : GLCD_NO_ANSWER;
}

Test(display, a_missing_panel_is_tried_again_until_it_answers)
{
    const glcd_driver driver = {set_up_if_there, fake_send, NULL};
    set_up_with(&driver, 1);
    cr_assert_eq(glcd_display_start(display), GLCD_NO_ANSWER);
    for (int way = 0; way < 4; way++) {
        cr_assert_eq(send_by(way, noise(1)), GLCD_NO_ANSWER);
    }
    cr_assert(draws == 0 && panel.runs == 0);
    plugged_in = true;
    render(noise(1));
    assert_same(glass, noise(1));
}

Test(display, recover_sets_the_panel_up_and_sends_everything)
{
    set_up(1);
    render(noise(1));
    memset(glass->buffer, 0, FRAME);
    cr_assert_eq(glcd_recover(display, draw, noise(1)), GLCD_OK);
    cr_assert_eq(panel.set_ups[GLCD_SETUP_ALL], 1);
    assert_same(glass, noise(1));

    glcd_display_lose(display);
    cr_assert_eq(render(noise(1)), FRAME);
    cr_assert_eq(panel.set_ups[GLCD_SETUP_ALL], 2);
}
