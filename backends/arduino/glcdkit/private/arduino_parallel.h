/*
 * The parallel buses on digitalWrite. They never read, so a panel on 5 V drives no pin of a board
 * on 3.3 V.
 */
#ifndef GLCDKIT_PRIVATE_ARDUINO_PARALLEL_H
#define GLCDKIT_PRIVATE_ARDUINO_PARALLEL_H

#include <glcdkit/hd44780_bus.h>
#include <glcdkit/ks0108_bus.h>
#include <glcdkit/private/arduino_board.h>

namespace glcd_private
{

/* With its eight arguments, a list in braces that is too short does not compile. */
struct data_pins {
    data_pins(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6,
              uint8_t d7)
        : pins{d0, d1, d2, d3, d4, d5, d6, d7}
    {
    }

    uint8_t pins[8];
};

inline data_pins high_nibble(uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
{
    return {GLCD_NOT_WIRED, GLCD_NOT_WIRED, GLCD_NOT_WIRED, GLCD_NOT_WIRED, d4, d5, d6, d7};
}

class hd44780_pins : public glcd_hd44780_bus
{
  public:
    hd44780_pins(uint8_t rs_pin, uint8_t rw_pin, uint8_t e_pin, data_pins data_lines)
        : glcd_hd44780_bus{prepare, put, nullptr, nullptr, nullptr, this}, controls{e_pin,
                                                                                    GLCD_NOT_WIRED,
                                                                                    rw_pin, rs_pin},
          data(data_lines)
    {
    }

    void set_second_enable(uint8_t pin)
    {
        controls[at_e2] = pin;
    }

  private:
    enum {
        at_e,
        at_e2,
        at_rw,
        at_rs
    };
    uint8_t controls[4];
    data_pins data;

    bool has_8_bits() const
    {
        return data.pins[0] != GLCD_NOT_WIRED;
    }

    static glcd_status prepare(void *context, uint8_t *features)
    {
        hd44780_pins *bus = static_cast<hd44780_pins *>(context);
        make_outputs(bus->controls, sizeof bus->controls);
        make_outputs(bus->data.pins, sizeof bus->data.pins);
        *features = (uint8_t)((bus->has_8_bits() ? GLCD_HD44780_HAS_8_BITS : 0) |
                              (bus->controls[at_e2] != GLCD_NOT_WIRED ? GLCD_HD44780_HAS_E2 : 0));
        return GLCD_OK;
    }

    void latch(uint8_t access, uint8_t levels, uint8_t changed)
    {
        set_pins(data.pins, levels, changed);
        if (access & GLCD_HD44780_E) {
            pulse_pin(controls[at_e]);
        }
        if (access & GLCD_HD44780_E2) {
            pulse_pin(controls[at_e2]);
        }
    }

    /* Sketches give two panels the same data lines, so the first nibble is written in full. */
    static glcd_status put(void *context, uint8_t access, uint8_t byte, uint16_t busy_us)
    {
        hd44780_pins *bus = static_cast<hd44780_pins *>(context);
        if (access & (GLCD_HD44780_E | GLCD_HD44780_E2)) {
            set_pin(bus->controls[at_rs], access & GLCD_HD44780_RS);
            bus->latch(access, byte, 0xFF);
            if (!bus->has_8_bits() && !(access & GLCD_HD44780_SINGLE)) {
                bus->latch(access, (uint8_t)(byte << 4), (uint8_t)(byte << 4 ^ byte) & 0xF0);
            }
        }
        wait_us(nullptr, busy_us);
        if (!(access & GLCD_HD44780_RS)) {
            pause();
        }
        return GLCD_OK;
    }
};

class ks0108_pins : public glcd_ks0108_bus
{
  public:
    ks0108_pins(data_pins data_lines, uint8_t rs, uint8_t e_pin, uint8_t cs1, uint8_t cs2,
                uint8_t cs3, uint8_t rst_pin)
        : glcd_ks0108_bus{prepare, put, nullptr, glcd_private::wait_us, this}, rst(rst_pin),
          data(data_lines), controls{cs1, cs2, cs3, rs}, e(e_pin)
    {
    }

  private:
    reset_line rst;
    data_pins data;
    uint8_t controls[4]; /* in the order of the bits of `lines` */
    uint8_t e;
    uint8_t last_lines = 0, last_byte = 0;
    uint8_t count = 0; /* of writes */

    static uint8_t prepare(void *context)
    {
        ks0108_pins *bus = static_cast<ks0108_pins *>(context);
        make_output(bus->e, false);
        make_outputs(bus->controls, sizeof bus->controls);
        make_outputs(bus->data.pins, sizeof bus->data.pins);
        bus->rst.pulse();
        return (uint8_t)(GLCD_KS0108_CS1 |
                         (bus->controls[1] != GLCD_NOT_WIRED ? GLCD_KS0108_CS2 : 0) |
                         (bus->controls[2] != GLCD_NOT_WIRED ? GLCD_KS0108_CS3 : 0));
    }

    /* Each run starts with commands. Those set every line, in case another panel shares them. */
    static glcd_status put(void *context, uint8_t lines, uint8_t byte)
    {
        ks0108_pins *bus = static_cast<ks0108_pins *>(context);
        uint8_t all = lines & GLCD_KS0108_RS ? 0 : 0xFF;
        set_pins(bus->controls, lines, (uint8_t)(((lines ^ bus->last_lines) | all) & 0x0F));
        set_pins(bus->data.pins, byte, (uint8_t)((byte ^ bus->last_byte) | all));
        bus->last_lines = lines;
        bus->last_byte = byte;
        pulse_pin(bus->e);
        if (++bus->count % 32 == 0) {
            pause();
        }
        return GLCD_OK;
    }
};

} // namespace glcd_private

#endif
