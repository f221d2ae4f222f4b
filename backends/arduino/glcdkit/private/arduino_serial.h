/* The serial buses, on an SPI object or on any two pins. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_SERIAL_H
#define GLCDKIT_PRIVATE_ARDUINO_SERIAL_H

#include <SPI.h>
#include <glcdkit/private/arduino_board.h>
#include <glcdkit/spi_bus.h>
#include <glcdkit/st7920_bus.h>

namespace glcd_private
{

/* Each of these two shifts bytes out in mode 0, bit 7 first, between `open` and `close`. */

class on_unit
{
  public:
    on_unit(SPIClass &spi, uint16_t khz) : unit(spi), settings(khz * 1000UL, MSBFIRST, SPI_MODE0)
    {
    }

    void begin()
    {
        unit.begin();
    }

    void open()
    {
        unit.beginTransaction(settings);
    }

    void shift(uint8_t byte)
    {
        unit.transfer(byte);
    }

    void close()
    {
        unit.endTransaction();
    }

  private:
    SPIClass &unit;
    SPISettings settings;
};

class on_pins
{
  public:
    enum : uint16_t {
        MOST_KHZ = 500
    };

    on_pins(uint8_t clock_pin, uint8_t data_pin) : clock(clock_pin), data(data_pin)
    {
    }

    void begin()
    {
        make_output(clock, false);
        make_output(data, false);
    }

    /* Another panel may have moved the data line. */
    void open()
    {
        set_pin(data, is_high = false);
    }

    void shift(uint8_t byte)
    {
        for (uint8_t mask = 0x80; mask != 0; mask >>= 1) {
            if (((byte & mask) != 0) != is_high) {
                set_pin(data, is_high = !is_high);
            }
            settle();
            digitalWrite(clock, HIGH);
            settle();
            digitalWrite(clock, LOW);
        }
    }

    void close()
    {
    }

  private:
    uint8_t clock, data;
    bool is_high = false;
};

template <class Way> class spi_bus : public glcd_spi_bus
{
  public:
    spi_bus(Way wires, uint16_t clock_khz, uint8_t cs_pin, uint8_t dc_pin, uint8_t rst_pin)
        : glcd_spi_bus{prepare, put, glcd_private::wait_us, this, clock_khz}, way(wires),
          rst(rst_pin), cs(cs_pin), dc(dc_pin)
    {
    }

  private:
    Way way;
    reset_line rst;
    uint8_t cs, dc;

    static void prepare(void *context)
    {
        spi_bus *bus = static_cast<spi_bus *>(context);
        bus->way.begin();
        make_output(bus->cs, true);
        make_output(bus->dc, false);
        bus->rst.pulse();
    }

    static glcd_status put(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
    {
        spi_bus *bus = static_cast<spi_bus *>(context);
        bus->way.open();
        set_pin(bus->dc, kind == GLCD_SPI_DATA);
        set_pin(bus->cs, false);
        settle();
        for (; count > 0; count--) {
            bus->way.shift(*bytes++);
        }
        settle();
        set_pin(bus->cs, true);
        bus->way.close();
        pause();
        return GLCD_OK;
    }
};

/* The clock is at most 1 MHz, so the 16 bits that carry a byte take 16 us of its pace or more. */
template <class Way> class st7920_bus : public glcd_st7920_bus
{
  public:
    st7920_bus(Way wires, uint8_t cs_pin, uint8_t rst_pin)
        : glcd_st7920_bus{prepare, put, glcd_private::wait_us, this}, way(wires), rst(rst_pin),
          cs(cs_pin)
    {
    }

  private:
    enum {
        BYTE_US = 16
    };
    Way way;
    reset_line rst;
    uint8_t cs;

    static void prepare(void *context)
    {
        st7920_bus *bus = static_cast<st7920_bus *>(context);
        bus->way.begin();
        make_output(bus->cs, false);
        bus->rst.pulse();
    }

    static glcd_status put(void *context, const glcd_st7920_run *run)
    {
        st7920_bus *bus = static_cast<st7920_bus *>(context);
        bus->way.open();
        set_pin(bus->cs, true);
        settle();
        bus->way.shift(glcd_st7920_opener(run));
        uint8_t pace_us = run->first_us;
        for (uint8_t i = 0; i != run->count; i++, pace_us = run->next_us) {
            uint8_t byte = glcd_st7920_take(run, i);
            if (pace_us > BYTE_US) {
                glcd_private::wait_us(nullptr, (uint8_t)(pace_us - BYTE_US));
            }
            bus->way.shift(byte & 0xF0);
            bus->way.shift((uint8_t)(byte << 4));
        }
        settle();
        set_pin(bus->cs, false);
        bus->way.close();
        pause();
        return GLCD_OK;
    }
};

/* The constructors of a panel on 4-wire SPI. */
class spi_wiring
{
  public:
    spi_wiring(SPIClass &spi, uint8_t cs, uint8_t dc, uint8_t rst = GLCD_NOT_WIRED,
               uint16_t khz = 4000)
        : spi_in_use(&unit), unit(on_unit(spi, khz), khz, cs, dc, rst)
    {
    }

    spi_wiring(uint8_t clock, uint8_t data, uint8_t cs, uint8_t dc, uint8_t rst = GLCD_NOT_WIRED)
        : spi_in_use(&pins), pins(on_pins(clock, data), on_pins::MOST_KHZ, cs, dc, rst)
    {
    }

    explicit spi_wiring(const glcd_spi_bus &other) : spi_in_use(&other)
    {
    }

    const glcd_spi_bus *bus() const
    {
        return spi_in_use;
    }

  private:
    const glcd_spi_bus *spi_in_use;
    union {
        spi_bus<on_unit> unit;
        spi_bus<on_pins> pins;
    };
};

} // namespace glcd_private

#endif
