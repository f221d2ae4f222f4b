#include "host.h"

#include <string.h>

TestSuite(ks0108, .fini = unplug);

enum {
    OFF = 0x3E,
    ON = 0x3F,
    COLUMN = 0x40,
    PAGE = 0xB8,
    START_LINE = 0xC0
};

static const glcd_ks0108_chip *chip(int index)
{
    return glcd_model_ks0108(model, index);
}

/* Blanks both chips, and leaves them on at page 0, column 0. */
static void start(glcd_model_options options)
{
    plug("ks0108", options);
    slowly(CS1 | CS2 | COLUMN);
    for (unsigned page = 8; page-- > 0;) {
        slowly(CS1 | CS2 | PAGE | page);
        for (int column = 0; column < 64; column++) {
            slowly(CS1 | CS2 | RS);
        }
    }
    slowly(CS1 | CS2 | ON);
    cr_assert(glcd_glass_is_blank(glass()));
}

Test(ks0108, starts_off_with_seeded_noise_in_ram)
{
    plug("ks0108", (glcd_model_options){.seed = 1});
    cr_assert(glcd_glass_is_blank(glass()));
    assert_text(diagnosis(), "the panel was never set up: no command reached it");
    slowly(CS1 | CS2 | ON);
    const glcd_glass *seen = glass();
    int dark = 0;
    for (int i = 0; i < 128 * 64; i++) {
        dark += seen->pixels[i / 128][i % 128];
    }
    cr_assert(dark > 3700 && dark < 4500, "%d of 8192", dark);

    glcd_ks0108_chip first = *chip(0);
    cr_assert_arr_neq(first.ram, chip(1)->ram, sizeof first.ram);
    plug("ks0108", (glcd_model_options){.seed = 1});
    cr_assert_arr_eq(first.ram, chip(0)->ram, sizeof first.ram);
    plug("ks0108", (glcd_model_options){.seed = 2});
    cr_assert_arr_neq(first.ram, chip(0)->ram, sizeof first.ram);
}

Test(ks0108, a_byte_is_a_column_with_bit_0_on_top)
{
    start((glcd_model_options){0});
    slowly(CS2 | PAGE | 2);
    slowly(CS2 | COLUMN | 5);
    slowly(CS2 | RS | 0x01);
    slowly(CS2 | RS | 0x86);
    assert_text(art(68, 16, 4, 8), ".#.. ..#. ..#. .... .... .... .... ..#.");
    slowly(CS2 | START_LINE | 17);
    assert_text(art(69, 0, 2, 3), ".# .# ..");
    assert_text(art(69, 63, 2, 1), "#.");
    slowly(CS2 | OFF);
    cr_assert(glcd_glass_is_blank(glass()));
    assert_text(diagnosis(), "chip 2 of the panel is switched off");
    cr_assert(glcd_model_was_set_up(model));
}

Test(ks0108, drops_writes_while_busy)
{
    static const unsigned busy_us[] = {4, 12, 28, 60};
    for (size_t i = 0; i < GLCD_COUNT(busy_us); i++) {
        for (unsigned early = 0; early <= 1; early++) {
            start((glcd_model_options){.busy_ns = GLCD_US(busy_us[i])});
            pulse(CS1 | RS | 0x01);
            now += GLCD_US(busy_us[i] - 2) - early;
            pulse(CS1 | RS | 0x01);
            assert_text(art(0, 0, 3, 1), early ? "#.." : "##.");
            cr_assert_eq(strstr(faults(), "dropped while busy") != NULL, early);
        }
    }
}

Test(ks0108, each_chip_is_busy_on_its_own)
{
    plug("ks0108", (glcd_model_options){0});
    pulse(CS1 | ON);
    cr_assert_eq(pulse(CS1 | RW), 0x80);
    cr_assert_eq(pulse(CS2 | RW), 0x20);
    assert_text(diagnosis(), "chip 2 of the panel was never set up: no command switched it on");
    pulse(CS2 | ON);
    assert_text(faults(), "");
    pulse(CS1 | OFF);
    assert_text(faults(), "access dropped while busy: 8 us after the one before, needs 12");
    assert_text(diagnosis(), "");
}

Test(ks0108, the_status_is_live_while_e_is_high)
{
    plug("ks0108", (glcd_model_options){0});
    pulse(CS1 | ON);
    set(CS1 | RW);
    now += 500;
    set(CS1 | RW | E);
    cr_assert_eq(glcd_model_read(model, now += GLCD_US(10)), 0x80);
    cr_assert_eq(glcd_model_read(model, now += GLCD_US(1)), 0x00);
}

Test(ks0108, data_comes_one_read_late)
{
    start((glcd_model_options){0});
    slowly(CS1 | RS | 0x11);
    slowly(CS1 | RS | 0x22);
    slowly(CS1 | COLUMN);
    slowly(CS1 | RS | RW);
    cr_assert_eq(slowly(CS1 | RS | RW), 0x11);
    slowly(CS1 | COLUMN | 9);
    cr_assert_eq(slowly(CS1 | RS | RW), 0x22);
    cr_assert_eq(glcd_model_count(model).data_reads, 3);
}

Test(ks0108, refuses_what_the_chip_cannot_do)
{
    plug("ks0108", (glcd_model_options){0});
    slowly(CS1 | CS2 | RW);
    assert_text(faults(), "several chips read at once");
    slowly(CS1 | 0x30);
    assert_text(faults(), "command 0x30 is not one of this controller's");
    assert_text(diagnosis(), "the panel was never set up: no command switched it on");
}

Test(ks0108, every_select_scheme)
{
    /* For CS1 + 2 * CS2 + 4 * CS3, a bit for each chip that is reached. */
    static const struct {
        const char *panel;
        glcd_model_selects selects;
        uint8_t chips[8];
    } schemes[] = {
        {"ks0108", GLCD_MODEL_SELECTS_HIGH, {0, 1, 2, 3, 0, 1, 2, 3}},
        {"ks0108", GLCD_MODEL_SELECTS_LOW, {3, 2, 1, 0, 3, 2, 1, 0}},
        {"ks0108", GLCD_MODEL_SELECTS_ONE_LINE, {1, 2, 1, 2, 1, 2, 1, 2}},
        {"ks0108-192x64", GLCD_MODEL_SELECTS_HIGH, {0, 1, 2, 3, 4, 5, 6, 7}},
        {"ks0108-192x64", GLCD_MODEL_SELECTS_LOW, {7, 6, 5, 4, 3, 2, 1, 0}},
        {"ks0108-192x64", GLCD_MODEL_SELECTS_ENCODED, {1, 4, 2, 0, 1, 4, 2, 0}},
        {"ks0108-192x64", GLCD_MODEL_SELECTS_ENCODED_SWAPPED, {1, 2, 4, 0, 1, 2, 4, 0}},
    };
    for (size_t i = 0; i < GLCD_COUNT(schemes); i++) {
        for (unsigned levels = 0; levels < 8; levels++) {
            plug(schemes[i].panel, (glcd_model_options){.selects = schemes[i].selects});
            slowly(levels * CS1 | ON);
            int reached = 0;
            for (int index = 0; chip(index) != NULL; index++) {
                reached |= chip(index)->on << index;
            }
            cr_assert_eq(reached, schemes[i].chips[levels], "scheme %zu, levels %u", i, levels);
        }
    }
}

Test(ks0108, swapped_halves)
{
    start((glcd_model_options){.swapped = true});
    slowly(CS1 | RS | 0x01);
    assert_text(art(63, 0, 3, 1), ".#.");
}

Test(ks0108, reset_switches_off_and_keeps_ram)
{
    plug("ks0108", (glcd_model_options){.start_ns = GLCD_MS(50)});
    slowly(CS1 | CS2 | ON);
    slowly(CS1 | START_LINE | 9);
    glcd_ks0108_chip before = *chip(0);
    glcd_model_set_lines(model, now, CS1, 0xFF);
    assert_text(diagnosis(), "the panel is held in reset: RST is low");
    now += 999;
    cr_assert_eq(pulse(CS1 | RW), 0xB0);
    assert_text(faults(), "RST low for 999 ns, needs 1000");
    now += GLCD_MS(49);
    slowly(CS1 | ON);
    assert_text(faults(), "access dropped: 49 ms after power-on or reset, needs 50");
    cr_assert_eq(pulse(CS1 | RW), 0x20);
    cr_assert_eq(chip(0)->start_line, 0);
    cr_assert_arr_eq(before.ram, chip(0)->ram, sizeof before.ram);
}

Test(ks0108, takes_nothing_while_in_reset)
{
    plug("ks0108", (glcd_model_options){0});
    glcd_model_set_lines(model, now, CS1 | ON, 0xFF);
    glcd_model_set_lines(model, now += 1000, CS1 | ON | E, 0xFF);
    glcd_model_set_lines(model, now += 1000, CS1 | ON, 0xFF);
    assert_text(faults(), "access dropped: RST is low");
    cr_assert_not(chip(0)->on);
}

Test(ks0108, damaged_lines)
{
    static const struct {
        glcd_model_damage damage;
        uint8_t sent, stored;
    } cases[] = {
        {{.stuck_low = 0x10}, 0xFF, 0xEF}, {{.stuck_high = 0x02}, 0x00, 0x02},
        {{.bridged = 0x0C}, 0x05, 0x01},   {{.bridged = 0x0C}, 0x0D, 0x0D},
        {{.dead_chips = 1}, 0xFF, 0x00},   {{.stuck_low = E}, 0xFF, 0x00},
    };
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        start((glcd_model_options){0});
        glcd_model_set_damage(model, now, &cases[i].damage);
        slowly(CS1 | RS | cases[i].sent);
        cr_assert_eq(chip(0)->ram[0][0], cases[i].stored, "case %zu", i);
    }
}

Test(ks0108, an_unplugged_panel_is_silent_and_comes_back_fresh)
{
    start((glcd_model_options){0});
    glcd_model_set_damage(model, now, &(glcd_model_damage){.absent = true});
    set(CS1 | RW | E);
    cr_assert_eq(glcd_model_driven(model), 0);
    assert_text(diagnosis(), "no panel is attached");
    set(0);
    glcd_model_set_damage(model, now, &(glcd_model_damage){0});
    cr_assert_not(chip(0)->on);
    slowly(CS1 | ON);
    cr_assert_not(glcd_glass_is_blank(glass()));
}

Test(ks0108, a_stray_pulse_writes_even_when_busy_and_is_no_fault)
{
    start((glcd_model_options){0});
    pulse(CS1 | RS | 0x01);
    glcd_model_stray_pulse(model, now);
    assert_text(art(0, 0, 3, 1), "##.");
    assert_text(faults(), "");
}
