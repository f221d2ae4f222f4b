/*
 * An I2C bus on Arduino's Wire, for the C calls. Other libraries can share it.
 *
 *     glcd_wire_bus i2c(400);
 *     glcd_ssd1306_init(&oled, &i2c, NULL, buffer, sizeof buffer);
 *
 * Its first transfer calls Wire.begin(). Where the core has setWireTimeout(), it gives Wire 250 ms,
 * so that a stuck bus returns GLCD_TIMEOUT. Wire hangs while interrupts are off, as in a handler.
 *
 * After each frame or step, and after any other transfer, Wire has the clock that it had before,
 * or 100 kHz on a core that does not tell which that was.
 *
 * On a classic AVR where nothing else needs Wire, GLCD_AVR_I2C_BUS is smaller and faster, needs no
 * interrupt, and can free a stuck bus.
 */
#ifndef GLCDKIT_ARDUINO_WIRE_H
#define GLCDKIT_ARDUINO_WIRE_H

#include <Wire.h>
#include <glcdkit/private/arduino_wire.h>

class glcd_wire_bus : public glcd_private::wire_bus, glcd_private::stays_put
{
  public:
    /* On an AVR the clock is the fastest up to `wish_khz`, but no slower than F_CPU / 526. */
    explicit glcd_wire_bus(uint16_t wish_khz) : wire_bus(Wire, wish_khz)
    {
    }

    /* On another port: glcd_wire_bus i2c(Wire1, 400). */
    template <class Port> glcd_wire_bus(Port &other, uint16_t wish_khz) : wire_bus(other, wish_khz)
    {
    }
};

#endif
