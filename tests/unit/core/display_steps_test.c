/* Frames that are sent in steps. */
#include <criterion/criterion.h>
#include <string.h>
#include <unit/core/display_rig.h>

Test(display, a_step_draws_a_band_or_sends_within_its_budget)
{
    const uint16_t budgets[] = {1, 7, WIDTH, WIDTH + 1, GLCD_NO_BUDGET};
    for (uint32_t i = 0; i < PAGES * GLCD_COUNT(budgets); i++) {
        size_t pages = 1 + i % PAGES;
        set_up(pages);
        for (uint32_t frame = 1; frame <= 2; frame++) {
            draws = 0;
            cr_assert_eq(step_through(noise(frame), budgets[i / PAGES]), GLCD_OK);
            cr_assert_eq((size_t)draws, (PAGES + pages - 1) / pages);
            assert_same(glass, noise(frame));
        }
        cr_assert_eq(render(noise(2)), 0);
    }
}

Test(display, a_budget_of_nothing_still_ends)
{
    set_up(1);
    glcd_surface *picture = noise(1);
    for (unsigned steps = 0; glcd_render_step(display, draw, picture, 0) == GLCD_MORE; steps++) {
        cr_assert_lt(steps, 2 * FRAME);
    }
    assert_same(glass, picture);
}

static void interrupt(int how, glcd_surface *other)
{
    if (how == 0) {
        render(other);
    } else if (how == 1) {
        render_area(glcd_area_of(5, 5, 30, 20), other);
    } else if (how == 2) {
        cr_assert_eq(glcd_show(display, other), GLCD_OK);
    } else if (how == 3) {
        cr_assert_eq(glcd_recover(display, draw, other), GLCD_OK);
    } else {
        memset(glass->buffer, 0, FRAME);
        glcd_display_forget(display);
    }
}

Test(display, another_call_at_any_step_leaves_the_stepped_frame_whole)
{
    for (int round = 0; round < 2 * 5 * 12; round++) {
        set_up(1);
        if (round % 2) {
            render(noise(1));
        }
        for (int step = 0; step < round / 10; step++) {
            cr_assert_eq(glcd_render_step(display, draw, noise(2), 30), GLCD_MORE);
        }
        interrupt(round / 2 % 5, noise(3));
        cr_assert_eq(step_through(noise(2), 30), GLCD_OK);
        assert_same(glass, noise(2));
    }
}

/* A driver that holds 25 bytes of work back until the end of each frame. */
static unsigned held_back = 25;
static glcd_status finish_result;

static glcd_status finish(GLCD_UNUSED glcd_display *unused, uint16_t budget)
{
    unsigned count = budget < 10 ? budget : 10;
    count = count < held_back ? count : held_back;
    panel.bytes += count;
    held_back -= count;
    return held_back ? GLCD_MORE : finish_result;
}

Test(display, each_way_of_rendering_lets_the_driver_finish)
{
    const glcd_driver driver = {fake_set_up, fake_send, finish};
    set_up_with(&driver, 2);
    cr_assert_eq(step_through(noise(1), 4), GLCD_OK);
    cr_assert_eq(held_back, 0);
    for (int how = 0; how < 4; how++) {
        held_back = 25;
        interrupt(how, noise(2));
        cr_assert_eq(held_back, 0);
    }

    finish_result = GLCD_BUS_ERROR;
    cr_assert_eq(step_through(noise(2), 4), GLCD_BUS_ERROR);
    finish_result = GLCD_OK;
    cr_assert_eq(render(noise(2)), FRAME);
}
