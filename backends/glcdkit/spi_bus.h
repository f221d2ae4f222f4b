/* A panel on 4-wire SPI, as the drivers see it: clock, data, D/C, and perhaps CS and RST. */
#ifndef GLCDKIT_SPI_BUS_H
#define GLCDKIT_SPI_BUS_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* The level of the D/C line. */
typedef enum glcd_spi_kind {
    GLCD_SPI_COMMANDS,
    GLCD_SPI_DATA
} GLCD_ONE_BYTE glcd_spi_kind;

/* Each panel has a bus of its own, though they may share the clock and data wires. */
typedef struct glcd_spi_bus {
    /*
     * Sets the pins up. Where RST is wired, holds it low for 10 us and then waits 10 us more,
     * unless that would also reset another panel that is in use.
     */
    void (*reset)(void *context);
    /*
     * Sets D/C, selects the panel, sends 1 or more bytes in mode 0 with bit 7 first, and deselects
     * it when the last is out. It never waits without a bound.
     */
    glcd_status (*write)(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count);
    void (*wait_us)(void *context, uint16_t microseconds);
    void *context;
    uint16_t khz; /* the clock, rounded up */
} glcd_spi_bus;

GLCD_END_DECLS

#endif
