/* The objects that take the calls of Adafruit_SSD1306 and Adafruit GFX. */
#include "board.h"

#include <GlcdAdafruit_SSD1306.h>
#include <GlcdApp.h>
#include <GlcdKs0108.h>
#include <GlcdSt7920.h>

#include "gfx_calls.h"

TestSuite(gfx, .fini = board_stop);

static GlcdAdafruit_SSD1306 oled = GlcdAdafruit_SSD1306(128, 64, &Wire, -1);

static void start()
{
    board_start("ssd1306");
    cr_assert(oled.begin(SSD1306_SWITCHCAPVCC, 0x3C) && oled.status() == GLCD_OK);
}

/* The digests are those that Adafruit GFX itself gives for the same calls. */
Test(gfx, calls_give_the_pixels_and_results_of_adafruit_gfx)
{
    static const uint32_t expected[KINDS_OF_CALL] = {
        0xB3562A2D, 0xFBBE2BA3, 0x9B0836EA, 0x78AEB47D, 0x48FF405C, 0x18089333, 0x06E46778,
        0x376402A9, 0xF8D139A8, 0x129E8036, 0x21DCB595, 0x15360331, 0x80F5C03B, 0xF506ECCA,
        0x78F5F3A8, 0x16157B12, 0xF0523CE1, 0xEE5DD563, 0x960B1D62, 0xC3FF4D28};
    start();
    for (int kind = 0; kind < KINDS_OF_CALL; kind++) {
        cr_expect(digest_of(oled, kind) == expected[kind], "kind %d", kind);
    }
}

static void draw_expected(glcd_surface *s, void *)
{
    glcd_fill_rect(s, 0, 0, 40, 12);
    glcd_text_style style = {};
    style.font = &glcd_font_5x7;
    style.mode = GLCD_TEXT_OPAQUE;
    glcd_styled_text(s, 2, 2, &style, GLCD_STR("21°"));
    style.scale = 2;
    glcd_styled_text(s, (int16_t)(glcd_width(s) - 13), 2, &style, GLCD_STR("°"));
    glcd_styled_text(s, 0, 18, &style, GLCD_STR("C"));
}

template <class Gfx> static void expect_it_draws(Gfx &gfx)
{
    gfx.setCursor(2, 2);
    gfx.clearDisplay();
    gfx.fillRect(0, 0, 40, 12, WHITE);
    gfx.setTextColor(WHITE, BLACK);
    gfx.print(21);
    gfx.write(247);
    gfx.cp437();
    gfx.setTextSize(2);
    gfx.setCursor((int16_t)(gfx.width() - 13), 2);
    gfx.print(F("\370C"));
    gfx.display();
    expect_picture(draw_expected);
}

Test(gfx, each_constructor_and_other_panels)
{
    start();
    expect_it_draws(oled);

    board_start("ssd1306-128x32");
    static GlcdAdafruit_SSD1306 old(PIN_RST);
    cr_assert(old.height() == 32 && old.begin());
    expect_it_draws(old);

    board_start("ssd1306");
    static GlcdAdafruit_SSD1306 on_unit(128, 64, &SPI, PIN_RS, -1, PIN_CS1);
    cr_assert(on_unit.begin(SSD1306_SWITCHCAPVCC, 0xFF));
    expect_it_draws(on_unit);

    board_start("ssd1306-64x48");
    static GlcdAdafruit_SSD1306 on_pins(64, 48, PIN_DATA, PIN_CLOCK, PIN_RS, -1, PIN_CS1);
    cr_assert(on_pins.begin());
    expect_it_draws(on_pins);

    board_start("st7920");
    static GlcdGfx<GlcdSt7920> serial(SPI, PIN_CS1);
    cr_assert(serial.begin());
    expect_it_draws(serial);

    board_start("ks0108");
    static GlcdGfx<GlcdKs0108> lcd({0, 1, 2, 3, 4, 5, 6, 7}, PIN_RS, PIN_E, PIN_CS1, PIN_CS2);
    cr_assert(lcd.begin());
    expect_it_draws(lcd);
    lcd.invertDisplay(true);
    expect_picture([](glcd_surface *s, void *) {
        draw_expected(s, nullptr);
        glcd_invert_rect(s, 0, 0, 128, 64);
    });
    cr_assert(lcd.getPixel(0, 0) && !lcd.getPixel(0, 63));
}

Test(gfx, only_a_wrong_set_up_fails_to_begin)
{
    board_start("ssd1306");
    static GlcdAdafruit_SSD1306 odd(100, 64), low(128, 20);
    odd.fillCircle(5, 5, 5, WHITE);
    odd.clearDisplay();
    odd.dim(true);
    odd.display();
    cr_assert(!odd.begin() && !low.begin());
    Wire.has_panel = false;
    cr_assert(oled.begin(SSD1306_SWITCHCAPVCC, 0x3C) && oled.status() == GLCD_NO_ANSWER);
    Wire.has_panel = true;
    expect_it_draws(oled);
}

Test(gfx, commands_outlast_the_next_frame)
{
    start();
    const glcd_oled_chip *chip = glcd_model_oled(board.model);
    oled.ssd1306_command(SSD1306_SETCONTRAST);
    oled.ssd1306_command(9);
    oled.invertDisplay(true);
    oled.display();
    cr_assert(chip->contrast == 9 && chip->inverted);
    oled.dim(true);
    cr_assert(chip->contrast == 0);
    oled.dim(false);
    cr_assert(chip->contrast == GLCD_SSD1306_DEFAULT_CONTRAST);
    oled.startscrollleft(0, 7);
    cr_assert(chip->scroll.active);
    oled.stopscroll();
    cr_assert(!chip->scroll.active);
    oled.startscrolldiagright(0, 7);
    cr_assert(chip->scroll.active);
}

Test(gfx, an_application_runs_on_it)
{
    start();
    static GlcdApp app;
    app.begin(oled, [](glcd_surface *, void *) { oled.fillCircle(64, 32, 20, WHITE); });
    for (int step = 0; step < 20; step++) {
        cr_assert(app.run({1, GLCD_BUTTON_NONE, 0}));
    }
    expect_picture([](glcd_surface *s, void *) { glcd_fill_circle(s, 64, 32, 20); });
}
