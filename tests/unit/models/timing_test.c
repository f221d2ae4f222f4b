/* Each limit of the parallel bus: met exactly it passes, and missed by 1 ns it is named. */
#include "host.h"

#include <stdio.h>

TestSuite(timing, .fini = unplug);

typedef struct {
    const char *panel;
    bool clone;
    unsigned e_cycle, e_high, address_setup, address_hold, data_setup, data_hold, read_delay;
} limits;

static const limits datasheets[] = {
    {"ks0108", false, 1000, 450, 140, 10, 200, 10, 320},
    {"hd44780-16x2", false, 1000, 450, 60, 20, 195, 10, 360},
    {"hd44780-16x2", true, 1200, 460, 140, 20, 195, 20, 360},
};

enum {
    WRITE = CS1 | RS | 0x55,
    POLL = CS1 | RW,
    AMPLE = 2000
};

static void after(glcd_time ns, glcd_lines lines)
{
    now += ns;
    set(lines);
}

static void e_high(unsigned ns)
{
    set(WRITE);
    after(AMPLE, WRITE | E);
    after(ns, WRITE);
}

static void e_cycle(unsigned ns)
{
    set(POLL);
    after(AMPLE, POLL | E);
    after(500, POLL);
    after(ns - 500, POLL | E);
}

static void e_low(unsigned ns)
{
    set(POLL);
    after(AMPLE, POLL | E);
    after(AMPLE, POLL);
    after(ns, POLL | E);
}

static void address_setup(unsigned ns)
{
    set(WRITE);
    after(ns, WRITE | E);
}

static void address_hold(unsigned ns)
{
    e_high(AMPLE);
    after(ns, WRITE ^ RS);
}

static void data_setup(unsigned ns)
{
    set(WRITE);
    after(AMPLE, WRITE | E);
    after(AMPLE, (WRITE ^ 0x80) | E);
    after(ns, WRITE ^ 0x80);
}

static void data_hold(unsigned ns)
{
    e_high(AMPLE);
    after(ns, WRITE ^ 0x01);
}

static void read_delay(unsigned ns)
{
    set(POLL);
    after(AMPLE, POLL | E);
    glcd_model_read(model, now += ns);
}

static void check(const limits *chip, void (*drive)(unsigned), unsigned limit, const char *before,
                  const char *behind)
{
    plug(chip->panel, (glcd_model_options){.clone_timing = chip->clone});
    drive(limit);
    assert_text(faults(), "");

    char expected[GLCD_MESSAGE_SIZE];
    snprintf(expected, sizeof expected, "%s %u ns%s, needs %u", before, limit - 1, behind, limit);
    plug(chip->panel, (glcd_model_options){.clone_timing = chip->clone});
    drive(limit - 1);
    assert_text(faults(), expected);
    cr_assert_eq(glcd_model_count(model).faults, 1);
}

Test(timing, every_limit_holds_to_the_nanosecond)
{
    for (const limits *chip = datasheets; chip < datasheets + GLCD_COUNT(datasheets); chip++) {
        check(chip, e_high, chip->e_high, "E high for", "");
        check(chip, e_cycle, chip->e_cycle, "E cycle of", "");
        check(chip, address_setup, chip->address_setup, "RS, RW or a select set", " before E rose");
        check(chip, address_hold, chip->address_hold, "RS, RW or a select held for",
              " after E fell");
        check(chip, data_setup, chip->data_setup, "data set", " before E fell");
        check(chip, data_hold, chip->data_hold, "data held for", " after E fell");
        check(chip, read_delay, chip->read_delay, "data read", " after E rose");
    }
    check(&datasheets[0], e_low, 450, "E low for", "");
}

Test(timing, every_address_line_counts)
{
    static const glcd_lines lines[] = {RS, RW, CS2, CS3};
    for (size_t i = 0; i < GLCD_COUNT(lines); i++) {
        plug("ks0108-192x64", (glcd_model_options){0});
        set(WRITE);
        after(AMPLE, WRITE | E);
        after(AMPLE, (WRITE ^ lines[i]) | E);
        assert_text(faults(), "RS, RW or a select changed while E was high");
    }
}

Test(timing, lines_that_move_with_e_have_no_setup_and_no_hold)
{
    plug("ks0108", (glcd_model_options){0});
    set(WRITE | E);
    assert_text(faults(), "RS, RW or a select set 0 ns before E rose, needs 140");
    after(AMPLE, 0);
    assert_text(faults(), "RS, RW or a select held for 0 ns after E fell, needs 10; "
                          "data held for 0 ns after E fell, needs 10");
}

Test(timing, an_early_read_is_a_fault_with_the_right_bits)
{
    plug("ks0108", (glcd_model_options){0});
    set(POLL);
    after(AMPLE, POLL | E);
    cr_assert_eq(glcd_model_read(model, now + 100), 0x20);
    assert_text(faults(), "data read 100 ns after E rose, needs 320");
    cr_assert_eq(glcd_model_read(model, now + 320), 0x20);
}

Test(timing, driving_against_a_read_is_reported_once_a_pulse)
{
    plug("ks0108", (glcd_model_options){0});
    set(POLL);
    cr_assert_eq(glcd_model_driven(model), 0);
    glcd_model_set_lines(model, now += AMPLE, POLL | E | RST, 0x01);
    glcd_model_set_lines(model, now += AMPLE, POLL | E | RST | 1, 0x01);
    cr_assert_eq(glcd_model_driven(model), 0xFF);
    assert_text(faults(), "the host drives the data lines during a read");
}

Test(timing, a_pulse_that_reaches_no_chip_breaks_no_rule)
{
    plug("ks0108", (glcd_model_options){0});
    set(RS | E);
    after(1, 0);
    assert_text(faults(), "");
    cr_assert_eq(glcd_model_count(model).data_writes, 0);
}
