/*
 * An OLED with an SSD1306, SSD1309, SH1106 or SH1107. <GlcdPanel.h> has the calls that draw.
 *
 *     GlcdSsd1306 oled(Wire);                       // or Wire1; include <Wire.h>
 *     GlcdSsd1306 oled(Wire, 100);                  // at 100 kHz, not 400
 *     GlcdSsd1306 oled(SPI, cs, dc, rst);           // at 4,000 kHz, or a fifth argument
 *     GlcdSsd1306 oled(clock, data, cs, dc, rst);   // SPI on any pins
 *     GlcdSsd1306 oled(bus);                        // as from GLCD_AVR_I2C_BUS or GLCD_AVR_SPI_BUS
 *
 *     oled.begin();                                 // an SSD1306 of 128x64, at 0x3C on I2C
 *     oled.begin(0x3D);
 *     oled.begin(GLCD_OLED_128X32);                 // each of these two may take an address too
 *     oled.begin(glcd_ssd1306_72x40);               // a module of <glcdkit/ssd1306.h>
 *     oled.begin(options);                          // a glcd_ssd1306_options
 *
 * `rst` may be left out. The buffer has 1,024 bytes.
 */
#ifndef GLCDKIT_ARDUINO_SSD1306_H
#define GLCDKIT_ARDUINO_SSD1306_H

#include <GlcdPanel.h>
#include <glcdkit/private/arduino_serial.h>
#include <glcdkit/private/arduino_wire.h>
#include <glcdkit/ssd1306.h>

enum glcd_oled_type : uint8_t {
    GLCD_OLED_128X64,
    GLCD_OLED_128X32,
    GLCD_OLED_SH1106 /* of 128x64: most 1.3-inch modules */
};

namespace glcd_private
{

class ssd1306 : public driven<glcd_ssd1306>
{
  public:
    template <class Port, class = if_wire<Port>>
    explicit ssd1306(Port &port, uint16_t khz = 400)
        : kind_of_bus(noted<i2c_kind>()), wire(port, khz)
    {
        bus = static_cast<glcd_i2c_bus *>(&wire);
    }

    explicit ssd1306(const glcd_i2c_bus &i2c) : kind_of_bus(noted<i2c_kind>()), bus(&i2c)
    {
    }

    ssd1306(SPIClass &port, uint8_t cs, uint8_t dc, uint8_t rst = GLCD_NOT_WIRED,
            uint16_t khz = 4000)
        : kind_of_bus(noted<spi_kind>()), spi(port, cs, dc, rst, khz)
    {
        bus = spi.bus();
    }

    ssd1306(uint8_t clock, uint8_t data, uint8_t cs, uint8_t dc, uint8_t rst = GLCD_NOT_WIRED)
        : kind_of_bus(noted<spi_kind>()), spi(clock, data, cs, dc, rst)
    {
        bus = spi.bus();
    }

    explicit ssd1306(const glcd_spi_bus &other) : kind_of_bus(noted<spi_kind>()), bus(&other)
    {
    }

  protected:
    bool is_on_i2c() const
    {
        return !is_in_use<spi_kind>() || (kind_of_bus == i2c_kind && is_in_use<i2c_kind>());
    }

    /* Only for an object that was made from a Wire. */
    void take_wire_as_begun()
    {
        wire.take_as_begun();
    }

    glcd_status start(room buffer, const glcd_ssd1306_options &options)
    {
        if (!is_on_i2c()) {
            return glcd_ssd1306_init_spi(&driver, static_cast<const glcd_spi_bus *>(bus), &options,
                                         buffer.bytes, buffer.size);
        }
        return glcd_ssd1306_init(&driver, static_cast<const glcd_i2c_bus *>(bus), &options,
                                 buffer.bytes, buffer.size);
    }

    glcd_status start(room buffer, glcd_oled_type type, int address = 0)
    {
        glcd_ssd1306_options options = {};
        options.sh1106 = type == GLCD_OLED_SH1106;
        options.height = type == GLCD_OLED_128X32 ? 32 : 0;
        options.address = (uint8_t)address;
        return start(buffer, options);
    }

    glcd_status start(room buffer, int address = 0)
    {
        return start(buffer, GLCD_OLED_128X64, address);
    }

    glcd_status start(room buffer, const glcd_ssd1306_module &module, int address = 0)
    {
        glcd_ssd1306_options options = {};
        options.module = &module;
        options.address = (uint8_t)address;
        return start(buffer, options);
    }

  private:
    enum bus_kind : uint8_t {
        i2c_kind,
        spi_kind
    };

    bus_kind kind_of_bus;
    const void *bus;
    union {
        wire_bus wire;
        spi_wiring spi;
    };

    /* Nothing clears these, so under -flto a sketch links only the init call of its own buses. */
    template <bus_kind kind> static bool &is_in_use()
    {
        static bool flag = false;
        return flag;
    }

    template <bus_kind kind> static bus_kind noted()
    {
        is_in_use<kind>() = true;
        return kind;
    }
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::ssd1306, GLCD_FRAME_BYTES(128, 64), 0> GlcdSsd1306;

#endif
