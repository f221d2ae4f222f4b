/*
 * Text on a character LCD, with the constructors and calls of LiquidCrystal. To move a sketch over,
 * put "Glcd" in front of that name, in its include and in its declaration.
 *
 *     GlcdLiquidCrystal lcd(rs, e, d4, d5, d6, d7);
 *     lcd.begin(16, 2);
 *     lcd.print("21°C");
 *
 * print() takes UTF-8 and line ends. Any other byte, and a character that the panel lacks, goes to
 * the panel as it is, and so does all that write(code) gets: "\xDF" is still the degree sign.
 *
 * Pass the object to any C call that takes a glcd_chars: glcd_chars_clear_to_end(lcd).
 */
#ifndef GLCDKIT_ARDUINO_LIQUID_CRYSTAL_H
#define GLCDKIT_ARDUINO_LIQUID_CRYSTAL_H

#include <glcdkit/private/arduino_parallel.h>
#include <glcdkit/private/hd44780_liquid.h>

#ifndef LCD_5x8DOTS
#define LCD_5x8DOTS 0x00
#define LCD_5x10DOTS 0x04
#endif

/* For command(): the controller's commands, each followed by its bits. */
#ifndef LCD_CLEARDISPLAY
#define LCD_CLEARDISPLAY 0x01
#define LCD_RETURNHOME 0x02
#define LCD_ENTRYMODESET 0x04
#define LCD_ENTRYLEFT 0x02
#define LCD_ENTRYRIGHT 0x00
#define LCD_ENTRYSHIFTINCREMENT 0x01
#define LCD_ENTRYSHIFTDECREMENT 0x00
#define LCD_DISPLAYCONTROL 0x08
#define LCD_DISPLAYON 0x04
#define LCD_DISPLAYOFF 0x00
#define LCD_CURSORON 0x02
#define LCD_CURSOROFF 0x00
#define LCD_BLINKON 0x01
#define LCD_BLINKOFF 0x00
#define LCD_CURSORSHIFT 0x10
#define LCD_DISPLAYMOVE 0x08
#define LCD_CURSORMOVE 0x00
#define LCD_MOVERIGHT 0x04
#define LCD_MOVELEFT 0x00
#define LCD_FUNCTIONSET 0x20
#define LCD_8BITMODE 0x10
#define LCD_4BITMODE 0x00
#define LCD_2LINE 0x08
#define LCD_1LINE 0x00
#define LCD_SETCGRAMADDR 0x40
#define LCD_SETDDRAMADDR 0x80
#endif

/* A sketch's own write(code) is meant to hide the one that Print calls, which takes UTF-8. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverloaded-virtual"

namespace glcd_private
{

/* The side that Print sees, which passes a string in flash a byte at a time. */
class liquid_stream : public Print
{
  public:
    size_t write(uint8_t byte) override
    {
        return send(&byte, 1, GLCD_PRIVATE_SOME_TEXT);
    }

    size_t write(const uint8_t *bytes, size_t count) override
    {
        return send(bytes, count, GLCD_PRIVATE_TEXT);
    }

  protected:
    /* Until begin(), calls find a failed panel of one cell, and do nothing. */
    liquid_stream()
    {
        liquid.chars.status = GLCD_BAD_SETUP;
        liquid.chars.columns = liquid.chars.rows = 1;
    }

    size_t send(const uint8_t *bytes, size_t count, glcd_private_liquid_bytes kind)
    {
        glcd_status result = glcd_private_liquid_write(&liquid, bytes, count, kind);
        if (result != GLCD_OK) {
            setWriteError(result);
            return 0;
        }
        return count;
    }

    glcd_private_liquid liquid = {};
};

} // namespace glcd_private

/* The calls of GlcdLiquidCrystal and GlcdLiquidCrystal_I2C. Declare either outside any function. */
class GlcdCharacters : public glcd_private::liquid_stream, glcd_private::stays_put
{
  public:
    operator glcd_chars *()
    {
        return &liquid.chars;
    }

    /* One or two rows go on beyond the glass, as the controller's do, for scrolling into view. */
    bool begin(uint8_t columns, uint8_t rows, uint8_t dots = LCD_5x8DOTS)
    {
        glcd_hd44780_options options = {};
        options.columns = columns;
        options.rows = rows;
        options.linear = true;
        options.long_rows = rows <= 2;
        options.tall_font = rows == 1 && dots != LCD_5x8DOTS;
        return begin(options);
    }

    /* For another ROM or a slow controller. `copy` is as glcd_chars_init takes it. */
    bool begin(const glcd_hd44780_options &options, uint8_t *copy = nullptr, size_t size = 0)
    {
        liquid.glyph_entry = 0;
        return glcd_chars_init(*this, bus, &options, copy, size) == GLCD_OK;
    }

    /* After a failure, calls do nothing until begin() or glcd_chars_recover(lcd) succeeds. */
    glcd_status status() const
    {
        return liquid.chars.status;
    }

    void clear()
    {
        liquid.glyph_entry = 0;
        glcd_chars_clear(*this);
    }

    void home()
    {
        liquid.glyph_entry = 0;
        glcd_chars_home(*this);
    }

    void setCursor(uint8_t column, uint8_t row)
    {
        glcd_private_liquid_go_to(&liquid, column, row);
    }

    /* The addresses of the rows, until the next begin(). */
    void setRowOffsets(int row_0, int row_1, int row_2, int row_3)
    {
        const uint8_t starts[] = {(uint8_t)row_0, (uint8_t)row_1, (uint8_t)row_2, (uint8_t)row_3};
        __builtin_memcpy(liquid.chars.row_starts, starts, sizeof starts);
    }

    /* Text goes on at the cursor afterwards. */
    void createChar(uint8_t slot, const uint8_t rows[8])
    {
        define(slot, rows, false);
    }

    /* clang-format off */
    void display()            { glcd_chars_set_visible(*this, true); }
    void noDisplay()          { glcd_chars_set_visible(*this, false); }
    void cursor()             { change_cursor(GLCD_CURSOR_LINE, true); }
    void noCursor()           { change_cursor(GLCD_CURSOR_LINE, false); }
    void blink()              { change_cursor(GLCD_CURSOR_BLINK, true); }
    void noBlink()            { change_cursor(GLCD_CURSOR_BLINK, false); }
    void scrollDisplayLeft()  { glcd_chars_shift(*this, -1); }
    void scrollDisplayRight() { glcd_chars_shift(*this, 1); }
    void leftToRight()        { change_entry(GLCD_ENTRY_LEFTWARD, false); }
    void rightToLeft()        { change_entry(GLCD_ENTRY_LEFTWARD, true); }
    void autoscroll()         { change_entry(GLCD_ENTRY_RIGHTWARD_SHIFT, true); }
    void noAutoscroll()       { change_entry(GLCD_ENTRY_RIGHTWARD_SHIFT, false); }

    /* Strings of the ROM's own katakana can look like UTF-8. noUtf8() sends them as they are. */
    void utf8()               { liquid.codes_only = false; }
    void noUtf8()             { liquid.codes_only = true; }
    /* clang-format on */

    /* One of the controller's commands. */
    void command(uint8_t value)
    {
        glcd_private_liquid_command(&liquid, value);
    }

    /* One of the controller's codes, of any integer type. */
    template <class Code> auto write(Code code) -> decltype((size_t)(code | 0))
    {
        const uint8_t byte = (uint8_t)code;
        return send(&byte, 1, GLCD_PRIVATE_CODES);
    }

    size_t write(const char *text)
    {
        return Print::write(text);
    }

    template <class Byte> size_t write(const Byte *bytes, size_t count)
    {
        static_assert(sizeof(Byte) == 1, "write() takes bytes");
        return send(reinterpret_cast<const uint8_t *>(bytes), count, GLCD_PRIVATE_TEXT);
    }

    /* These two leave no last byte waiting for the rest of a character. */
    using Print::print;
    size_t print(char c)
    {
        return write(&c, 1);
    }

    size_t print(const __FlashStringHelper *text)
    {
        size_t count = Print::print(text);
        send(nullptr, 0, GLCD_PRIVATE_TEXT);
        return count;
    }

  protected:
    explicit GlcdCharacters(const glcd_hd44780_bus *wires) : bus(wires)
    {
    }

    /* The controller keeps its glyphs through a begin(), so some sketches define them before it. */
    void define(uint8_t slot, const uint8_t *rows, bool in_flash)
    {
        if (!liquid.chars.bus) {
            glcd_chars_init(*this, bus, nullptr, nullptr, 0);
        }
        (in_flash ? glcd_chars_define_flash_glyph : glcd_chars_define_glyph)(*this, slot % 8, rows);
    }

  private:
    const glcd_hd44780_bus *bus;

    void change_cursor(glcd_cursor part, bool on)
    {
        int others = liquid.chars.cursor & ~part;
        glcd_chars_set_cursor(*this, (glcd_cursor)(on ? others | part : others));
    }

    /* The controller's command has the bit for the direction the other way round. */
    void change_entry(glcd_entry part, bool on)
    {
        int others = (liquid.chars.entry ^ GLCD_ENTRY_LEFTWARD) & GLCD_ENTRY_LEFTWARD_SHIFT & ~part;
        glcd_chars_set_entry(*this, (glcd_entry)(on ? others | part : others));
    }
};

#pragma GCC diagnostic pop

/* The driver never reads, and holds `rw` low if you name it. */
class GlcdLiquidCrystal : public GlcdCharacters
{
  public:
    GlcdLiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : GlcdLiquidCrystal(rs, GLCD_NOT_WIRED, e, d4, d5, d6, d7)
    {
    }

    GlcdLiquidCrystal(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6,
                      uint8_t d7)
        : GlcdCharacters(&pins), pins(rs, rw, e, glcd_private::high_nibble(d4, d5, d6, d7))
    {
    }

    GlcdLiquidCrystal(uint8_t rs, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
                      uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : GlcdLiquidCrystal(rs, GLCD_NOT_WIRED, e, d0, d1, d2, d3, d4, d5, d6, d7)
    {
    }

    GlcdLiquidCrystal(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2,
                      uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : GlcdCharacters(&pins), pins(rs, rw, e, {d0, d1, d2, d3, d4, d5, d6, d7})
    {
    }

    /* On a bus as from GLCD_HD44780_AVR_BUS. */
    explicit GlcdLiquidCrystal(const glcd_hd44780_bus &other) : GlcdCharacters(&other)
    {
    }

    /* Gives an object on pins other ones, and begins with 16x1. On 4 bits, d0 to d3 are used. */
    bool init(bool four_bits, uint8_t rs, uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2,
              uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
    {
        pins = {rs, rw, e,
                four_bits ? glcd_private::high_nibble(d0, d1, d2, d3)
                          : glcd_private::data_pins(d0, d1, d2, d3, d4, d5, d6, d7)};
        pins.context = &pins;
        return begin(16, 1);
    }

    /* For a 40x4 on pins: the E line of its lower half. Call it before begin(). */
    void setSecondEnablePin(uint8_t pin)
    {
        pins.set_second_enable(pin);
    }

  private:
    union {
        glcd_private::hd44780_pins pins;
    };
};

#endif
