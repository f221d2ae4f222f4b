/*
 * Text on a character LCD with an I2C backpack, with the constructors and calls of the libraries
 * that are named LiquidCrystal_I2C. To move a sketch over, put "Glcd" in front of that name, in its
 * include and in its declaration. <GlcdLiquidCrystal.h> has the calls that print.
 *
 *     GlcdLiquidCrystal_I2C lcd(0x27, 16, 2);
 *     lcd.init();
 *     lcd.print("21°C");
 *
 * An address of 0 takes the first backpack that answers. The backlight is on at the start.
 */
#ifndef GLCDKIT_ARDUINO_LIQUID_CRYSTAL_I2C_H
#define GLCDKIT_ARDUINO_LIQUID_CRYSTAL_I2C_H

#include <GlcdLiquidCrystal.h>
#include <glcdkit/arduino_wire.h>
#include <glcdkit/pcf8574.h>

class GlcdLiquidCrystal_I2C : public GlcdCharacters
{
  public:
    explicit GlcdLiquidCrystal_I2C(uint8_t address = 0, uint8_t columns = 16, uint8_t rows = 2,
                                   uint8_t dots = LCD_5x8DOTS)
        : GlcdLiquidCrystal_I2C(Wire, address, columns, rows, dots)
    {
    }

    /* On another port: GlcdLiquidCrystal_I2C lcd(Wire1, 0x27, 16, 2). */
    template <class Port, class = glcd_private::if_wire<Port>>
    explicit GlcdLiquidCrystal_I2C(Port &port, uint8_t address = 0, uint8_t columns = 16,
                                   uint8_t rows = 2, uint8_t dots = LCD_5x8DOTS)
        : GlcdCharacters(&backpack.bus), wire(port, 100), size{columns, rows, dots}
    {
        attach(address, nullptr);
    }

    /* For a board that is wired in another way: each line's bit of the port, from 0 to 7. */
    GlcdLiquidCrystal_I2C(uint8_t address, uint8_t e, GLCD_UNUSED uint8_t rw, uint8_t rs,
                          uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
                          uint8_t light = GLCD_NOT_WIRED, bool low_is_on = false)
        : GlcdCharacters(&backpack.bus), wire(100), size{16, 2, LCD_5x8DOTS}
    {
        const glcd_pcf8574_pins pins = {
            mask(rs), mask(e), 0, {mask(d4), mask(d5), mask(d6), mask(d7)}, mask(light), low_is_on};
        attach(address, &pins);
    }

    /* Both take the size that the constructor was given. */
    bool init()
    {
        return begin(size.columns, size.rows, size.dots);
    }

    bool begin()
    {
        return init();
    }

    bool oled_init()
    {
        return init();
    }

    using GlcdCharacters::begin;

    /* The backlight's bit of the port, from 0 to 7. */
    void setBacklightPin(uint8_t light, bool low_is_on = false)
    {
        backpack.pins.backlight = mask(light);
        backpack.pins.backlight_low = low_is_on;
        if (status() == GLCD_OK) {
            setBacklight(liquid.chars.backlight);
        } else {
            backpack.light = low_is_on ? 0 : mask(light);
        }
    }

    /* 0 while the search has found none. */
    uint8_t address() const
    {
        return glcd_pcf8574_address(&backpack);
    }

    using GlcdCharacters::createChar;

    /* From PROGMEM. */
    void createChar(uint8_t slot, const char *rows)
    {
        define(slot, reinterpret_cast<const uint8_t *>(rows), true);
    }

    /* clang-format off */
    void backlight()                 { setBacklight(255); }
    void noBacklight()               { setBacklight(0); }
    void setBacklight(uint8_t level) { glcd_chars_set_backlight(*this, level); }
    bool getBacklight() const        { return liquid.chars.backlight != 0; }

    void on()                        { display(); backlight(); }
    void off()                       { noBacklight(); noDisplay(); }
    void blink_on()                  { blink(); }
    void blink_off()                 { noBlink(); }
    void cursor_on()                 { cursor(); }
    void cursor_off()                { noCursor(); }
    void printstr(const char *text)  { print(text); }
    void load_custom_character(uint8_t slot, const uint8_t *rows) { createChar(slot, rows); }
    /* clang-format on */

  private:
    glcd_wire_bus wire;
    glcd_pcf8574 backpack;
    struct {
        uint8_t columns, rows, dots;
    } size;

    static uint8_t mask(uint8_t line)
    {
        return (uint8_t)(line < 8 ? 1 << line : 0);
    }

    void attach(uint8_t chosen, const glcd_pcf8574_pins *pins)
    {
        const glcd_pcf8574_options options = {chosen, GLCD_PCF8574_COMMON, pins};
        glcd_pcf8574_init(&backpack, &wire, &options);
    }
};

/* For `low_is_on`. */
#if !defined(POSITIVE) && !defined(NEGATIVE)
enum : bool {
    POSITIVE,
    NEGATIVE
};
#endif

#endif
