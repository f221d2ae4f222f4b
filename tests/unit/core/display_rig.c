#include <criterion/criterion.h>
#include <glcdkit/bitmap.h>
#include <string.h>
#include <support/random.h>
#include <unit/core/display_rig.h>

fake_panel panel;
glcd_display *const display = &panel.display;
glcd_surface *glass;
uint8_t buffer[FRAME], shadow[FRAME];
int draws;

void draw(glcd_surface *s, void *picture)
{
    draws++;
    glcd_blit_surface(s, 0, 0, picture, NULL);
}

glcd_surface *noise(uint32_t seed)
{
    glcd_surface *s = new_canvas(glcd_display_width(display), glcd_display_height(display));
    for (size_t i = 0; i < FRAME; i++) {
        s->buffer[i] = (uint8_t)(random_next(&seed) >> 8);
    }
    return s;
}

void set_up_with(const glcd_driver *driver, size_t pages)
{
    glass = new_canvas(WIDTH, HEIGHT);
    memset(glass->buffer, 0xA5, FRAME);
    memset(shadow, 0, FRAME);
    panel = (fake_panel){.glass = glass->buffer};
    cr_assert_eq(glcd_display_init(display, driver, WIDTH, HEIGHT, buffer, pages * WIDTH), GLCD_OK);
    cr_assert_eq(glcd_set_shadow(display, shadow, FRAME), GLCD_OK);
}

void set_up(size_t pages)
{
    set_up_with(&fake_driver, pages);
}

unsigned render(glcd_surface *picture)
{
    panel.bytes = 0;
    cr_assert_eq(glcd_render(display, draw, picture), GLCD_OK);
    return panel.bytes;
}

unsigned render_area(glcd_area area, glcd_surface *picture)
{
    panel.bytes = 0;
    cr_assert_eq(glcd_render_area(display, area, draw, picture), GLCD_OK);
    return panel.bytes;
}

glcd_status step_through(glcd_surface *picture, uint16_t budget)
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
