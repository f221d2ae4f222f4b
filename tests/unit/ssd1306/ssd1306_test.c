#include <unit/ssd1306/rig.h>

#include <criterion/criterion.h>
#include <support/random.h>

static const rig_kind kinds[] = {
    {"ssd1306", .buffer_size = 128},
    {"ssd1306", .buffer_size = 1024, .shadow = true},
    {"ssd1306", .max_write = 32, .buffer_size = 384, .shadow = true},
    {"ssd1306", .on_spi = true, .buffer_size = 128, .shadow = true},
    {"ssd1306-128x32", .max_write = 2, .buffer_size = 128, .shadow = true},
    {"ssd1306-128x32", .on_spi = true, .buffer_size = 1024},
    {"sh1106", .buffer_size = 128, .shadow = true},
    {"sh1106", .on_spi = true, .buffer_size = 1024, .shadow = true},
    {"sh1106-128x32", .buffer_size = 128},
    {"ssd1306-72x40", .buffer_size = 72, .shadow = true},
    {"ssd1306-64x48", .on_spi = true, .buffer_size = 384},
    {"ssd1306-64x32", .max_write = 32, .buffer_size = 128},
    {"ssd1306-96x16", .on_spi = true, .buffer_size = 192},
    {"ssd1309", .on_spi = true, .buffer_size = 128},
    {"sh1107", .on_spi = true, .buffer_size = 2048},
    {"sh1107-64x128", .buffer_size = 64, .shadow = true},
};
static const rig_kind plain = {"ssd1306", .buffer_size = 128};
static const rig_kind shadowed = {"ssd1306", .buffer_size = 128, .shadow = true};

static rig r;

#define FOR_EACH_RIG                                                                               \
    for (size_t kind = 0; kind < GLCD_COUNT(kinds) && (rig_start(&r, kinds[kind]), true);          \
         rig_end(&r), kind++)

#define assert_shown() cr_assert(rig_shows_picture(&r), "wrong picture on %s", r.kind.panel)
#define assert_dark() cr_assert(glcd_glass_is_blank(rig_glass(&r)))
#define assert_ok(call) cr_assert_eq(call, GLCD_OK)

/* The glass shows the picture: upright, or else turned by 180 degrees. */
static void assert_upright(bool upright)
{
    const glcd_glass *glass = rig_glass(&r);
    int wrong = 0;
    for (int y = 0; y < r.height; y++) {
        for (int x = 0; x < r.width; x++) {
            bool set =
                upright ? rig_pixel(&r, x, y) : rig_pixel(&r, r.width - 1 - x, r.height - 1 - y);
            wrong += glass->pixels[y][x] != set;
        }
    }
    cr_assert_eq(wrong, 0, "wrong picture on %s", r.kind.panel);
}

Test(frames, random_changes_reach_the_glass)
{
    uint32_t seed = 1;
    FOR_EACH_RIG
    {
        assert_shown();
        for (int frame = 0; frame < 40; frame++) {
            for (int changes = frame * frame / 4; changes >= 0; changes--) {
                r.picture[random_between(&seed, 0, (int16_t)(r.width * r.height / 8 - 1))] =
                    (uint8_t)random_next(&seed);
            }
            assert_ok(rig_render(&r));
            assert_shown();
        }
    }
}

Test(frames, a_kept_frame_is_shown_between_rendered_ones)
{
    FOR_EACH_RIG
    {
        glcd_surface frame;
        glcd_surface_init(&frame, r.buffer, (int16_t)r.width, (int16_t)r.height);
        for (int flipped = 0; flipped < 2; flipped++) {
            assert_ok(glcd_ssd1306_set_flipped(&r.oled, flipped));
            for (int i = 0; i < FRAME; i++) {
                r.buffer[i] = r.picture[i] ^= (uint8_t)(i + 1);
            }
            assert_ok(glcd_show(&r.oled.display, &frame));
            assert_upright(!flipped);
            r.picture[r.width + 5]++;
            assert_ok(
                glcd_render_area(&r.oled.display, glcd_area_of(5, 8, 1, 1), rig_draw, r.picture));
            assert_upright(!flipped);
        }
    }
}

Test(frames, noise_is_never_shown)
{
    rig_wire(&r, plain, NULL);
    assert_ok(rig_init(&r));
    assert_ok(glcd_ssd1306_wake(&r.oled));
    glcd_status status;
    do {
        cr_assert(glcd_glass_is_blank(rig_glass(&r)) || rig_shows_picture(&r));
        status = glcd_render_step(&r.oled.display, rig_draw, r.picture, 50);
    } while (status == GLCD_MORE);
    assert_ok(status);
    assert_shown();
    rig_end(&r);
}

static unsigned long bytes_to_change(int first, int second)
{
    r.picture[first] ^= 1;
    r.picture[second] ^= 2;
    r.bytes = 0;
    assert_ok(rig_render(&r));
    assert_shown();
    return r.bytes;
}

Test(frames, only_changes_are_sent)
{
    rig_start(&r, shadowed);
    r.bytes = 0;
    assert_ok(rig_render(&r));
    cr_assert_eq(r.bytes, 0);
    cr_assert_eq(bytes_to_change(300, 300), 7 + 1);
    /* Each pair goes the cheaper way: over the gap, or with a second address. */
    for (unsigned gap = 0; gap < 12; gap++) {
        cr_assert_eq(bytes_to_change(300, 301 + (int)gap), 7 + 2 + (gap < 7 ? gap : 7));
    }
    rig_end(&r);
}

Test(settings, contrast_and_invert)
{
    FOR_EACH_RIG
    {
        cr_assert_gt(rig_glass(&r)->brightness, 0x40);
        cr_assert(r.options.module || rig_glass(&r)->brightness == GLCD_SSD1306_DEFAULT_CONTRAST);
        assert_ok(glcd_ssd1306_set_contrast(&r.oled, 0));
        cr_assert_eq(rig_glass(&r)->brightness, 0);
        assert_shown();
        assert_ok(glcd_ssd1306_set_inverted(&r.oled, true));
        for (int i = 0; i < FRAME; i++) {
            r.picture[i] ^= 0xFF;
        }
        assert_shown();
    }
}

Test(settings, sleep_stops_the_pump_and_still_takes_frames)
{
    FOR_EACH_RIG
    {
        assert_ok(glcd_ssd1306_sleep(&r.oled));
        assert_ok(glcd_recover(&r.oled.display, rig_draw, r.picture));
        r.picture[5] ^= 0xFF;
        assert_ok(rig_render(&r));
        cr_assert(!glcd_model_oled(r.model)->on && !glcd_model_oled(r.model)->charge_pump);
        assert_ok(glcd_ssd1306_wake(&r.oled));
        assert_shown();
    }
}

Test(settings, flip_turns_the_next_frame)
{
    FOR_EACH_RIG
    {
        assert_ok(glcd_ssd1306_set_flipped(&r.oled, false));
        assert_shown();
        assert_ok(glcd_ssd1306_set_flipped(&r.oled, true));
        assert_dark();
        assert_ok(rig_render(&r));
        assert_upright(false);
        assert_ok(glcd_ssd1306_set_flipped(&r.oled, false));
        assert_ok(rig_render(&r));
        assert_shown();
    }
}

Test(settings, flip_in_the_middle_of_a_stepped_frame)
{
    rig_start(&r, shadowed);
    glcd_display *display = &r.oled.display;
    for (int step = 0; step < 6; step++) {
        cr_assert_eq(glcd_render_step(display, rig_draw, r.picture, 200), GLCD_MORE);
    }
    assert_ok(glcd_ssd1306_set_flipped(&r.oled, true));
    for (int frame = 0; frame < 2; frame++) {
        while (glcd_render_step(display, rig_draw, r.picture, 200) == GLCD_MORE) {
        }
    }
    assert_upright(false);
    rig_end(&r);
}

Test(settings, start_line_rolls_the_picture)
{
    FOR_EACH_RIG
    {
        if (r.height != 64) {
            cr_assert_eq(glcd_ssd1306_set_start_line(&r.oled, 1), GLCD_BAD_SETUP);
            assert_shown();
            continue;
        }
        assert_ok(glcd_ssd1306_set_start_line(&r.oled, 64 + 13));
        const glcd_glass *glass = rig_glass(&r);
        int wrong = 0;
        for (int i = 0; i < 128 * 64; i++) {
            wrong += glass->pixels[i / 128][i % 128] != rig_pixel(&r, i % 128, (i / 128 + 13) % 64);
        }
        cr_assert_eq(wrong, 0);
    }
}

Test(setup, an_external_supply_leaves_the_pump_off)
{
    for (size_t kind = 0; kind < GLCD_COUNT(kinds); kind++) {
        rig_wire(&r, kinds[kind], &(glcd_model_options){.external_vcc = true});
        r.options.external_vcc = true;
        assert_ok(rig_init(&r));
        assert_ok(rig_render(&r));
        cr_assert(!glcd_model_oled(r.model)->charge_pump);
        assert_ok(glcd_ssd1306_sleep(&r.oled));
        assert_ok(glcd_ssd1306_wake(&r.oled));
        cr_assert(!glcd_model_oled(r.model)->charge_pump);
        assert_shown();
        rig_end(&r);
    }
}

/* How many accesses a module that takes `needed_ms` to start drops. */
static unsigned long dropped(rig_kind kind, unsigned needed_ms, uint16_t power_up_ms)
{
    rig_wire(&r, kind, &(glcd_model_options){.start_ns = GLCD_MS(needed_ms)});
    r.has_reset_line = true;
    r.options.power_up_ms = power_up_ms;
    assert_ok(rig_init(&r));
    assert_ok(rig_render(&r));
    unsigned long faults = glcd_model_count(r.model).faults;
    cr_assert(faults > 0 || rig_shows_picture(&r));
    glcd_model_free(r.model);
    return faults;
}

Test(setup, a_module_gets_300_ms_to_start_or_the_time_given)
{
    for (size_t kind = 0; kind < GLCD_COUNT(kinds); kind++) {
        cr_assert_eq(dropped(kinds[kind], 300, 0), 0);
        cr_assert_gt(dropped(kinds[kind], 302, 0), 0);
        cr_assert_eq(dropped(kinds[kind], 900, 900), 0);
        cr_assert_gt(dropped(kinds[kind], 12, 10), 0);
    }
}

Test(setup, a_module_at_the_other_address)
{
    rig_wire(&r, plain, &(glcd_model_options){.address = 0x3D});
    r.options.address = 0x3D;
    assert_ok(rig_init(&r));
    assert_ok(rig_render(&r));
    assert_shown();
    cr_assert_eq(glcd_ssd1306_init(&r.oled, &r.i2c, NULL, r.buffer, 128), GLCD_NO_ANSWER);
    rig_end(&r);
}

static void assert_refused(void)
{
    cr_assert_eq(rig_init(&r), GLCD_BAD_SETUP);
    cr_assert_eq(rig_render(&r), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_recover(&r.oled.display, rig_draw, r.picture), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_ssd1306_set_contrast(&r.oled, 1), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_ssd1306_sleep(&r.oled), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_ssd1306_wake(&r.oled), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_ssd1306_set_flipped(&r.oled, true), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_ssd1306_set_start_line(&r.oled, 0), GLCD_BAD_SETUP);
    cr_assert_eq(r.bytes, 0);
    rig_end(&r);
}

Test(setup, wrong_setups_touch_no_bus)
{
    rig_wire(&r, plain, NULL);
    r.options.height = 48;
    assert_refused();
    rig_wire(&r, plain, NULL);
    r.options = (glcd_ssd1306_options){.sh1106 = true, .module = &glcd_sh1107_128x128};
    assert_refused();
    rig_wire(&r, plain, NULL);
    r.options.address = 0x78;
    assert_refused();
    rig_wire(&r, (rig_kind){"ssd1306", .buffer_size = 127}, NULL);
    assert_refused();
    rig_wire(&r, (rig_kind){"ssd1306", .max_write = 1, .buffer_size = 128}, NULL);
    assert_refused();
    rig_wire(&r, (rig_kind){"sh1106", .on_spi = true, .buffer_size = 128}, NULL);
    r.spi.khz = 4001;
    assert_refused();
    rig_wire(&r, (rig_kind){"ssd1306", .on_spi = true, .buffer_size = 128}, NULL);
    r.spi.khz = 10001;
    assert_refused();
}

/* The first 200 bytes take in the whole set-up, an address and a page. */
Test(recovery, from_a_transfer_that_breaks_off_at_any_byte)
{
    FOR_EACH_RIG
    {
        uint8_t brightness = rig_glass(&r)->brightness;
        for (unsigned long byte = 1; byte < 200; byte += byte < 70 ? 1 : 13) {
            r.picture[byte]++;
            r.failing = r.bytes + byte;
            cr_assert_neq(glcd_recover(&r.oled.display, rig_draw, r.picture), GLCD_OK);
            cr_assert_eq(r.bytes, r.failing, "nothing follows a failure");
            assert_ok(rig_render(&r));
            assert_shown();
            cr_assert_eq(rig_glass(&r)->brightness, brightness);
        }
    }
}

Test(recovery, a_setting_that_failed_goes_out_with_the_next_frame)
{
    FOR_EACH_RIG
    {
        for (uint8_t byte = 1; byte <= 7; byte++) {
            r.failing = r.bytes + byte;
            cr_assert_neq(glcd_ssd1306_set_contrast(&r.oled, byte), GLCD_OK);
            assert_ok(rig_render(&r));
            cr_assert_eq(rig_glass(&r)->brightness, byte);
            assert_shown();
        }
    }
}

Test(recovery, a_panel_that_is_plugged_in_later)
{
    rig_wire(&r, shadowed, NULL);
    glcd_model_set_damage(r.model, r.now, &(glcd_model_damage){.absent = true});
    cr_assert_eq(rig_init(&r), GLCD_NO_ANSWER);
    cr_assert_eq(rig_render(&r), GLCD_NO_ANSWER);
    glcd_model_set_damage(r.model, r.now, &(glcd_model_damage){0});
    assert_ok(rig_render(&r));
    assert_shown();
    rig_end(&r);
}

Test(recovery, settings_outlive_a_power_dip)
{
    FOR_EACH_RIG
    {
        r.has_reset_line = true;
        assert_ok(glcd_ssd1306_set_contrast(&r.oled, 9));
        assert_ok(glcd_ssd1306_set_flipped(&r.oled, true));
        glcd_model_power_dip(r.model, r.now);
        assert_ok(glcd_recover(&r.oled.display, rig_draw, r.picture));
        assert_upright(false);
        cr_assert_eq(rig_glass(&r)->brightness, 9);
    }
}

Test(recovery, healing_never_flickers_and_mends_a_power_dip)
{
    FOR_EACH_RIG
    {
        glcd_set_healing(&r.oled.display, true);
        for (int frame = 0; frame < 9; frame++) {
            assert_ok(rig_render(&r));
            assert_shown();
        }
        glcd_model_power_dip(r.model, r.now);
        for (int frame = 0; frame < 2 * r.height / 8; frame++) {
            assert_ok(rig_render(&r));
        }
        assert_shown();
    }
}

/* As after a glitch on D/C, or other firmware: the controller takes noise for commands. */
Test(recovery, from_any_commands)
{
    uint32_t seed = 7;
    for (size_t kind = 0; kind < GLCD_COUNT(kinds); kind++) {
        rig_start(&r, kinds[kind]);
        for (int round = 0; round < 40; round++) {
            uint8_t noise[100];
            for (size_t i = 0; i < sizeof noise; i++) {
                noise[i] = (uint8_t)random_next(&seed);
            }
            assert_ok(r.spi.write(&r, GLCD_SPI_COMMANDS, noise, sizeof noise));
            assert_ok(glcd_recover(&r.oled.display, rig_draw, r.picture));
            r.now += GLCD_MS(5000); /* for scrolling to show */
            assert_shown();
        }
        glcd_model_free(r.model);
    }
}
