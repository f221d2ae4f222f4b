/* Each object, on each of its portable buses. */
#include "board.h"

#include <GlcdHd44780.h>
#include <GlcdKs0108.h>
#include <GlcdPcd8544.h>
#include <GlcdSsd1306.h>
#include <GlcdSt7565.h>
#include <GlcdSt7920.h>
#include <glcdkit/arduino_wire.h>

TestSuite(panels, .fini = board_stop);

static const glcd_private::data_pins DATA_PINS = {0, 1, 2, 3, 4, 5, 6, 7};

static void draw_shapes(glcd_surface *s)
{
    glcd_rect(s, 0, 0, glcd_width(s), glcd_height(s));
    glcd_line(s, 0, glcd_height(s), glcd_width(s), 0);
}

static void draw_expected(glcd_surface *s, void *)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "5 µs");
    glcd_text(s, 3, 9, &glcd_font_tiny, "21.5");
    draw_shapes(s);
}

static void draw_on(GlcdPanel &panel)
{
    panel.print(5);
    panel.print(F(" µ"));
    panel.println(String("s"));
    panel.setFont(&glcd_font_tiny);
    panel.setCursor(3, 9);
    panel.print(21.5, 1);
    draw_shapes(panel);
}

static void expect_it_renders(GlcdPanel &panel)
{
    cr_assert(panel.render([&] { draw_on(panel); }), "status %d", panel.status());
    expect_picture(draw_expected);
    cr_assert(board.longest_stretch < GLCD_MS(6), "no yield for %llu ns",
              (unsigned long long)board.longest_stretch);
}

/* A panel stays in the list of reset lines, so each is static. */
#define RENDERS(name, Type, wiring, settings)                                                      \
    do {                                                                                           \
        board_start(name);                                                                         \
        static Type panel wiring;                                                                  \
        cr_assert(panel.begin settings, "%s: status %d", name, panel.status());                    \
        expect_it_renders(panel);                                                                  \
    } while (0)

typedef GlcdWithBuffer<GlcdSsd1306, 128> OledStrip;
typedef GlcdWithBuffer<GlcdKs0108, 192> Ks0108Strip;

Test(panels, oleds_on_wire)
{
    RENDERS("ssd1306", GlcdSsd1306, (Wire), ());
    RENDERS("ssd1306", OledStrip, (Wire, 100), (0x3C));
    RENDERS("sh1106", OledStrip, (Wire), (GLCD_OLED_SH1106));
    RENDERS("ssd1306-128x32", OledStrip, (Wire), (GLCD_OLED_128X32, 0x3C));
    RENDERS("ssd1306-72x40", GlcdSsd1306, (Wire), (glcd_ssd1306_72x40));
    RENDERS("ssd1306-96x16", GlcdSsd1306, (Wire), (glcd_ssd1306_96x16));
    RENDERS("sh1107", GlcdSsd1306, (Wire), (glcd_sh1107_128x128));
    cr_assert(Wire.clock == 100000 && Wire.timeout_us > 150000, "a sensor may take 150 ms");
}

Test(panels, a_second_wire_keeps_its_clock)
{
    Wire.has_panel = false;
    Wire1.begin();
    Wire1.setClock(50000);
    RENDERS("ssd1306", GlcdSsd1306, (Wire1), ());
    static glcd_wire_bus i2c(Wire1, 400);
    RENDERS("ssd1306", GlcdSsd1306, (i2c), ());
    cr_assert(Wire1.clock == 50000 && !Wire.is_begun);
}

Test(panels, the_clock_of_wire_changes_twice_for_a_frame_or_a_step)
{
    board_start("ssd1306");
    static GlcdSsd1306 oled = GlcdSsd1306(Wire);
    cr_assert(oled.begin() && oled.show());
    Wire.clock_changes = 0;
    cr_assert(oled.show() && oled.render(draw_expected));
    cr_assert(glcd_render_area(oled, {0, 0, 100, 30}, draw_expected, nullptr) == GLCD_OK);
    cr_assert(Wire.clock_changes == 6 && Wire.clock == 100000);
    while (glcd_render_step(oled, draw_expected, nullptr, 512) == GLCD_MORE) {
        cr_assert(Wire.clock == 100000);
    }
    cr_assert(Wire.clock_changes == 10);

    Wire1.begin();
    Wire1.setClock(400000);
    RENDERS("ssd1306", GlcdSsd1306, (Wire1), ());
    cr_assert(Wire1.clock_changes == 1);
}

Test(panels, a_backpack_is_safe_on_a_core_that_rounds_its_clock_up)
{
    Wire.has_two_clocks = true;
    static glcd_wire_bus i2c = glcd_wire_bus(200);
    glcd_model_options options = {};
    options.backpack = GLCD_MODEL_BACKPACK_COMMON;
    options.i2c_khz = 400;
    board_start("hd44780-16x2", options);
    static GlcdHd44780 lcd(i2c);
    cr_assert(lcd.begin() && lcd.render([] { lcd.print("in time"); }) && i2c.khz >= 400);
    expect_text("in time|");
}

Test(panels, panels_on_spi)
{
    RENDERS("ssd1306", GlcdSsd1306, (SPI, PIN_CS1, PIN_RS), ());
    RENDERS("sh1106", OledStrip, (SPI1, PIN_CS1, PIN_RS, -1), (GLCD_OLED_SH1106));
    RENDERS("ssd1306", OledStrip, (PIN_CLOCK, PIN_DATA, PIN_CS1, PIN_RS), ());
    RENDERS("st7565", GlcdSt7565, (SPI, PIN_CS1, PIN_RS), (glcd_st7565_dogm128));
    RENDERS("uc1701", GlcdSt7565, (PIN_CLOCK, PIN_DATA, PIN_CS1, PIN_RS, PIN_RST),
            (glcd_uc1701_mini12864));
}

Test(panels, oleds_on_both_kinds_of_bus)
{
    RENDERS("ssd1306", GlcdSsd1306, (SPI, PIN_CS1, PIN_RS), ());
    RENDERS("ssd1306", GlcdSsd1306, (Wire), ());
    RENDERS("ssd1306", OledStrip, (SPI, PIN_CS1, PIN_RS), ());
}

Test(panels, a_pcd8544_on_spi)
{
    RENDERS("pcd8544", GlcdPcd8544, (SPI1, PIN_CS1, PIN_RS, PIN_RST), ());
    cr_assert(SPI1.is_begun && !SPI.is_begun);
}

Test(panels, a_pcd8544_on_pins)
{
    RENDERS("pcd8544", GlcdPcd8544, (PIN_CLOCK, PIN_DATA, PIN_CS1, PIN_RS, PIN_RST), (60));
}

Test(panels, an_st7920_on_each_bus)
{
    RENDERS("st7920", GlcdSt7920, (PIN_CLOCK, PIN_DATA, PIN_CS1, PIN_RST), ());
    RENDERS("st7920", GlcdSt7920, (SPI, PIN_CS1), ());
    RENDERS("st7920", GlcdSt7920, (PIN_RS, PIN_E, 4, 5, 6, 7), ());
    RENDERS("st7920", GlcdSt7920, (DATA_PINS, PIN_RS, PIN_E), ());
}

Test(panels, an_st7920_as_slow_as_its_datasheet)
{
    glcd_model_options slow = {};
    slow.busy_ns = GLCD_US(72);
    board_start("st7920", slow);
    static GlcdSt7920 lcd(SPI, PIN_CS1);
    cr_assert(lcd.begin(GLCD_ST7920_SLOWEST_US));
    expect_it_renders(lcd);
}

Test(panels, ks0108_modules)
{
    RENDERS("ks0108", GlcdKs0108,
            (DATA_PINS, PIN_RS, PIN_E, PIN_CS1, PIN_CS2, GLCD_NOT_WIRED, PIN_RST), ());
    RENDERS("ks0108-192x64", Ks0108Strip, (DATA_PINS, PIN_RS, PIN_E, PIN_CS1, PIN_CS2, PIN_CS3),
            (GLCD_KS0108_ACTIVE_HIGH, 192));
    static GlcdKs0108 lacking(DATA_PINS, PIN_RS, PIN_E, PIN_CS1, GLCD_NOT_WIRED);
    cr_assert(!lacking.begin() && lacking.status() == GLCD_BAD_SETUP);
}

Test(panels, two_oleds_share_a_reset_line)
{
    board_start("ssd1306");
    board.second = board_make_panel("ssd1306");
    static GlcdSsd1306 left(SPI, PIN_CS1, PIN_RS, PIN_RST), right(SPI, PIN_CS2, PIN_RS, PIN_RST);
    cr_assert(left.begin() && right.begin());
    cr_assert(right.render(draw_expected));
    expect_it_renders(left);
    cr_assert(left.begin());
    expect_picture(draw_expected, board.second);
}

Test(panels, print_has_a_size_a_background_and_wrapping)
{
    board_start("ssd1306");
    static OledStrip oled(Wire);
    cr_assert(oled.begin() && oled.render([] {
        glcd_fill_rect(oled, 0, 0, 128, 20);
        oled.print("a");
        oled.setFont(&glcd_font_5x7_latin);
        oled.setTextSize(2);
        oled.setTextMode(GLCD_TEXT_OPAQUE);
        oled.setTextWrap(true);
        oled.setCursor(92, 4);
        oled.print("5°€µ\nx");
    }));
    expect_picture([](glcd_surface *s, void *) {
        glcd_fill_rect(s, 0, 0, 128, 20);
        glcd_text_style style = {};
        style.font = &glcd_font_5x7_latin;
        style.mode = GLCD_TEXT_OPAQUE;
        style.scale = 2;
        glcd_styled_text(s, 92, 4, &style, GLCD_STR("5°€"));
        glcd_styled_text(s, 92, 20, &style, GLCD_STR("µ"));
        glcd_styled_text(s, 92, 36, &style, GLCD_STR("x"));
    });
}

Test(panels, a_kept_frame)
{
    board_start("ssd1306");
    static GlcdSsd1306 oled(Wire);
    oled.print("before begin() this goes nowhere");
    cr_assert(!oled.show() && !oled.render(draw_expected) && oled.width() == 0);
    cr_assert(oled.begin());
    glcd_fill_rect(oled, 5, 5, 40, 40);
    oled.write(0xC2);
    oled.clear();
    draw_on(oled);
    cr_assert(oled.show());
    expect_picture(draw_expected);
    cr_assert(glcd_ssd1306_set_contrast(oled, 10) == GLCD_OK);
    cr_assert(glcd_set_orientation(oled, GLCD_ROTATE_180, GLCD_MIRROR_NONE) == GLCD_OK);
    cr_assert(!oled.show() && oled.status() == GLCD_BAD_SETUP);
}

Test(panels, a_buffer_that_is_too_small_says_so)
{
    board_start("sh1107");
    static GlcdSsd1306 oled(Wire);
    cr_assert(oled.begin(glcd_sh1107_128x128));
    draw_on(oled);
    cr_assert(!oled.show() && oled.status() == GLCD_BAD_SETUP);
    static GlcdWithBuffer<GlcdSsd1306, 100> narrow(Wire);
    cr_assert(!narrow.begin() && narrow.status() == GLCD_BAD_SETUP);
    static GlcdWithBuffer<GlcdSsd1306, 128, 128> few_checksums(Wire);
    cr_assert(!few_checksums.begin(glcd_sh1107_128x128));
}

Test(panels, checksums_send_little_of_a_frame_that_stays)
{
    board_start("ssd1306");
    static GlcdWithBuffer<GlcdSsd1306, 128, 128> oled(Wire);
    cr_assert(oled.begin());
    draw_on(oled); /* there is no frame to take this */
    oled.setFont(&glcd_font_5x7);
    expect_it_renders(oled);
    unsigned long before = glcd_model_count(board.model).data_writes;
    cr_assert(oled.render(draw_expected));
    cr_assert(glcd_model_count(board.model).data_writes - before == GLCD_CHECKSUM_COLUMNS);
}

Test(panels, failures_of_wire_are_named_and_pass)
{
    board_start("ssd1306");
    static GlcdSsd1306 oled(Wire);
    Wire.has_panel = false;
    cr_assert(!oled.begin() && oled.status() == GLCD_NO_ANSWER);
    Wire.has_panel = Wire.is_stuck = true;
    cr_assert(!oled.show() && oled.status() == GLCD_TIMEOUT);
    Wire.is_stuck = false;
    draw_on(oled);
    cr_assert(oled.show());
    expect_picture(draw_expected);
}

static void expect_cells(GlcdPanel &lcd, const char *expected)
{
    cr_assert(lcd.render([&] {
        lcd.println(F("21°C"));
        lcd.setCursor(6, (int16_t)(lcd.height() - 8));
        lcd.print("last");
        glcd_pixel(lcd, 32, 3);
    }));
    expect_text(expected);
}

Test(panels, a_character_panel_as_a_surface)
{
    board_start("hd44780-16x2");
    static GlcdHd44780 on_pins(PIN_RS, PIN_E, 4, 5, 6, 7);
    cr_assert(on_pins.begin(16, 2));
    expect_cells(on_pins, "21\337C 0| last");

    board_start("hd44780-40x4");
    static GlcdWithBuffer<GlcdHd44780, GLCD_HD44780_STRIP_BYTES(40, 4)> wide(DATA_PINS, PIN_RS,
                                                                             PIN_E, PIN_E2);
    cr_assert(wide.begin(40, 4));
    expect_cells(wide, "21\337C 0||| last");

    glcd_model_options options = {};
    options.backpack = GLCD_MODEL_BACKPACK_MJKDZ;
    options.address = 0x3F;
    board_start("hd44780-20x4", options);
    static GlcdHd44780 on_wire(Wire1, 0, GLCD_PCF8574_MJKDZ);
    cr_assert(on_wire.begin(20, 4));
    expect_cells(on_wire, "21\337C 0||| last");
    cr_assert(glcd_chars_set_backlight(on_wire, 0) == GLCD_OK);
}

Test(panels, lines_for_liquid_crystal_move_into_a_draw_function)
{
    static const uint8_t bell[8] = {4, 14, 14, 14, 31, 0, 4, 3};
    board_start("hd44780-16x2");
    static GlcdHd44780 lcd(PIN_RS, PIN_E, 4, 5, 6, 7);
    cr_assert(lcd.begin() && lcd.render([] {
        GlcdCellPrinter out(lcd);
        out.createChar(0, bell);
        out.setCursor(2, 0);
        out.write(0);
        out.write(uint8_t(1));
        out.print((char)223);
        out.println(F("C\10"));
        out.print("5 µs\xFF\x7E\x7F");
    }));
    expect_text("  0 \337C0|5 \344s\377\176\177");
    cr_assert(memcmp(glcd_model_hd44780(board.model, 0)->cgram, bell, sizeof bell) == 0);
}
