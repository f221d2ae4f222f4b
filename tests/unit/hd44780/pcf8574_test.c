#include "rig.h"

#include <models/wires.h>

TestSuite(pcf8574, .fini = rig_stop);

static glcd_pcf8574 backpack;
static glcd_chars lcd;
static uint8_t copy[GLCD_CHARS_COPY_BYTES(16, 2)];

static glcd_status init(glcd_pcf8574_options options)
{
    glcd_pcf8574_init(&backpack, &rig.i2c, &options);
    return glcd_chars_init(&lcd, &backpack.bus, NULL, copy, sizeof copy);
}

static void start_at(uint8_t address)
{
    rig_start((rig_setup){.model = {.backpack = GLCD_MODEL_BACKPACK_COMMON, .address = address}});
}

static void expect_it_works(void)
{
    ok(glcd_chars_clear(&lcd));
    ok(glcd_chars_print(&lcd, "The quick brown\nfox"));
    expect_text("The quick brown|fox");
    cr_assert_not(rig.is_open);
}

Test(pcf8574, each_board_and_its_backlight)
{
    static const glcd_model_backpack models[] = {
        [GLCD_PCF8574_COMMON] = GLCD_MODEL_BACKPACK_COMMON,
        [GLCD_PCF8574_LCM1602] = GLCD_MODEL_BACKPACK_LCM1602,
        [GLCD_PCF8574_MJKDZ] = GLCD_MODEL_BACKPACK_MJKDZ,
        [GLCD_PCF8574_LCDXIO] = GLCD_MODEL_BACKPACK_LCDXIO};
    for (size_t board = 0; board < GLCD_COUNT(models); board++) {
        rig_start((rig_setup){.model.backpack = models[board]});
        ok(init((glcd_pcf8574_options){.board = (glcd_pcf8574_board)board}));
        cr_assert_eq(rig_glass()->brightness, 255);
        ok(glcd_chars_set_backlight(&lcd, 0));
        expect_it_works();
        cr_assert_eq(rig_glass()->brightness, board == GLCD_PCF8574_LCDXIO ? 255 : 0);
        ok(glcd_chars_set_backlight(&lcd, 1));
        cr_assert_eq(rig_glass()->brightness, 255);
    }
}

Test(pcf8574, a_pin_map_of_the_callers)
{
    glcd_pcf8574_pins pins = {.rs = 0x40, .e = 0x10, .data = {1, 2, 4, 8}};
    rig_start((rig_setup){.model.backpack = GLCD_MODEL_BACKPACK_MJKDZ});
    ok(init((glcd_pcf8574_options){.pins = &pins}));
    expect_it_works();
}

Test(pcf8574, a_40x4_with_its_data_lines_reversed)
{
    glcd_pcf8574_pins pins = {.rs = 1, .e = 4, .e2 = 2, .data = {0x80, 0x40, 0x20, 0x10}};
    rig_start((rig_setup){.panel = "40x4"});
    rig.expander = &pins;
    ok(glcd_pcf8574_init(&backpack, &rig.i2c, &(glcd_pcf8574_options){.pins = &pins}));
    ok(glcd_chars_init(&lcd, &backpack.bus, &rig.options, NULL, 0));
    ok(glcd_chars_print(&lcd, "zero\none\ntwo\nthree"));
    expect_text("zero|one|two|three");
}

Test(pcf8574, wrong_options)
{
    static const glcd_pcf8574_pins twice = {.rs = 1, .e = 0x10, .data = {1, 2, 4, 8}};
    static const glcd_pcf8574_pins no_e = {.rs = 0x10, .data = {1, 2, 4, 8}};
    static const glcd_pcf8574_pins numbers = {.rs = 1, .e = 2, .data = {4, 5, 6, 7}};
    static const glcd_pcf8574_options wrong[] = {
        {.pins = &twice}, {.pins = &no_e}, {.pins = &numbers}, {.address = 0x80}, {.board = 4}};
    start_at(0x27);
    for (size_t i = 0; i < GLCD_COUNT(wrong); i++) {
        expect_status(GLCD_BAD_SETUP, glcd_pcf8574_init(&backpack, &rig.i2c, &wrong[i]));
        expect_status(GLCD_BAD_SETUP, init(wrong[i]));
    }
    cr_assert_eq(rig.transactions, 0);
}

Test(pcf8574, the_search_finds_every_address_but_an_oleds)
{
    for (uint8_t i = 0; i < 16; i++) {
        uint8_t address = (uint8_t)(i < 8 ? 0x20 + i : 0x30 + i);
        start_at(address);
        ok(init((glcd_pcf8574_options){0}));
        cr_assert_eq(glcd_pcf8574_address(&backpack), address);
        expect_it_works();
    }
    start_at(0x3F);
    expect_status(GLCD_NO_ANSWER, init((glcd_pcf8574_options){.address = 0x27}));
    cr_assert_eq(rig.transactions, 1);
}

Test(pcf8574, an_oled_that_the_search_meets_gets_no_command_and_no_data)
{
    char error[GLCD_MESSAGE_SIZE];
    glcd_panel oled;
    cr_assert(glcd_panel_parse("ssd1306", &oled, error));
    glcd_wires wires = {.model = glcd_model_new(&oled, NULL, error)};
    glcd_i2c_bus i2c = glcd_wires_i2c(&wires);
    ok(glcd_pcf8574_init(&backpack, &i2c, NULL));
    glcd_chars_init(&lcd, &backpack.bus, NULL, NULL, 0);
    glcd_chars_print(&lcd, "Any text at all");
    cr_assert_eq(glcd_pcf8574_address(&backpack), 0x3C);
    glcd_model_counts counts = glcd_model_count(wires.model);
    cr_assert(counts.commands == 0 && counts.data_writes == 0 && counts.faults == 0);
    glcd_model_free(wires.model);
}

Test(pcf8574, a_string_is_one_transaction_of_four_bytes_a_character)
{
    start_at(0x27);
    ok(init((glcd_pcf8574_options){0}));
    rig.transactions = rig.bytes = 0;
    ok(glcd_chars_go_to(&lcd, 2, 1));
    ok(glcd_chars_print(&lcd, "0123456789"));
    cr_assert_eq(rig.transactions, 1);
    cr_assert_eq(rig.bytes, 4 + 1 + 4 * 10);
}

Test(pcf8574, fast_clocks_and_short_transactions)
{
    static const uint16_t clocks[] = {10, 100, 150, 400, 1000};
    static const uint8_t limits[] = {0, 1, 3, 32};
    for (size_t i = 0; i < GLCD_COUNT(clocks) * GLCD_COUNT(limits); i++) {
        rig_start((rig_setup){.khz = clocks[i / 4],
                              .max_write = limits[i % 4],
                              .model.backpack = GLCD_MODEL_BACKPACK_COMMON});
        ok(init((glcd_pcf8574_options){0}));
        expect_it_works();
    }
}

static void set_absent(bool absent)
{
    glcd_model_set_damage(rig.model, rig.now, &(glcd_model_damage){.absent = absent});
}

Test(pcf8574, unplugged_and_plugged_in_again)
{
    start_at(0x3F);
    set_absent(true);
    expect_status(GLCD_NO_ANSWER, init((glcd_pcf8574_options){0}));
    cr_assert_eq(glcd_pcf8574_address(&backpack), 0);
    set_absent(false);
    ok(glcd_chars_recover(&lcd));
    ok(glcd_chars_print(&lcd, "one "));

    set_absent(true);
    rig.transactions = 0;
    expect_status(GLCD_NO_ANSWER, glcd_chars_print(&lcd, "two "));
    expect_status(GLCD_NO_ANSWER, glcd_chars_print(&lcd, "three"));
    expect_status(GLCD_NO_ANSWER, glcd_chars_recover(&lcd));
    cr_assert_eq(rig.transactions, 2);
    set_absent(false);
    ok(glcd_chars_recover(&lcd));
    expect_text("one two three|");
}

Test(pcf8574, a_transfer_that_breaks_off_at_any_byte)
{
    for (long bytes = 1; bytes < 25; bytes++) {
        start_at(0x27);
        ok(init((glcd_pcf8574_options){0}));
        rig.pulses_left = bytes;
        expect_status(GLCD_BUS_ERROR, glcd_chars_print(&lcd, "broken\noff"));
        rig.silent = false;
        rig.expects_faults = true; /* E may have been left high */
        ok(glcd_chars_recover(&lcd));
        expect_text("broken|off");
    }
}
