/*
 * The SPI bus: the SPI unit as a master, in place of libsimavr's, which ignores the divider; or
 * single edges from firmware that toggles pins.
 */
#ifndef GLCDSIM_SPI_H
#define GLCDSIM_SPI_H

#include "module.h"

#include <avr_spi.h>

typedef struct spi {
    module *display;
    avr_spi_t *unit;
    bool busy, selected; /* CS selected the panel as the byte began */
    uint8_t byte;
    uint8_t flags_seen; /* by a read of SPSR: the next access to SPDR clears these alone */

    /* The decoder of edges. */
    bool sck_high, was_selected;
    uint8_t bits;
    uint64_t rose, shortest;
} spi;

void spi_attach(spi *self, module *display);

#endif
