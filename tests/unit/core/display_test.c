#include <criterion/criterion.h>
#include <glcdkit/bitmap.h>
#include <glcdkit/shapes.h>
#include <string.h>
#include <support/random.h>
#include <unit/core/canvas.h>
#include <unit/core/fake_panel.h>

#define WIDTH 48
#define HEIGHT 32
#define PAGES 4
#define FRAME 192U

static fake_panel panel;
static glcd_display *const display = &panel.display;
static glcd_surface *glass;
static uint8_t buffer[FRAME], shadow[FRAME];
static int draws;

/* The state of each frame is the surface that it should show. */
static void draw(glcd_surface *s, void *picture)
{
    draws++;
    glcd_blit_surface(s, 0, 0, picture, NULL);
}

static glcd_surface *noise(uint32_t seed)
{
    glcd_surface *s = new_canvas(glcd_display_width(display), glcd_display_height(display));
    for (size_t i = 0; i < FRAME; i++) {
        s->buffer[i] = (uint8_t)(random_next(&seed) >> 8);
    }
    return s;
}

static void set_up_with(const glcd_driver *driver, size_t pages)
{
    glass = new_canvas(WIDTH, HEIGHT);
    memset(glass->buffer, 0xA5, FRAME);
    memset(shadow, 0, FRAME);
    panel = (fake_panel){.glass = glass->buffer};
    cr_assert_eq(glcd_display_init(display, driver, WIDTH, HEIGHT, buffer, pages * WIDTH), GLCD_OK);
    cr_assert_eq(glcd_set_shadow(display, shadow, FRAME), GLCD_OK);
}

static void set_up(size_t pages)
{
    set_up_with(&fake_driver, pages);
}

/* These return the bytes that were sent. */
static unsigned render(glcd_surface *picture)
{
    panel.bytes = 0;
    cr_assert_eq(glcd_render(display, draw, picture), GLCD_OK);
    return panel.bytes;
}

static unsigned render_area(glcd_area area, glcd_surface *picture)
{
    panel.bytes = 0;
    cr_assert_eq(glcd_render_area(display, area, draw, picture), GLCD_OK);
    return panel.bytes;
}

/* Steps to the end of a frame, and sees that each call does one bounded thing. */
static glcd_status step_through(glcd_surface *picture, uint16_t budget)
{
    for (unsigned steps = 0; steps < 2 * FRAME; steps++) {
        panel.bytes = 0;
        int before = draws;
        glcd_status status = glcd_render_step(display, draw, picture, budget);
        if (draws > before + 1 || panel.bytes > (draws > before ? 0U : budget)) {
            cr_assert_fail("a step drew %d bands and sent %u bytes", draws - before, panel.bytes);
        }
        if (status != GLCD_MORE) {
            return status;
        }
    }
    return GLCD_MORE;
}

Test(display, a_bad_set_up_fails_every_frame_and_touches_nothing)
{
    const struct {
        int16_t width, height;
        uint8_t *buffer;
        size_t size;
    } bad[] = {{0, 8, buffer, FRAME},   {8, -8, buffer, FRAME}, {257, 8, buffer, 257},
               {8, 257, buffer, FRAME}, {8, 8, NULL, 8},        {8, 8, buffer, 7}};
    glcd_surface *picture = new_canvas(8, 8);
    for (size_t i = 0; i < GLCD_COUNT(bad); i++) {
        cr_assert_eq(glcd_display_init(display, &fake_driver, bad[i].width, bad[i].height,
                                       bad[i].buffer, bad[i].size),
                     GLCD_BAD_SETUP);
        cr_assert_eq(glcd_display_start(display), GLCD_BAD_SETUP);
        cr_assert_eq(glcd_set_orientation(display, GLCD_ROTATE_90, 0), GLCD_BAD_SETUP);
        cr_assert_eq(glcd_render(display, draw, picture), GLCD_BAD_SETUP);
        cr_assert_eq(glcd_render_area(display, glcd_area_of(0, 0, 1, 1), draw, picture),
                     GLCD_BAD_SETUP);
        cr_assert_eq(glcd_render_step(display, draw, picture, 8), GLCD_BAD_SETUP);
        cr_assert_eq(glcd_show(display, picture), GLCD_BAD_SETUP);
        cr_assert_eq(glcd_recover(display, draw, picture), GLCD_BAD_SETUP);
    }
    cr_assert(draws == 0 && panel.runs == 0 && panel.set_ups[GLCD_SETUP_ALL] == 0);
}

Test(display, a_refused_setting_changes_nothing)
{
    set_up(1);
    render(noise(1));
    cr_assert_eq(glcd_set_shadow(display, buffer, FRAME - 1), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_set_orientation(display, (glcd_rotation)4, 0), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_set_orientation(display, 0, (glcd_mirror)3), GLCD_BAD_SETUP);
    glcd_display_use_cells(display);
    cr_assert_eq(glcd_set_orientation(display, GLCD_ROTATE_180, 0), GLCD_BAD_SETUP);
    cr_assert_eq(render(noise(1)), 0);
}

static void draw_and_leave_a_mess(glcd_surface *s, void *picture)
{
    cr_assert(glcd_width(s) == WIDTH && glcd_height(s) == HEIGHT);
    draw(s, picture);
    glcd_enter(s, glcd_area_of(1, 1, 1, 1));
    glcd_set_ink(s, GLCD_INK_CLEAR);
}

Test(display, each_band_is_drawn_once_on_a_fresh_surface)
{
    const int bands[] = {4, 2, 2, 1};
    for (size_t pages = 1; pages <= PAGES; pages++) {
        set_up(pages);
        draws = 0;
        cr_assert_eq(glcd_render(display, draw_and_leave_a_mess, noise(1)), GLCD_OK);
        cr_assert_eq(draws, bands[pages - 1]);
        assert_same(glass, noise(1));
    }
}

Test(display, a_shadow_sends_everything_once_and_then_changes)
{
    for (size_t pages = 1; pages <= PAGES; pages++) {
        set_up(pages);
        glcd_surface *picture = new_canvas(WIDTH, HEIGHT);
        cr_assert_eq(render(picture), FRAME);
        cr_assert_eq(render(picture), 0);
        glcd_fill_rect(picture, 45, 23, 3, 2);
        cr_assert_eq(render(picture), 6);
        assert_same(glass, picture);

        glcd_display_forget(display);
        cr_assert_eq(render(picture), FRAME);
        cr_assert_eq(glcd_set_shadow(display, NULL, 0), GLCD_OK);
        cr_assert_eq(render(picture) + render(picture), 2 * FRAME);
    }
}

static glcd_status send_whole_span(glcd_display *d, glcd_span *span)
{
    cr_assert(span->shadow == NULL && span->column < span->end);
    return fake_send(d, span);
}

Test(display, a_driver_can_leave_the_runs_to_the_display)
{
    const glcd_driver driver = {fake_set_up, send_whole_span, NULL};
    set_up_with(&driver, 1);
    glcd_display_use_runs(display, 2);
    glcd_surface *picture = new_canvas(WIDTH, HEIGHT);
    cr_assert_eq(render(picture), FRAME);
    glcd_pixel(picture, 1, 9);
    glcd_pixel(picture, 4, 9);
    glcd_pixel(picture, 8, 9);
    glcd_pixel(picture, WIDTH - 1, 9);
    panel.runs = 0;
    cr_assert_eq(render(picture), 4 + 1 + 1);
    cr_assert_eq(panel.runs, 3);
    assert_same(glass, picture);

    panel.fail_after = 2;
    cr_assert_eq(glcd_render(display, draw, noise(1)), GLCD_TIMEOUT);
    cr_assert_eq(render(noise(1)), FRAME);
}

Test(display, mirroring_comes_before_a_clockwise_rotation)
{
    glcd_surface *flag = canvas_of("###", //
                                   "#..");
    glass = new_canvas(2, 3);
    panel.glass = glass->buffer;
    glcd_display_init(display, &fake_driver, 2, 3, buffer, 8);
    cr_assert_eq(glcd_set_orientation(display, GLCD_ROTATE_90, GLCD_MIRROR_NONE), GLCD_OK);
    cr_assert(glcd_display_width(display) == 3 && glcd_display_height(display) == 2);
    render(flag);
    assert_picture(glass, //
                   "##",  //
                   ".#",  //
                   ".#");
    cr_assert_eq(glcd_set_orientation(display, GLCD_ROTATE_90, GLCD_MIRROR_LEFT_RIGHT), GLCD_OK);
    render(flag);
    assert_picture(glass, //
                   ".#",  //
                   ".#",  //
                   "##");
}

static glcd_surface *copy_of_glass(void)
{
    glcd_surface *copy = new_canvas(WIDTH, HEIGHT);
    memcpy(copy->buffer, glass->buffer, FRAME);
    return copy;
}

Test(display, an_area_renews_the_bytes_that_it_touches_in_every_orientation)
{
    uint32_t seed = 12;
    for (uint32_t round = 0; round < 12 * 20; round++) {
        set_up(1 + round / 12 % PAGES);
        glcd_set_shadow(display, round % 5 ? NULL : shadow, FRAME);
        glcd_set_orientation(display, (glcd_rotation)(round % 4), (glcd_mirror)(round / 4 % 3));
        glcd_area area = {random_between(&seed, -8, 40), random_between(&seed, -8, 40),
                          random_between(&seed, -1, 30), random_between(&seed, -1, 30)};

        /* Whole frames tell where the area lies on the panel, and what belongs there. */
        glcd_surface *marker = noise(1);
        glcd_clear(marker);
        glcd_fill_rect(marker, area.x, area.y, area.width, area.height);
        render(marker);
        glcd_surface *touched = copy_of_glass();
        render(noise(2));
        glcd_surface *expected = copy_of_glass();
        render(noise(3));
        for (size_t i = 0; i < FRAME; i++) {
            expected->buffer[i] = (touched->buffer[i] ? expected : glass)->buffer[i];
        }

        render_area(area, noise(2));
        assert_same(glass, expected);
    }
}

Test(display, an_area_is_the_whole_frame_at_first_and_whole_cells_on_a_character_panel)
{
    set_up(1);
    glcd_set_shadow(display, NULL, 0);
    glcd_area area = {11, 7, 2, 2};
    cr_assert_eq(render_area(area, noise(1)), FRAME);
    draws = 0;
    cr_assert_eq(render_area(area, noise(1)), 2 * 2);
    cr_assert_eq(draws, 2);
    glcd_display_use_cells(display);
    cr_assert_eq(render_area(area, noise(1)), 4 * GLCD_CELL_WIDTH);
    cr_assert_eq(render_area(glcd_area_of(-9, -9, INT16_MAX, INT16_MAX), noise(1)), FRAME);
    cr_assert_eq(render_area(glcd_area_of(INT16_MAX, 0, INT16_MAX, 8), noise(1)), 0);
}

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

Test(display, show_sends_a_kept_surface)
{
    set_up(PAGES);
    glcd_surface kept;
    glcd_surface_init(&kept, buffer, WIDTH, HEIGHT);
    glcd_circle(&kept, 20, 15, 12);
    cr_assert_eq(glcd_show(display, &kept), GLCD_OK);
    glcd_enter(&kept, glcd_area_of(19, 14, 3, 3));
    glcd_pixel(&kept, 1, 1);
    panel.bytes = 0;
    cr_assert_eq(glcd_show(display, &kept), GLCD_OK);
    cr_assert_eq(panel.bytes, 1);
    assert_same(glass, &kept);

    cr_assert_eq(glcd_show(display, new_canvas(WIDTH, HEIGHT - 1)), GLCD_BAD_SETUP);
    glcd_set_band(&kept, 0, 1);
    cr_assert_eq(glcd_show(display, &kept), GLCD_BAD_SETUP);
    glcd_set_band(&kept, 0, PAGES);
    glcd_set_orientation(display, GLCD_ROTATE_180, GLCD_MIRROR_NONE);
    cr_assert_eq(glcd_show(display, &kept), GLCD_BAD_SETUP);
}

Test(display, show_turns_a_surface_as_render_does)
{
    const glcd_point sizes[] = {{WIDTH, HEIGHT}, {21, 13}, {5, 30}, {43, 3}};
    uint32_t seed = 5;
    for (unsigned i = 0; i < 12 * 2 * GLCD_COUNT(sizes); i++) {
        glcd_point size = sizes[i / 24];
        glcd_surface *glasses[] = {new_canvas(size.x, size.y), new_canvas(size.x, size.y)};
        glcd_display_init(display, &fake_driver, size.x, size.y, buffer,
                          i / 12 % 2 ? FRAME : WIDTH);
        glcd_set_orientation(display, (glcd_rotation)(i % 4), (glcd_mirror)(i / 4 % 3));
        glcd_surface *picture =
            new_canvas(glcd_display_width(display), glcd_display_height(display));
        for (int dots = 0; dots < 200; dots++) {
            int16_t x = random_between(&seed, 0, picture->width);
            glcd_pixel(picture, x, random_between(&seed, 0, picture->height));
        }
        panel.glass = glasses[0]->buffer;
        render(picture);
        panel.glass = glasses[1]->buffer;
        cr_assert_eq(glcd_show(display, picture), GLCD_OK);
        assert_same(glasses[1], glasses[0]);
    }
}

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
