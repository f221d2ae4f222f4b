/* Setting a display up, and what a frame, an area and a kept surface send. */
#include <criterion/criterion.h>
#include <glcdkit/shapes.h>
#include <unit/core/display_rig.h>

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
