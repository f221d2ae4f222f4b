/*
 * A serial ST7920 on the AVR's SPI unit, with SID on MOSI and SCLK on SCK:
 *
 *     GLCD_ST7920_AVR_SPI_BUS(bus, .cs = GLCD_PIN(B, 2));
 *
 * It takes the members of <glcdkit/st7920_avr.h> other than `sid` and `sclk`, and treats the unit
 * as <glcdkit/avr_spi.h> does. The chip sets the pace, so this is no faster than any three pins.
 * An ST7920 does not ignore the clock while CS is low: it cannot share the wires with an SD card.
 */
#ifndef GLCDKIT_ST7920_AVR_SPI_H
#define GLCDKIT_ST7920_AVR_SPI_H

#include <glcdkit/st7920_avr.h>

#define GLCD_ST7920_AVR_SPI_BUS(name, ...) GLCD_PRIVATE_ST7920_SPI_BUS(name, __VA_ARGS__)

#include <glcdkit/private/st7920_avr_spi.h>

#endif
