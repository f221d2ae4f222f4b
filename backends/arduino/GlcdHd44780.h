/*
 * A character LCD as a surface of 6x8 pixels for each cell, for widgets, menus and small drawings.
 * <GlcdPanel.h> has the calls; this panel takes render(), and not show(). For text alone,
 * <GlcdLiquidCrystal.h> is smaller. The object counts in pixels and prints UTF-8 alone; for cells,
 * createChar() and write(223), make a GlcdCellPrinter.
 *
 *     GlcdHd44780 lcd(rs, e, d4, d5, d6, d7);   // RW grounded
 *     GlcdHd44780 lcd({d0, d1, d2, d3, d4, d5, d6, d7}, rs, e);
 *     GlcdHd44780 lcd(Wire);                    // a backpack at any address; include <Wire.h>
 *     GlcdHd44780 lcd(Wire, 0x27);              // a board of <glcdkit/pcf8574.h> may follow
 *     GlcdHd44780 lcd(bus);                     // as from GLCD_HD44780_AVR_BUS
 *     GlcdHd44780 lcd(i2c, 0x27);               // a backpack on a bus from GLCD_AVR_I2C_BUS
 *
 *     lcd.begin(16, 2);
 *     lcd.begin(20, 4, &font);                  // for other languages; the ROM may follow
 *     lcd.begin(options);                       // a glcd_hd44780_options
 *
 * The buffer has 280 bytes, which serve up to 20x4. A wider panel needs a GlcdWithBuffer of
 * GLCD_HD44780_STRIP_BYTES(columns, rows). The object also stands for the panel's glcd_chars:
 * glcd_chars_set_backlight(lcd, 0).
 */
#ifndef GLCDKIT_ARDUINO_HD44780_H
#define GLCDKIT_ARDUINO_HD44780_H

#include <GlcdCellPrinter.h>
#include <GlcdPanel.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/private/arduino_parallel.h>
#include <glcdkit/private/arduino_wire.h>

namespace glcd_private
{

class hd44780 : public driven<glcd_hd44780>
{
  public:
    /* `e2` is the E line of the lower half of a 40x4. */
    hd44780(data_pins data, uint8_t rs, uint8_t e, uint8_t e2 = GLCD_NOT_WIRED)
        : bus(&pins), pins(rs, GLCD_NOT_WIRED, e, data)
    {
        pins.set_second_enable(e2);
    }

    hd44780(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
            uint8_t e2 = GLCD_NOT_WIRED)
        : hd44780(high_nibble(d4, d5, d6, d7), rs, e, e2)
    {
    }

    template <class Port, class = if_wire<Port>>
    explicit hd44780(Port &port, uint8_t address = 0,
                     glcd_pcf8574_board wiring = GLCD_PCF8574_COMMON)
        : bus(&backpack.bus), wire(port, 100)
    {
        attach(wire, address, wiring);
    }

    explicit hd44780(const glcd_i2c_bus &i2c, uint8_t address = 0,
                     glcd_pcf8574_board wiring = GLCD_PCF8574_COMMON)
        : bus(&backpack.bus)
    {
        attach(i2c, address, wiring);
    }

    explicit hd44780(const glcd_hd44780_bus &other) : bus(&other)
    {
    }

    operator glcd_chars *()
    {
        return &driver.chars;
    }

  protected:
    static constexpr bool has_pixels = false;

    glcd_status start(room buffer, const glcd_hd44780_options &options)
    {
        return glcd_hd44780_init(&driver, bus, &options, buffer.bytes, buffer.size);
    }

    glcd_status start(room buffer, int columns = 16, int rows = 2)
    {
        glcd_hd44780_options options = {};
        options.columns = (uint8_t)columns;
        options.rows = (uint8_t)rows;
        /* Not through the call above, so that the compiler sees that there is no font. */
        return glcd_hd44780_init(&driver, bus, &options, buffer.bytes, buffer.size);
    }

    glcd_status start(room buffer, int columns, int rows, const glcd_font *letters,
                      const glcd_hd44780_rom *rom = nullptr)
    {
        glcd_hd44780_options options = {};
        options.columns = (uint8_t)columns;
        options.rows = (uint8_t)rows;
        options.rom = rom;
        options.rom_font = letters;
        glcd_status status = start(buffer, options);
        glcd_hd44780_use_letters(&driver.display);
        return status;
    }

  private:
    const glcd_hd44780_bus *bus;
    union {
        hd44780_pins pins;
        glcd_pcf8574 backpack;
    };
    union {
        wire_bus wire;
    };

    void attach(const glcd_i2c_bus &i2c, uint8_t address, glcd_pcf8574_board wiring)
    {
        const glcd_pcf8574_options options = {address, wiring, nullptr};
        glcd_pcf8574_init(&backpack, &i2c, &options);
    }
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::hd44780, GLCD_HD44780_STRIP_BYTES(20, 4), 0> GlcdHd44780;

#endif
