/*
 * A graphic LCD with an ST7920. <GlcdPanel.h> has the calls that draw. With PSB low, the pins that
 * are marked E, RW and RS are the clock, the data and CS:
 *
 *     GlcdSt7920 lcd(clock, data, cs, rst);     // on any pins
 *     GlcdSt7920 lcd(SPI, cs, rst);             // faster, but no other device can share that SPI
 *     GlcdSt7920 lcd(bus);                      // as from GLCD_ST7920_AVR_BUS
 *
 * With PSB high and RW grounded:
 *
 *     GlcdSt7920 lcd(rs, e, d4, d5, d6, d7);
 *     GlcdSt7920 lcd({d0, d1, d2, d3, d4, d5, d6, d7}, rs, e);
 *     GlcdSt7920 lcd(bus);                      // as from GLCD_HD44780_AVR_BUS
 *
 *     lcd.begin();
 *     lcd.begin(GLCD_ST7920_SLOWEST_US);        // the time for each byte, if stray pixels appear
 *
 * `rst` may be left out. The buffer has 1,024 bytes.
 */
#ifndef GLCDKIT_ARDUINO_ST7920_H
#define GLCDKIT_ARDUINO_ST7920_H

#include <GlcdPanel.h>
#include <glcdkit/private/arduino_parallel.h>
#include <glcdkit/private/arduino_serial.h>
#include <glcdkit/st7920.h>

namespace glcd_private
{

class st7920 : public driven<glcd_st7920>
{
  public:
    st7920(uint8_t clock, uint8_t data, uint8_t cs, uint8_t rst = GLCD_NOT_WIRED)
        : serial(&pins), pins(on_pins(clock, data), cs, rst)
    {
    }

    st7920(SPIClass &port, uint8_t cs, uint8_t rst = GLCD_NOT_WIRED)
        : serial(&unit), unit(on_unit(port, 1000), cs, rst)
    {
    }

    explicit st7920(const glcd_st7920_bus &bus) : serial(&bus)
    {
    }

    st7920(data_pins data, uint8_t rs, uint8_t e)
        : init(in_parallel), parallel(&lines), lines(rs, GLCD_NOT_WIRED, e, data)
    {
    }

    st7920(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : st7920(high_nibble(d4, d5, d6, d7), rs, e)
    {
    }

    explicit st7920(const glcd_hd44780_bus &bus) : init(in_parallel), parallel(&bus)
    {
    }

  protected:
    glcd_status start(room buffer, const glcd_st7920_options &options)
    {
        return init(this, &options, buffer);
    }

    glcd_status start(room buffer, int byte_us = 0)
    {
        glcd_st7920_options options = {};
        options.wait_us = (uint8_t)byte_us;
        return start(buffer, options);
    }

  private:
    glcd_status (*init)(st7920 *, const glcd_st7920_options *, room) = in_series;
    union {
        const glcd_st7920_bus *serial;
        const glcd_hd44780_bus *parallel;
    };
    union {
        st7920_bus<on_pins> pins;
        st7920_bus<on_unit> unit;
        hd44780_pins lines;
    };

    static glcd_status in_series(st7920 *lcd, const glcd_st7920_options *options, room buffer)
    {
        return glcd_st7920_init(*lcd, lcd->serial, options, buffer.bytes, buffer.size);
    }

    static glcd_status in_parallel(st7920 *lcd, const glcd_st7920_options *options, room buffer)
    {
        return glcd_st7920_init_parallel(*lcd, lcd->parallel, options, buffer.bytes, buffer.size);
    }
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::st7920, GLCD_FRAME_BYTES(128, 64), 0> GlcdSt7920;

#endif
