/* The models of the ST7920, the ST7565 and the PCD8544, by their datasheets' commands. */
#include <unit/models/host.h>

TestSuite(lcds, .fini = unplug);

#define BYTES(...)                                                                                 \
    (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[])                                        \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }
#define SHIFT(lines, ...) shift(lines, BYTES(__VA_ARGS__))
#define COMMANDS(...) SHIFT(0, __VA_ARGS__)
#define DATA(...) SHIFT(RS, __VA_ARGS__)

static void shift(glcd_lines lines, const uint8_t *bytes, size_t count)
{
    set(lines);
    for (size_t i = 0; i < count; i++) {
        now += GLCD_US(8);
        glcd_model_spi_write(model, now, bytes[i]);
    }
}

static void pulse_reset(void)
{
    glcd_model_set_lines(model, now, 0, 0);
    now += GLCD_US(10);
    set(0);
}

/* ---- ST7920 ---- */

#define RUN(opener, ...) run(opener, BYTES(__VA_ARGS__))

static void run(uint8_t opener, const uint8_t *bytes, size_t count)
{
    SHIFT(CS1, opener);
    for (size_t i = 0; i < count; i++) {
        SHIFT(CS1, bytes[i] & 0xF0, (uint8_t)(bytes[i] << 4));
    }
}

/* With graphics on, and rows 0 and 32 blank. */
static void start_st7920(glcd_model_options options)
{
    plug("st7920", options);
    RUN(0xF8, 0x30, 0x0C, 0x01);
    now += GLCD_MS(2);
    cr_assert(glcd_glass_is_blank(glass()));
    RUN(0xF8, 0x34, 0x36, 0x80, 0x80);
    for (int word = 0; word < 16; word++) {
        RUN(0xFA, 0, 0);
    }
}

Test(lcds, an_st7920_starts_dark_with_noise_in_its_text_and_its_pixels)
{
    plug("st7920", (glcd_model_options){0});
    cr_assert(glcd_glass_is_blank(glass()));
    RUN(0xF8, 0x0C);
    cr_assert(!glcd_glass_is_blank(glass()));
    RUN(0xF8, 0x01);
    now += GLCD_MS(2);
    RUN(0xF8, 0x36);
    cr_assert(glcd_glass_is_blank(glass()), "one command cannot set both RE and G");
    RUN(0xF8, 0x36);
    cr_assert(!glcd_glass_is_blank(glass()));
}

Test(lcds, an_st7920_folds_its_rows_and_takes_whole_words)
{
    start_st7920((glcd_model_options){0});
    RUN(0xF8, 0x80, 0x87);
    RUN(0xFA, 0xC0, 0x01, 0xA0, 0x02, 0xFF);
    assert_text(art(112, 0, 16, 1), "##.............#");
    assert_text(art(0, 32, 24, 1), "#.#...........#.........");
}

Test(lcds, an_st7920_mixes_text_with_pixels)
{
    start_st7920((glcd_model_options){0});
    RUN(0xF8, 0x80, 0x80);
    RUN(0xFA, 0xF0, 0x00);
    RUN(0xF8, 0x30, 0x40);
    RUN(0xFA, 0xCC, 0x00);
    RUN(0xF8, 0x80);
    RUN(0xFA, 0x00, 0x00);
    assert_text(art(0, 0, 8, 1), "..####..");
    RUN(0xF8, 0x34, 0x01);
    assert_text(diagnosis(), "the panel is in standby");
}

Test(lcds, an_st7920_finds_an_opener_at_any_bit_and_forgets_it_when_cs_falls)
{
    plug("st7920", (glcd_model_options){0});
    SHIFT(CS1, 0xF8);
    set(0);
    SHIFT(CS1, 0x00, 0xC0);
    cr_assert(!glcd_model_was_set_up(model));
    SHIFT(CS1, 0x7C, 0x00, 0x60);
    cr_assert(glcd_model_was_set_up(model));
}

Test(lcds, an_st7920_drops_what_comes_too_soon)
{
    plug("st7920", (glcd_model_options){.busy_ns = GLCD_US(72)});
    RUN(0xF8, 0x30, 0x0C);
    assert_text(faults(), "access dropped while busy: 16 us after the one before, needs 72");
    now += GLCD_US(72);
    RUN(0xF8, 0x01, 0x0C);
    assert_text(faults(), "access dropped while busy: 0.01 ms after the one before, needs 1.6");
    pulse_reset();
    RUN(0xF8, 0x0C);
    assert_text(faults(), "access dropped: 0.02 ms after power-on or reset, needs 40");
    cr_assert(!glcd_model_was_set_up(model));
}

Test(lcds, an_st7920_minds_a_clock_that_is_fast_or_shared)
{
    plug("st7920", (glcd_model_options){0});
    SHIFT(0, 0xFF, 0xFF);
    assert_text(faults(), "SCLK runs while CS is low, which this panel does not allow");
    set(CS1);
    glcd_model_check_spi_clock(model, now, 250);
    assert_text(faults(), "SPI clock of 4000 kHz, takes 2500 at most");
}

Test(lcds, a_parallel_st7920_has_a_busy_flag_and_a_dummy_read)
{
    plug("st7920", (glcd_model_options){0});
    pulse(0x83);
    cr_assert_eq(pulse(RW), 0x83);
    now += GLCD_US(10);
    cr_assert_eq(pulse(RW), 0x03);
    slowly(RS | 'A');
    slowly(RS | 'B');
    slowly(0x83);
    slowly(RS | RW);
    cr_assert_eq(slowly(RS | RW), 'A');
    cr_assert_eq(slowly(RS | RW), 'B');
}

/* ---- ST7565 ---- */

Test(lcds, an_st7565_needs_its_supply_and_the_voltage_of_its_module)
{
    plug("st7565", (glcd_model_options){0});
    COMMANDS(0xAF, 0x2E);
    assert_text(diagnosis(), "the panel is blank: the supply for its glass is off");
    cr_assert(glcd_glass_is_blank(glass()));
    COMMANDS(0x2F, 0x22);
    assert_text(diagnosis(),
                "the panel is blank: its ratio and contrast are too low for this module");
    cr_assert(glcd_glass_is_blank(glass()));
    COMMANDS(0x27, 0x81, 0x18);
    assert_text(diagnosis(), "");
    cr_assert(!glcd_glass_is_blank(glass()), "its RAM is noise");
    COMMANDS(0x81, 0x3F);
    assert_text(art(0, 0, 12, 1), "############");
    COMMANDS(0xAE, 0xA5);
    assert_text(diagnosis(), "the panel is asleep");
}

Test(lcds, an_st7565_turns_rows_at_once_and_columns_as_they_are_written)
{
    plug("st7565", (glcd_model_options){0});
    COMMANDS(0xAF, 0x2F, 0x27, 0xA1, 0xB0, 0x10, 0x00);
    DATA(0x01, 0x02);
    assert_text(art(0, 0, 2, 2), "#. .#");
    COMMANDS(0xA0, 0xC8);
    assert_text(art(0, 62, 2, 2), ".# #.");
    COMMANDS(0x18, 0x02);
    DATA(0x01, 0x01, 0x03);
    assert_text(art(0, 62, 2, 2), "#. ##");
}

Test(lcds, an_st7565_minds_addresses_and_commands_that_it_lacks)
{
    plug("st7565", (glcd_model_options){0});
    COMMANDS(0x18, 0x04);
    DATA(0);
    assert_text(faults(), "data written to address 0x84, where there is no RAM");
    COMMANDS(0xFA);
    assert_text(faults(), "command 0xFA is not one of this controller's");
}

/* ---- PCD8544 ---- */

Test(lcds, a_pcd8544_needs_a_reset_and_a_voltage)
{
    plug("pcd8544", (glcd_model_options){0});
    COMMANDS(0x20);
    assert_text(faults(), "access dropped: the panel needs a pulse on RST after power-on");
    pulse_reset();
    COMMANDS(0x20, 0x0C, 0xC0);
    assert_text(diagnosis(), "the panel is blank: its contrast is too low");
    cr_assert(glcd_glass_is_blank(glass()));
    COMMANDS(0x21, 0xC0, 0x0C);
    assert_text(faults(), "command 0x0C is not one of this controller's");
    cr_assert(!glcd_glass_is_blank(glass()), "its RAM is noise");
}

Test(lcds, a_pcd8544_wraps_across_or_down)
{
    plug("pcd8544", (glcd_model_options){0});
    pulse_reset();
    COMMANDS(0x21, 0xC0, 0x20, 0x0C, 0x45, 0x80 + 83);
    DATA(0x80, 0x01);
    assert_text(art(83, 46, 1, 2), ". #");
    assert_text(art(0, 0, 1, 2), "# .");
    COMMANDS(0x22, 0x45, 0x80);
    DATA(0x00, 0x02);
    assert_text(art(0, 0, 2, 2), "#. .#");
    COMMANDS(0x46);
    DATA(0);
    assert_text(faults(), "data written to address 0x06, where there is no RAM");
}
