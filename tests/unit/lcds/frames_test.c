/* What holds for every way of sending a frame, on each of the controllers. */
#include <unit/lcds/rig.h>

#include <glcdkit/driver.h>
#include <support/random.h>

static const rig_kind kinds[] = {
    {"st7920", NULL, RIG_SERIAL},
    {"st7920", NULL, RIG_8_BITS},
    {"st7920", NULL, RIG_4_BITS},
    {"st7565-lm6059", &glcd_st7565_lm6059, RIG_SERIAL},
    {"uc1701-dogs102", &glcd_uc1701_dogs102, RIG_SERIAL},
    {"pcd8544", NULL, RIG_SERIAL},
};
static const rig_kind *const end = kinds + GLCD_COUNT(kinds);

static rig r;

Test(frames, the_noise_of_power_on_never_shows)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        rig_wire(&r, *kind, NULL);
        r.is_watched = true;
        assert_ok(rig_init(&r, (size_t)r.panel.width));
        cr_assert(rig_shows(&r, RIG_BLANK, 0));
        assert_ok(rig_render(&r));
        cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s", kind->panel);
        rig_end(&r);
    }
}

static int16_t pick(int low, int high)
{
    return random_between(&r.seed, (int16_t)low, (int16_t)high);
}

/* Changes some pixels of an area, and sends them in one of the three ways. */
static void change_and_send(void)
{
    glcd_area area = {pick(0, r.panel.width - 1), pick(0, r.panel.height - 1), 0, 0};
    area.width = pick(1, r.panel.width - area.x);
    area.height = pick(1, r.panel.height - area.y);
    for (int left = pick(0, 24); left > 0; left--) {
        rig_flip_pixel(&r, area.x + pick(0, area.width - 1), area.y + pick(0, area.height - 1));
    }
    glcd_status status = GLCD_MORE;
    int way = pick(0, 2);
    while (way == 0 && status == GLCD_MORE) {
        status = glcd_render_step(&r.display, rig_draw, &r, (uint16_t)pick(1, 40));
    }
    if (way != 0) {
        status = way == 1 ? rig_render(&r) : glcd_render_area(&r.display, area, rig_draw, &r);
    }
    assert_ok(status);
}

Test(frames, random_changes_arrive_whole_in_areas_and_in_steps)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        for (int tracking = 0; tracking < 3; tracking++) {
            rig_wire(&r, *kind, NULL);
            assert_ok(rig_init(&r, (size_t)r.panel.width * (size_t)(1 + 2 * tracking)));
            assert_ok(tracking == 1
                          ? glcd_set_checksums(&r.display, r.shadow, FRAME)
                          : glcd_set_shadow(&r.display, tracking ? r.shadow : NULL, FRAME));
            for (int frame = 0; frame < 24; frame++) {
                glcd_set_healing(&r.display, frame >= 12);
                change_and_send();
                cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s, tracking %d, frame %d", kind->panel,
                          tracking, frame);
            }
            rig_end(&r);
        }
    }
}

Test(frames, an_unchanged_frame_leaves_the_bus_alone)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        rig_start(&r, *kind);
        unsigned writes = r.writes;
        assert_ok(rig_render(&r));
        cr_assert_eq(r.writes, writes);
        rig_end(&r);
    }
}

Test(frames, the_frame_after_a_failure_mends_the_panel)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        /* On a parallel bus each millisecond of waiting is a write too. */
        const unsigned waits = kind->bus == RIG_SERIAL ? 0 : 120;
        for (unsigned failing = 1; failing < 30 + waits; failing++) {
            rig_wire(&r, *kind, NULL);
            r.failing = failing;
            glcd_status status = rig_init(&r, FRAME);
            for (int frame = 0; status == GLCD_OK && frame < 3; frame++) {
                status = rig_render(&r);
            }
            /* After a failure in the first half of the wait for power, the set-up tries again. */
            cr_assert(status == GLCD_TIMEOUT || (kind->bus != RIG_SERIAL && failing <= 50));
            assert_ok(rig_render(&r));
            cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s, write %u", kind->panel, failing);
            rig_end(&r);
        }
    }
}

Test(frames, recovery_follows_a_power_dip)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        rig_start(&r, *kind);
        glcd_model_power_dip(r.wires.model, r.wires.now);
        cr_assert(rig_shows(&r, RIG_BLANK, 0));
        assert_ok(glcd_recover(&r.display, rig_draw, &r));
        cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s", kind->panel);
        rig_end(&r);
    }
}

Test(frames, sending_the_modes_again_keeps_the_picture)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        rig_start(&r, *kind);
        glcd_set_healing(&r.display, true);
        while (glcd_render_step(&r.display, rig_draw, &r, 512) == GLCD_MORE) {
            cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s", kind->panel);
        }
        cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s", kind->panel);
        rig_end(&r);
    }
}

Test(frames, too_small_a_buffer_is_refused_before_the_bus_is_touched)
{
    for (const rig_kind *kind = kinds; kind < end; kind++) {
        rig_wire(&r, *kind, NULL);
        cr_assert_eq(rig_init(&r, (size_t)r.panel.width - 1), GLCD_BAD_SETUP);
        cr_assert_eq(rig_render(&r), GLCD_BAD_SETUP);
        cr_assert_eq(r.wires.now, 0);
        rig_end(&r);
    }
}
