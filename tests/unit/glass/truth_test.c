/* The glass comes true by itself, and no call takes long. */
#include "rig.h"

#include <glcdkit/driver.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/ks0108.h>
#include <glcdkit/pcd8544.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7565.h>
#include <glcdkit/st7920.h>
#include <string.h>

static void miss_a_change(const rig_kind *kind, uint16_t period_ms)
{
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(132, 128)];
    rig_start(kind, period_ms);
    expect(glcd_set_checksums(rig.display, checksums, sizeof checksums) == GLCD_OK);
    rig_run(100);
    rig_show(400);
    rig_run(200);
    expect(!rig_is_true());
}

Test(truth, a_change_that_checksums_miss_shows_within_2_s_and_then_nothing_is_sent)
{
    FOR_EACH_PANEL
    {
        if (strncmp(kind->panel, "hd44780", 7) != 0) {
            miss_a_change(kind, 0);
            rig_run(1800);
            expect(rig_is_true());
            unsigned long writes = rig_writes();
            rig_run(5000);
            expect(rig_writes() == writes);
        }
    }
}

Test(truth, frames_that_keep_coming_do_not_put_that_off)
{
    miss_a_change(&rig_kinds[0], 250);
    rig_run(1800);
    expect(rig_is_true());
}

Test(truth, without_healing_a_resting_screen_sends_nothing)
{
    FOR_EACH_PANEL
    {
        rig_start(kind, 0);
        unsigned long writes = rig_writes();
        rig_run(4000);
        expect(rig_writes() == writes && rig.status == GLCD_OK);
    }
}

Test(truth, healing_never_flickers_and_breaks_no_rule)
{
    FOR_EACH_PANEL
    {
        rig_start(kind, 0);
        glcd_set_healing(rig.display, true);
        unsigned long first = rig_writes();
        for (int step = 0; step < 1600; step++) {
            unsigned long writes = rig_writes();
            rig_step();
            expect(rig_writes() == writes || rig_is_true());
        }
        expect(rig_writes() > first);
        expect(glcd_model_count(rig.wires.model).faults == 0);
        expect(rig.longest_call < GLCD_MS(10));
    }
}

/* Some of the dips fall just before a refresh, into it, and just after it. */
Test(truth, healing_undoes_a_power_dip_within_3_s)
{
    static const int moments[] = {0, 1385, 1403, 1415, 1440};
    FOR_EACH_PANEL
    {
        for (size_t i = 0; i < GLCD_COUNT(moments); i++) {
            rig_start(kind, 0);
            glcd_set_healing(rig.display, true);
            rig_run(moments[i]);
            glcd_model_power_dip(rig.wires.model, rig.wires.now);
            expect(!rig_is_true());
            rig_run(3000);
            expect(rig_is_true());
            expect(rig.longest_call < GLCD_MS(10));
        }
    }
}

Test(truth, a_panel_that_was_away_comes_back_with_the_new_reading)
{
    FOR_EACH_PANEL
    {
        rig_start(kind, 0);
        glcd_set_healing(rig.display, true);
        rig_unplug(true);
        rig_show(215);
        rig_run(2500);
        rig_unplug(false);
        rig_run(3000);
        expect(rig_is_true() && rig.status <= GLCD_MORE);
        expect(rig.longest_call < GLCD_MS(10));
    }
}

/* A setting of the driver's own. Each of them darkens the glass. */
static void put_to_sleep(void)
{
    void *driver = rig.display;
    const char *name = rig.kind->panel;
    if (rig.panel.columns != 0) {
        glcd_chars_sleep(&((glcd_hd44780 *)driver)->chars);
    } else if (rig_glass()->kind == GLCD_GLASS_OLED) {
        glcd_ssd1306_sleep(driver);
    } else if (strcmp(name, "ks0108") == 0) {
        glcd_ks0108_set_visible(driver, false);
    } else if (strcmp(name, "st7920") == 0) {
        glcd_st7920_set_visible(driver, false);
    } else if (strcmp(name, "pcd8544") == 0) {
        glcd_pcd8544_sleep(driver);
    } else {
        glcd_st7565_sleep(driver);
    }
}

Test(truth, healing_leaves_a_sleeping_panel_dark)
{
    FOR_EACH_PANEL
    {
        rig_start(kind, 0);
        glcd_set_healing(rig.display, true);
        put_to_sleep();
        for (int step = 0; step < 1600; step++) {
            unsigned long writes = rig_writes();
            rig_step();
            expect(rig_writes() == writes || glcd_glass_is_blank(rig_glass()));
        }
    }
}

Test(truth, a_full_set_up_goes_in_short_steps_that_a_setting_does_not_upset)
{
    FOR_EACH_PANEL
    {
        for (int steps = 1; steps < 70; steps += 17) {
            rig_start(kind, 0);
            glcd_display_lose(rig.display);
            for (int i = 0; i < steps; i++) {
                rig_step();
            }
            put_to_sleep();
            rig_run(500);
            expect(rig.status == GLCD_OK && glcd_glass_is_blank(rig_glass()));
            expect(glcd_model_count(rig.wires.model).faults == 0);
            expect(rig.longest_call < GLCD_MS(10));
        }
    }
}
