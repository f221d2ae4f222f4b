#include <unit/lcds/rig.h>

static const rig_kind serial = {"st7920", NULL, RIG_SERIAL};
static rig r;

/* Flips the pixels at these columns of a row, and returns how many words that sends. */
#define WORDS_FOR(y, ...) words_for(y, (const int[]){__VA_ARGS__, -1})
static unsigned long words_for(int y, const int *columns)
{
    for (; *columns >= 0; columns++) {
        rig_flip_pixel(&r, *columns, y);
    }
    assert_ok(rig_render(&r));
    cr_assert(rig_shows(&r, RIG_UPRIGHT, 0));
    return rig_sent(&r) / 2;
}

Test(st7920, a_shadow_sends_the_changed_words_of_the_changed_rows)
{
    rig_start(&r, serial);
    cr_assert_eq(WORDS_FOR(0, 0), 1);
    cr_assert_eq(WORDS_FOR(63, 112, 127), 1);
    cr_assert_eq(WORDS_FOR(32, 15, 16), 2);
    cr_assert_eq(WORDS_FOR(9, 0, 48), 4, "two words are bridged");
    cr_assert_eq(WORDS_FOR(9, 0, 64), 2, "three are not");
    rig_flip_pixel(&r, 20, 10);
    cr_assert_eq(WORDS_FOR(11, 40), 2, "each row has runs of its own");
    rig_end(&r);
}

Test(st7920, checksums_send_the_changed_tiles_and_one_more)
{
    rig_start(&r, serial);
    assert_ok(glcd_set_checksums(&r.display, r.shadow, GLCD_CHECKSUM_BYTES(128, 64)));
    cr_assert_eq(WORDS_FOR(0, 0), 512);
    cr_assert_eq(WORDS_FOR(20, 70), 2 * 8);
    rig_end(&r);
}

Test(st7920, steps_of_one_byte_send_each_word_once)
{
    rig_wire(&r, serial, NULL);
    assert_ok(rig_init(&r, 128));
    while (glcd_render_step(&r.display, rig_draw, &r, 1) == GLCD_MORE) {
    }
    cr_assert_eq(rig_sent(&r), 1024);
    cr_assert(rig_shows(&r, RIG_UPRIGHT, 0));
    rig_end(&r);
}

static bool keeps_up(rig_bus bus, uint8_t wait_us, unsigned busy_us)
{
    rig_wire(&r, (rig_kind){"st7920", NULL, bus},
             &(glcd_model_options){.busy_ns = GLCD_US(busy_us)});
    r.st7920_options.wait_us = wait_us;
    assert_ok(rig_init(&r, 128));
    assert_ok(rig_render(&r));
    bool is_sound = glcd_model_count(r.wires.model).faults == 0;
    cr_assert_eq(rig_shows(&r, RIG_UPRIGHT, 0), is_sound);
    glcd_model_free(r.wires.model);
    return is_sound;
}

Test(st7920, the_pace_is_kept_and_can_be_set)
{
    for (rig_bus bus = RIG_SERIAL; bus <= RIG_4_BITS; bus++) {
        cr_assert(keeps_up(bus, 0, 20));
        cr_assert(!keeps_up(bus, 0, 24));
        cr_assert(keeps_up(bus, GLCD_ST7920_SLOWEST_US, 72));
        cr_assert(keeps_up(bus, 150, 150));
    }
}

Test(st7920, a_frame_takes_45_us_before_each_address_and_row)
{
    rig_start(&r, serial);
    assert_ok(glcd_set_shadow(&r.display, NULL, 0));
    glcd_time before = r.wires.now;
    assert_ok(rig_render(&r));
    cr_assert_eq(r.wires.now - before, GLCD_US(64 * (45 + 20 + 45 + 15 * 20)));
    rig_end(&r);
}

Test(st7920, healing_clears_text_that_a_glitch_wrote)
{
    static const uint8_t to_text[] = {0x30, 0x80};
    rig_start(&r, serial);
    r.serial.write(&r, &(glcd_st7920_run){to_text, 2, 0, 72, 72});
    r.serial.write(&r, &(glcd_st7920_run){r.picture, 8, 1, 72, 72});
    cr_assert(!rig_shows(&r, RIG_UPRIGHT, 0));
    glcd_set_healing(&r.display, true);
    for (int frame = 0; frame < 16; frame++) {
        assert_ok(rig_render(&r));
    }
    cr_assert(rig_shows(&r, RIG_UPRIGHT, 0));
    rig_end(&r);
}

Test(st7920, a_hidden_panel_takes_frames_and_stays_hidden_through_a_recovery)
{
    rig_start(&r, serial);
    assert_ok(glcd_st7920_set_visible(&r.st7920, false));
    cr_assert(rig_shows(&r, RIG_BLANK, 0));
    rig_flip_pixel(&r, 5, 5);
    assert_ok(glcd_recover(&r.display, rig_draw, &r));
    cr_assert(rig_shows(&r, RIG_BLANK, 0));
    assert_ok(glcd_st7920_set_visible(&r.st7920, true));
    cr_assert(rig_shows(&r, RIG_UPRIGHT, 0));

    cr_assert_eq(rig_init(&r, 0), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_st7920_set_visible(&r.st7920, true), GLCD_BAD_SETUP);
    rig_end(&r);
}
