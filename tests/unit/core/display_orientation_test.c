/* Turned and mirrored displays. */
#include <criterion/criterion.h>
#include <glcdkit/shapes.h>
#include <string.h>
#include <support/random.h>
#include <unit/core/display_rig.h>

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

/* A buffer of just one page is allocated, so that a byte past it is found. */
Test(display, a_quarter_turn_needs_only_a_page_at_any_width)
{
    const glcd_point sizes[] = {{84, 48}, {102, 64}, {132, 32}, {5, 30}, {9, 3}};
    uint32_t seed = 9;
    for (unsigned i = 0; i < 2 * GLCD_COUNT(sizes); i++) {
        glcd_point size = sizes[i / 2];
        bool is_clockwise = i % 2;
        glcd_surface *picture = new_canvas(size.y, size.x);
        glcd_surface *expected = new_canvas(size.x, size.y);
        for (int dots = 0; dots < 2000; dots++) {
            int16_t x = random_between(&seed, 0, picture->width);
            int16_t y = random_between(&seed, 0, picture->height);
            glcd_pixel(picture, x, y);
            glcd_pixel(expected, (int16_t)(is_clockwise ? size.x - 1 - y : y),
                       (int16_t)(is_clockwise ? x : size.y - 1 - x));
        }
        glcd_display_init(display, &fake_driver, size.x, size.y, new_canvas(size.x, 8)->buffer,
                          (size_t)size.x);
        cr_assert_eq(glcd_set_orientation(display, is_clockwise ? GLCD_ROTATE_90 : GLCD_ROTATE_270,
                                          GLCD_MIRROR_NONE),
                     GLCD_OK);
        glcd_surface *rendered = new_canvas(size.x, size.y);
        panel.glass = rendered->buffer;
        render(picture);
        assert_same(rendered, expected);
        glcd_clear(rendered);
        cr_assert_eq(glcd_show(display, picture), GLCD_OK);
        assert_same(rendered, expected);
    }
}
