/* The objects that take LiquidCrystal's calls. */
#include "board.h"

#include <GlcdLiquidCrystal.h>
#include <GlcdLiquidCrystal_I2C.h>
#include <glcdkit/arduino_print.h>
#include <glcdkit/fonts.h>
#include <support/random.h>

extern "C" {
#include <models/wires.h>
}

TestSuite(liquid, .fini = board_stop);

static const uint8_t bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};
static GlcdLiquidCrystal lcd(PIN_RS, PIN_E, 4, 5, 6, 7);

static void start()
{
    board_start("hd44780-16x2");
    cr_assert(lcd.begin(16, 2));
}

static void expect_it_prints(GlcdCharacters &any)
{
    any.print(F("21°"));
    any.println(String("C"));
    any.print(-1.5, 1);
    expect_text("21\337C|-1.5");
    cr_assert(board.longest_stretch < GLCD_MS(6));
}

Test(liquid, objects_from_temporaries_and_wired_by_init)
{
    GlcdLiquidCrystal two[] = {GlcdLiquidCrystal(PIN_RS, PIN_E, 4, 5, 6, 7),
                               GlcdLiquidCrystal(0, 1, 2, 3, 4, 5)};
    board_start("hd44780-16x2");
    cr_assert(two[0].begin(16, 2));
    expect_it_prints(two[0]);
    board_start("hd44780-16x2");
    cr_assert(two[1].init(true, PIN_RS, 255, PIN_E, 4, 5, 6, 7, 0, 0, 0, 0) && two[1].begin(16, 2));
    two[1].command(LCD_SETDDRAMADDR | 0x42);
    two[1].print("x");
    expect_text("|  x");
}

Test(liquid, a_backpack_is_found_whatever_code_tells_of_no_answer)
{
    for (int code : {1, 2, 3}) {
        board_start_backpack(0x3F);
        Wire.no_answer = (uint8_t)code;
        GlcdLiquidCrystal_I2C any = GlcdLiquidCrystal_I2C(0, 16, 2);
        cr_assert(any.oled_init() && any.address() == 0x3F);
        expect_it_prints(any);
    }
}

Test(liquid, the_pin_of_the_backlight_may_be_named_before_or_after_begin)
{
    for (bool is_early : {true, false}) {
        board_start_backpack(0x27);
        GlcdLiquidCrystal_I2C any(0x27, 2, 1, 0, 4, 5, 6, 7);
        cr_assert(is_early || any.begin(16, 2));
        any.setBacklightPin(3, POSITIVE);
        cr_assert(!is_early || any.begin(16, 2));
        for (uint8_t level : {HIGH, LOW, HIGH}) {
            any.setBacklight(level);
            static glcd_glass glass;
            glcd_model_glass(board.model, board.now, &glass);
            cr_assert((glass.brightness != 0) == level);
        }
    }
}

Test(liquid, each_constructor)
{
    GlcdLiquidCrystal with_rw(PIN_RS, PIN_RW, PIN_E, 4, 5, 6, 7);
    GlcdLiquidCrystal wide(PIN_RS, PIN_E, 0, 1, 2, 3, 4, 5, 6, 7);
    GlcdLiquidCrystal wide_with_rw(PIN_RS, PIN_RW, PIN_E, 0, 1, 2, 3, 4, 5, 6, 7);
    for (GlcdLiquidCrystal *each : {&lcd, &with_rw, &wide, &wide_with_rw}) {
        board_start("hd44780-16x2");
        each->print("before begin() this goes nowhere");
        each->setCursor(3, 1);
        cr_assert(each->getWriteError() == GLCD_BAD_SETUP && each->begin(16, 2));
        expect_it_prints(*each);
    }
    board_start("hd44780-40x4");
    cr_assert(!lcd.begin(40, 4));
    lcd.setSecondEnablePin(PIN_E2);
    cr_assert(lcd.begin(40, 4));
    lcd.setCursor(1, 9);
    lcd.print("last");
    expect_text("||| last");
}

static void start_backpack(glcd_model_backpack kind, uint8_t address)
{
    glcd_model_options options = {};
    options.backpack = kind;
    options.address = address;
    board_start("hd44780-16x2", options);
}

static int brightness()
{
    static glcd_glass glass;
    glcd_model_glass(board.model, board.now, &glass);
    return glass.brightness;
}

Test(liquid, each_constructor_of_a_backpack)
{
    start_backpack(GLCD_MODEL_BACKPACK_COMMON, 0x27);
    GlcdLiquidCrystal_I2C usual(0x27, 16, 2), missing(0x3F, 16, 2);
    cr_assert(!missing.init() && missing.status() == GLCD_NO_ANSWER);
    cr_assert(missing.print("lost") == 0 && missing.getWriteError() == GLCD_NO_ANSWER);
    cr_assert(usual.init());
    expect_it_prints(usual);
    usual.noBacklight();
    cr_assert(brightness() == 0 && !usual.getBacklight());
    usual.backlight();
    cr_assert(brightness() == 255);

    start_backpack(GLCD_MODEL_BACKPACK_MJKDZ, 0x20);
    GlcdLiquidCrystal_I2C wired(0x20, 4, 5, 6, 0, 1, 2, 3, 7, NEGATIVE);
    cr_assert(wired.begin(16, 2) && brightness() == 255);
    expect_it_prints(wired);

    start_backpack(GLCD_MODEL_BACKPACK_COMMON, 0x3F);
    Wire.has_panel = false;
    GlcdLiquidCrystal_I2C second(Wire1);
    cr_assert(second.begin() && second.address() == 0x3F);
    expect_it_prints(second);
}

Test(liquid, codes_of_the_rom_show_at_once)
{
    start();
    lcd.write(0xDF);
    expect_text("\xDF|");
    lcd.print((char)0xE4);
    lcd.write(uint8_t(0xF4));
    expect_text("\xDF\xE4\xF4|");
    lcd.print("~\xDF");
    expect_text("\xDF\xE4\xF4~\xDF|");
    lcd.clear();
    lcd.print(F("\xDF"
                "C\xE4s\xE1"));
    expect_text("\xDF"
                "C\xE4s\xE1|");
    lcd.clear();
    lcd.write(0);
    lcd.write('\n');
    lcd.print("é\xB0\xFF");
    expect_text("0\n\xC3\xA9\xB0\xFF|");
    lcd.clear();
    lcd.noUtf8();
    lcd.print("\xC2\xB0");
    lcd.utf8();
    lcd.print("\xC2\xB0");
    expect_text("\xC2\xB0\xDF|");
}

Test(liquid, pasted_text_and_letters_from_a_font)
{
    static uint8_t copy[GLCD_CHARS_COPY_BYTES(16, 2)];
    board_start("hd44780-16x2");
    cr_assert(lcd.begin(glcd_hd44780_options(), copy, sizeof copy));
    glcd_chars_set_font(lcd, &glcd_font_5x7_latin);
    glcd_chars_set_look_alikes(lcd, true);
    lcd.print(F("\uFEFFa\tb\u00A0e\u0301→\r\né СТОК"));
    expect_text("a b e\x7E|7 CTOK");
}

Test(liquid, nothing_that_print_holds_crosses_a_move_or_a_clear)
{
    start();
    glcd_chars_printer printer(lcd);
    Print *const streams[] = {&lcd, &printer};
    for (Print *out : streams) {
        out->write(0xDF);
        lcd.clear();
        out->print("20");
        out->write(0xDF);
        glcd_chars_go_to(lcd, 0, 1);
        out->print("on");
        out->write(0xDF);
        lcd.setCursor(5, 1);
        out->print(F("1\u2009°\u200B"));
        expect_text(out == &lcd ? "20\xDF|on\xDF  1 \xDF" : "20?|on?  1 \xDF");
    }
}

Test(liquid, a_glyph_from_before_begin_and_rows_that_are_moved)
{
    board_start("hd44780-20x4");
    lcd.createChar(9, bell);
    cr_assert(lcd.begin(16, 4));
    lcd.setRowOffsets(0x00, 0x40, 0x14, 0x54);
    lcd.setCursor(0, 3);
    lcd.write(1);
    expect_text("|||1");
    cr_assert(memcmp(&glcd_model_hd44780(board.model, 0)->cgram[8], bell, 8) == 0);
}

/* ---- Against a second controller, which gets the plain command for each call ---- */

static glcd_wires wires;
static uint8_t control, entry;

static void send(uint8_t byte, uint8_t access = 0)
{
    glcd_hd44780_bus bus = glcd_wires_hd44780(&wires);
    wires.now += GLCD_MS(20);
    bus.write(bus.context, access | GLCD_HD44780_E, byte, 0);
}

static void send_mode(uint8_t *mode, int mask, bool on)
{
    send(*mode = (uint8_t)(on ? *mode | mask : *mode & ~mask));
}

static void random_call(uint32_t *seed, uint8_t columns, uint8_t rows)
{
    const uint8_t starts[] = {0, 0x40, columns, (uint8_t)(0x40 + columns)};
    int choice = random_between(seed, 0, 24);
    bool on = random_between(seed, 0, 1);
    uint8_t code = (uint8_t)random_between(seed, 0, 255);
    switch (choice) {
    case 0:
        on ? lcd.clear() : lcd.command(0x01);
        send(0x01), send(entry);
        return;
    case 1:
        on ? lcd.home() : lcd.command(0x02);
        return send(0x02);
    case 2:
        on ? lcd.cursor() : lcd.noCursor();
        return send_mode(&control, 2, on);
    case 3:
        on ? lcd.blink() : lcd.noBlink();
        return send_mode(&control, 1, on);
    case 4:
        on ? lcd.display() : lcd.noDisplay();
        return send_mode(&control, 4, on);
    case 5:
        lcd.command(control = 0x08 | code % 8);
        return send(control);
    case 6:
        on ? lcd.scrollDisplayLeft() : lcd.command(0x1C);
        return send(on ? 0x18 : 0x1C);
    case 7:
        on ? lcd.autoscroll() : lcd.noAutoscroll();
        return send_mode(&entry, 1, on);
    case 8:
        on = on || rows > 2;
        on ? lcd.leftToRight() : lcd.rightToLeft();
        send_mode(&entry, 2, on);
        break;
    case 9:
        lcd.createChar(code % 8, bell);
        send(0x06), send((uint8_t)(0x40 | code % 8 * 8));
        for (uint8_t dots : bell) {
            send(dots, GLCD_HD44780_RS);
        }
        send(entry);
        break;
    case 10:
        lcd.command(entry = 0x06), send(entry);
        lcd.command(0x40 | code % 64), send(0x40 | code % 64);
        for (uint8_t dots = 1; dots < 4; dots++) {
            lcd.write(dots), send(dots, GLCD_HD44780_RS);
        }
        break;
    case 11:
    case 12:
        break;
    default:
        for (int count = on ? 1 : choice; count > 0; count--, code++) {
            lcd.write(code), send(code, GLCD_HD44780_RS);
        }
        return;
    }
    uint8_t row = (uint8_t)random_between(seed, 0, (int16_t)(rows - 1));
    uint8_t column = (uint8_t)random_between(seed, 0, row < 2 ? 39 : 19);
    uint8_t address = (uint8_t)(0x80 | (starts[row] + column));
    on ? lcd.setCursor(column, row) : lcd.command(address);
    send(address);
}

Test(liquid, random_calls_do_what_their_commands_do)
{
    static const struct {
        const char *name;
        uint8_t columns, rows;
    } panels[] = {{"hd44780-16x2", 16, 2}, {"hd44780-20x4", 20, 4}, {"hd44780-16x1-linear", 16, 1}};
    uint32_t seed = 1602;
    for (const auto &panel : panels) {
        board_start(panel.name);
        cr_assert(lcd.begin(panel.columns, panel.rows));
        wires = {board_make_panel(panel.name), 0};
        for (int command : {0x30, 0x30, 0x30, panel.rows > 1 ? 0x38 : 0x30, 0x01}) {
            send((uint8_t)command);
        }
        send(control = 0x0C), send(entry = 0x06);
        for (int call = 0; call < 1000; call++) {
            random_call(&seed, panel.columns, panel.rows);
            const glcd_hd44780_chip *ours = glcd_model_hd44780(board.model, 0);
            const glcd_hd44780_chip *plain = glcd_model_hd44780(wires.model, 0);
            cr_assert(memcmp(ours->ddram, plain->ddram, sizeof ours->ddram) == 0 &&
                          memcmp(ours->cgram, plain->cgram, sizeof ours->cgram) == 0 &&
                          ours->shift == plain->shift && ours->on == plain->on &&
                          ours->cursor == plain->cursor && ours->blink == plain->blink,
                      "%s, call %d", panel.name, call);
        }
        glcd_model_free(wires.model);
    }
}
