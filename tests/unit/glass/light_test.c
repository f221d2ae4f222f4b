/* One call dims any display, and one puts it to sleep. */
#include "rig.h"

#include <glcdkit/driver.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/ssd1306.h>
#include <models/chips.h>
#include <unit/core/fake_panel.h>

static int level = -1;

static void set_level(GLCD_UNUSED void *context, uint8_t wanted)
{
    level = wanted;
}

static const glcd_backlight backlight = {set_level, NULL};

Test(light, asleep_the_glass_is_dark_and_nothing_is_sent_and_waking_makes_it_true)
{
    FOR_EACH_PANEL
    {
        for (int dips = 0; dips < 2; dips++) {
            rig_start(kind, 100);
            glcd_set_healing(rig.display, dips == 0);
            expect(glcd_display_sleep(rig.display) == GLCD_OK);
            expect(glcd_display_is_asleep(rig.display) && glcd_glass_is_blank(rig_glass()));
            unsigned long writes = rig_writes();
            rig_show(215);
            glcd_display_set_brightness(rig.display, 200);
            expect(glcd_render(rig.display, glcd_app_draw, &rig.app) == GLCD_OK);
            if (dips) {
                glcd_model_power_dip(rig.wires.model, rig.wires.now);
            }
            rig_run(2000);
            expect(rig_writes() == writes && rig.status == GLCD_OK);
            glcd_display_wake(rig.display);
            rig_run(200);
            expect(rig_is_true() && !glcd_display_is_asleep(rig.display));
            expect(glcd_model_count(rig.wires.model).faults == 0);
            expect(rig.longest_call < GLCD_MS(10));
        }
    }
}

Test(light, sleep_may_come_at_any_step_of_a_set_up)
{
    FOR_EACH_PANEL
    {
        for (int steps = 0; steps < 80; steps += 13) {
            rig_start(kind, 0);
            glcd_display_lose(rig.display);
            for (int i = 0; i < steps; i++) {
                rig_step();
            }
            glcd_display_sleep(rig.display);
            rig_run(500);
            unsigned long writes = rig_writes();
            rig_show(215);
            rig_run(100);
            expect(rig_writes() == writes && glcd_glass_is_blank(rig_glass()));
            glcd_display_wake(rig.display);
            rig_run(200);
            expect(rig_is_true() && glcd_model_count(rig.wires.model).faults == 0);
        }
    }
}

Test(light, a_panel_that_missed_the_command_goes_dark_once_it_answers)
{
    rig_start(&(rig_kind){"ssd1306", RIG_USUAL}, 0);
    glcd_model_set_damage(rig.wires.model, rig.wires.now, &(glcd_model_damage){.nack = true});
    expect(glcd_display_sleep(rig.display) == GLCD_NO_ANSWER);
    rig_run(500);
    rig_unplug(false);
    expect(rig_is_true());
    rig_run(1000);
    expect(glcd_glass_is_blank(rig_glass()) && rig.status == GLCD_OK);
}

Test(light, a_backlight_follows_on_every_panel_and_the_picture_stays)
{
    FOR_EACH_PANEL
    {
        rig_start(kind, 0);
        glcd_display_set_backlight(rig.display, &backlight);
        expect(level == 255);
        expect(glcd_display_set_brightness(rig.display, 30) == GLCD_OK);
        expect(level == 30 && glcd_display_brightness(rig.display) == 30 && rig_is_true());
        glcd_display_sleep(rig.display);
        expect(level == 0);
        glcd_display_wake(rig.display);
        expect(level == 30);
    }
}

static void expect_scaling_of_100(void)
{
    glcd_display_set_brightness(rig.display, 128);
    expect(rig_glass()->brightness == 50);
    glcd_model_power_dip(rig.wires.model, rig.wires.now);
    expect(glcd_recover(rig.display, glcd_app_draw, &rig.app) == GLCD_OK);
    expect(rig_glass()->brightness == 50);
    glcd_display_set_brightness(rig.display, 0);
    expect(rig_glass()->brightness == 0);
    glcd_display_set_brightness(rig.display, 255);
    expect(rig_glass()->brightness == 100);
}

Test(light, brightness_scales_what_the_drivers_own_call_has_set)
{
    rig_start(&(rig_kind){"ssd1306", RIG_USUAL}, 0);
    glcd_ssd1306_set_contrast((glcd_ssd1306 *)rig.display, 100);
    expect_scaling_of_100();

    rig_start(&(rig_kind){"hd44780", RIG_USUAL}, 0);
    glcd_chars_set_backlight(&((glcd_hd44780 *)rig.display)->chars, 100);
    expect_scaling_of_100();
}

Test(light, without_a_backlight_an_lcd_turns_paler_and_stays_legible)
{
    rig_start(&(rig_kind){"pcd8544", RIG_USUAL}, 0);
    glcd_display_set_brightness(rig.display, 0);
    expect(glcd_model_pcd8544(rig.wires.model)->contrast == 64 - 7 && rig_is_true());

    rig_start(&(rig_kind){"st7565", RIG_USUAL}, 0);
    glcd_display_set_brightness(rig.display, 0);
    expect(glcd_model_st7565(rig.wires.model)->contrast == 24 - 7 && rig_is_true());
}

static void draw_dot(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_pixel(s, 0, 0);
}

Test(light, a_driver_that_knows_nothing_of_sleep_gets_one_blank_frame)
{
    static uint8_t glass[32], buffer[16];
    static fake_panel panel = {.glass = glass};
    static glcd_app app;
    const glcd_event slow = {.elapsed_ms = 100};
    glcd_display_init(&panel.display, &fake_driver, 16, 16, buffer, sizeof buffer);
    glcd_app_init(&app, &panel.display, NULL, &(glcd_screen){.draw = draw_dot, .period_ms = 50});
    glcd_app_run(&app, slow);
    cr_assert_eq(glass[0], 1);

    cr_assert_eq(glcd_display_sleep(&panel.display), GLCD_OK);
    panel.bytes = 0;
    for (int i = 0; i < 30; i++) {
        cr_assert_eq(glcd_app_run(&app, slow), GLCD_OK);
    }
    cr_assert(glass[0] == 0 && panel.bytes == sizeof glass);

    glcd_display_wake(&panel.display);
    glcd_app_run(&app, slow);
    cr_assert_eq(glass[0], 1);
}
