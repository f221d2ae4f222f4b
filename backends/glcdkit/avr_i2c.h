/*
 * The AVR's TWI unit as an I2C bus. With F_CPU defined, at file scope:
 *
 *     GLCD_AVR_I2C_BUS(i2c, 400);
 *
 * defines `static const glcd_i2c_bus i2c`. It needs no init call and no interrupt. Each transfer
 * sets the unit up and then puts its registers back, so other code, or a second such bus with
 * another clock, can use the same wires between calls. The AVR must be the only master. Its weak
 * pull-ups are switched on; the bus still needs resistors.
 *
 * A transfer that stalls ends after two byte times and a millisecond. A device that holds SDA low
 * is clocked free, and if it does not let go the result is GLCD_TIMEOUT.
 */
#ifndef GLCDKIT_AVR_I2C_H
#define GLCDKIT_AVR_I2C_H

#include <glcdkit/i2c_bus.h>
#include <glcdkit/private/avr_i2c.h>

/* The clock is the fastest that F_CPU allows up to `khz`, a constant from 10 to 1000. */
#define GLCD_AVR_I2C_BUS(name, khz) GLCD_PRIVATE_I2C_BUS(name, khz)

#endif
