#include "host.h"

TestSuite(oled, .fini = unplug);

#define COMMANDS(...) cr_assert(TRANSFER(0x3C, 0x00, __VA_ARGS__))
#define DATA(...) cr_assert(TRANSFER(0x3C, 0x40, __VA_ARGS__))

/* Leaves it blank, upright and on, at the top left. */
static void start(const char *panel)
{
    plug(panel, (glcd_model_options){0});
    bool is_sh1106 = panel[1] == 'h';
    uint8_t blank[1 + 128] = {0x40};
    COMMANDS(0xA1, 0xC8, 0xAF);
    if (!is_sh1106) {
        COMMANDS(0x8D, 0x14);
    }
    if (glass()->height == 32) {
        COMMANDS(0xA8, 0x1F, 0xDA, 0x02);
    }
    for (uint8_t page = 0; page < 8; page++) {
        COMMANDS(0xB0 | page, is_sh1106 ? 2 : 0, 0x10);
        cr_assert(transfer(0x3C, blank, sizeof blank));
    }
    COMMANDS(0xB0, is_sh1106 ? 2 : 0, 0x10);
    cr_assert(glcd_glass_is_blank(glass()));
}

Test(oled, stays_dark_until_it_is_on_and_pumped)
{
    plug("ssd1306", (glcd_model_options){0});
    COMMANDS(0xAF);
    cr_assert(glcd_glass_is_blank(glass()));
    assert_text(diagnosis(), "the panel is dark: its charge pump is off");
    COMMANDS(0x8D, 0x14);
    cr_assert_not(glcd_glass_is_blank(glass()), "RAM starts as noise");
    COMMANDS(0xAE);
    cr_assert(glcd_glass_is_blank(glass()));

    start("sh1106");
    COMMANDS(0xAE, 0xAD, 0x8A, 0xAF);
    assert_text(diagnosis(), "the panel is dark: its charge pump is off");
}

Test(oled, every_panel_is_upright_after_a1_c8)
{
    static const char *const panels[] = {"ssd1306", "ssd1306-128x32", "sh1106", "sh1106-128x32"};
    for (size_t i = 0; i < GLCD_COUNT(panels); i++) {
        start(panels[i]);
        DATA(0x07, 0x01);
        assert_text(art(0, 0, 3, 4), "##. #.. #.. ...");
        COMMANDS(0xC0);
        assert_text(art(0, glass()->height - 4, 3, 4), "... #.. #.. ##.");
    }
}

Test(oled, the_segment_remap_works_on_later_data_only)
{
    start("ssd1306");
    DATA(0x01);
    COMMANDS(0xA0);
    DATA(0x01);
    assert_text(art(0, 0, 3, 1), "#..");
    assert_text(art(125, 0, 3, 1), ".#.");
}

Test(oled, the_wrong_com_pins_interleave_the_rows)
{
    start("ssd1306-128x32");
    DATA(0x55);
    assert_text(art(0, 0, 1, 4), "# . # .");
    COMMANDS(0xA8, 0x3F, 0xDA, 0x12, 0xB0, 0x00);
    DATA(0xAA);
    assert_text(art(0, 0, 1, 6), "# # # # . .");
}

Test(oled, start_line_offset_inversion_and_contrast)
{
    start("ssd1306");
    DATA(0x08);
    COMMANDS(0x42);
    assert_text(art(0, 0, 1, 4), ". # . .");
    COMMANDS(0xA7, 0x81, 0x33);
    assert_text(art(0, 0, 1, 4), "# . # #");
    cr_assert_eq(glass()->brightness, 0x33);
    COMMANDS(0xA6, 0x40, 0xD3, 0x01);
    assert_text(art(0, 0, 1, 4), ". . # .");
    COMMANDS(0xA5);
    assert_text(art(0, 0, 1, 4), "# # # #");
    assert_text(diagnosis(), "the panel is told to light every pixel");
}

Test(oled, the_three_addressing_modes)
{
    start("ssd1306");
    COMMANDS(0x0F, 0x17);
    DATA(0x01, 0x02);
    assert_text(art(127, 0, 1, 2), ". #");
    cr_assert_eq(glcd_model_oled(model)->page, 0);

    COMMANDS(0x20, 0x00, 0x21, 4, 5, 0x22, 1, 2);
    DATA(0x80, 0x00, 0x00, 0x01);
    assert_text(art(4, 15, 3, 2), "#.. .#.");
    COMMANDS(0x20, 0x01);
    DATA(0x00, 0x01, 0x80, 0x00);
    assert_text(art(4, 15, 3, 2), ".#. #..");
}

Test(oled, a_scroll_moves_with_time_and_leaves_ram_moved)
{
    start("ssd1306");
    DATA(0x01);
    COMMANDS(0x26, 0x00, 0, 0x07, 0, 0x00, 0xFF, 0x2F);
    now += GLCD_MS(40); /* two steps of two frames, at 107 Hz */
    assert_text(art(0, 0, 4, 1), "..#.");
    COMMANDS(0x2E);
    now += GLCD_MS(500);
    assert_text(art(0, 0, 4, 1), "..#.");
}

Test(oled, an_sh1106_is_no_ssd1306)
{
    start("sh1106");
    COMMANDS(0x00);
    DATA(0x01, 0x01, 0x00, 0x01);
    assert_text(art(0, 0, 3, 1), ".#.");
    COMMANDS(0x21);
    assert_text(faults(), "command 0x21 is not one of this controller's");
    COMMANDS(0x03, 0x18);
    DATA(0x00, 0x00);
    assert_text(faults(), "data written to address 0x84, where there is no RAM");
}

Test(oled, an_sh110x_takes_the_pump_command_only_while_dark)
{
    static const char *const panels[] = {"sh1106", "sh1107"};
    for (size_t i = 0; i < GLCD_COUNT(panels); i++) {
        plug(panels[i], (glcd_model_options){0});
        COMMANDS(0xAD, 0x8B, 0xAF);
        assert_text(faults(), "");
        COMMANDS(0xAD, 0x8B);
        assert_text(faults(), "command 0xAD came while the glass was on: send 0xAE first");
    }
}

/* Blanks the RAM, and sets one pixel in line 1 of this page. */
static void put_one_pixel(uint8_t pages, uint8_t page, uint8_t column)
{
    uint8_t blank[1 + 128] = {0x40};
    for (uint8_t each = 0; each < pages; each++) {
        COMMANDS(0xB0 | each, 0x00, 0x10);
        cr_assert(transfer(0x3C, blank, sizeof blank));
    }
    COMMANDS(0xB0 | page, column & 0x0F, 0x10 | column >> 4);
    DATA(0x02);
}

Test(oled, small_glass_shows_its_part_of_the_ram)
{
    static const struct {
        const char *panel;
        uint8_t last_line, pins, column;
    } modules[] = {{"ssd1306-72x40", 39, 0x12, 28},
                   {"ssd1306-64x48", 47, 0x12, 32},
                   {"ssd1306-64x32", 31, 0x12, 32},
                   {"ssd1306-96x16", 15, 0x02, 0}};
    for (size_t i = 0; i < GLCD_COUNT(modules); i++) {
        plug(modules[i].panel, (glcd_model_options){0});
        COMMANDS(0xA1, 0xC8, 0x8D, 0x14, 0xAF, 0xA8, modules[i].last_line, 0xDA, modules[i].pins);
        put_one_pixel(8, 0, modules[i].column);
        cr_assert(glass()->pixels[1][0], "%s", modules[i].panel);
        COMMANDS(0xDA, modules[i].pins ^ 0x10);
        cr_assert_not(glass()->pixels[1][0], "%s", modules[i].panel);
    }
}

Test(oled, the_smallest_module_is_dim_without_the_inner_reference)
{
    plug("ssd1306-72x40", (glcd_model_options){0});
    cr_assert_eq(glass()->brightness, 0);
    COMMANDS(0xAD, 0x30);
    cr_assert_eq(glass()->brightness, 0x7F);
}

Test(oled, an_ssd1309_needs_no_pump_and_can_be_locked)
{
    plug("ssd1309", (glcd_model_options){0});
    COMMANDS(0xFD, 0x16, 0xAF);
    cr_assert(glcd_glass_is_blank(glass()));
    COMMANDS(0xFD, 0x12, 0xAF);
    cr_assert_not(glcd_glass_is_blank(glass()));
    COMMANDS(0xD6);
    assert_text(faults(), "command 0xD6 is not one of this controller's");
}

Test(oled, an_sh1107_scans_columns)
{
    plug("sh1107-64x128", (glcd_model_options){0});
    COMMANDS(0xAF);
    put_one_pixel(16, 15, 35);
    cr_assert(glass()->pixels[121][3]);
    COMMANDS(0xD3, 0x60);
    cr_assert(glass()->pixels[121][35]);
    COMMANDS(0xDC, 0x05);
    cr_assert(glass()->pixels[121][30]);
    COMMANDS(0xA1, 0xC8);
    cr_assert(glass()->pixels[6][33]);
    COMMANDS(0xA8, 0x3F);
    cr_assert(glcd_glass_is_blank(glass()), "half the scan needs another offset when flipped");
}

Test(oled, control_bytes_and_split_commands)
{
    start("ssd1306");
    cr_assert(TRANSFER(0x3C, 0x80, 0x01, 0xC0, 0x01, 0x80, 0x81));
    COMMANDS(0x12);
    assert_text(art(0, 0, 3, 1), ".#.");
    cr_assert_eq(glass()->brightness, 0x12);
    cr_assert_not(TRANSFER(0x3D, 0x00, 0xAE));
    glcd_model_check_i2c_clock(model, now, 2500);
    glcd_model_check_i2c_clock(model, now, 2000);
    assert_text(faults(), "I2C clock of 500 kHz, takes 400 at most");
}

Test(oled, spi_follows_cs_and_dc)
{
    start("sh1106");
    set(CS1 | RS);
    glcd_model_spi_write(model, now, 0x01);
    glcd_model_check_spi_clock(model, now, 125);
    set(0);
    glcd_model_spi_write(model, now, 0x03);
    set(RS);
    glcd_model_spi_write(model, now, 0x01);
    assert_text(art(0, 0, 3, 1), ".#.");
    glcd_model_check_spi_clock(model, now, 250);
    glcd_model_check_spi_clock(model, now, 200);
    assert_text(faults(), "SPI clock of 5000 kHz, takes 4000 at most");
}

Test(oled, reset_restores_the_modes)
{
    start("ssd1306");
    glcd_model_set_lines(model, now, 0, 0);
    glcd_model_spi_write(model, now, 0xAF);
    assert_text(faults(), "access dropped: RST is low");
    glcd_model_set_lines(model, now += 2999, RST, 0);
    assert_text(faults(), "RST low for 2999 ns, needs 3000");
    const glcd_oled_chip *chip = glcd_model_oled(model);
    cr_assert(!chip->on && !chip->charge_pump && !chip->segment_remap && !chip->com_reversed);
}

Test(oled, zoom_and_a_scroll_below_fixed_rows)
{
    start("ssd1306");
    DATA(0x09);
    COMMANDS(0xD6, 0x01);
    assert_text(art(0, 0, 1, 8), "# # . . . . # #");
    COMMANDS(0xD6, 0x00, 0xA3, 2, 62, 0x29, 0x00, 7, 0x07, 7, 1, 0x2F);
    now += GLCD_MS(20);
    assert_text(art(0, 0, 1, 4), "# . # .");
}

Test(oled, rows_past_the_multiplex_ratio_stay_dark)
{
    start("ssd1306");
    COMMANDS(0xA5, 0xA8, 0x1F);
    assert_text(art(0, 30, 1, 4), ". . # #");
}

static uint8_t read_after(uint8_t control)
{
    cr_assert(TRANSFER(0x3C, control));
    cr_assert(glcd_model_i2c_start(model, now, 0x3C, true));
    uint8_t byte = glcd_model_i2c_read(model, now);
    glcd_model_i2c_stop(model, now);
    return byte;
}

Test(oled, an_sh1106_reads_modifies_and_writes)
{
    start("sh1106");
    DATA(0x01);
    COMMANDS(0x02, 0xE0);
    read_after(0x40);
    uint8_t byte = read_after(0x40);
    DATA(byte | 0x04);
    COMMANDS(0xEE);
    assert_text(art(0, 0, 2, 3), "#. .. #.");
    cr_assert_eq(glcd_model_oled(model)->column, 2);

    cr_assert_eq(read_after(0x00), 0x00);
    COMMANDS(0xAE);
    cr_assert_eq(read_after(0x00), 0x40);
    assert_text(diagnosis(), "the panel is switched off");
}
