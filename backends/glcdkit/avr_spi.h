/*
 * A panel on the AVR's SPI unit. With F_CPU defined, at file scope:
 *
 *     GLCD_AVR_SPI_BUS(spi, 8000, .dc = GLCD_PIN(B, 1), .cs = GLCD_PIN(B, 2),
 *                      .rst = GLCD_PIN(B, 0));
 *
 * defines `static const glcd_spi_bus spi`. Clock and data are the chip's SCK and MOSI. Give `cs` as
 * GLCD_NO_PIN if it is grounded; `rst` may be left out.
 *
 * Each transfer sets the unit up and then puts its registers back, so other devices can share it
 * between calls. The SS pin becomes an output, since a low input there would end master mode; it
 * may serve as any of the three lines. MISO cannot: the unit makes it an input.
 *
 * Panels can share `dc` and `rst`, if each has its own `cs`. Name a shared `rst` in each bus: once
 * a second bus has started on that pin, neither pulses it again.
 */
#ifndef GLCDKIT_AVR_SPI_H
#define GLCDKIT_AVR_SPI_H

#include <glcdkit/avr_pins.h>
#include <glcdkit/spi_bus.h>

/* The members that the macro takes, in any order. */
typedef struct glcd_avr_spi_wiring {
    glcd_avr_pin dc, cs, rst;
    uint8_t private_unused;
} glcd_avr_spi_wiring;

/* The clock is F_CPU divided by 2, 4, ... 128: the fastest of those up to `khz`, a constant. */
#define GLCD_AVR_SPI_BUS(name, khz, ...) GLCD_PRIVATE_SPI_BUS(name, khz, __VA_ARGS__)

#include <glcdkit/private/avr_spi.h>

#endif
