/* What libsimavr does not know about a chip. */
#ifndef GLCDSIM_PINOUT_H
#define GLCDSIM_PINOUT_H

#include "mcu.h"

typedef enum xmem_layout {
    XMEM_NONE,
    XMEM_AS_ATMEGA128,
    XMEM_AS_ATMEGA2560
} xmem_layout;

/* The SM bits. They are all 0 for idle mode. */
typedef struct sleep_modes {
    uint8_t address, mask;
    uint8_t quiet_adc; /* their value for ADC noise reduction */
} sleep_modes;

typedef struct pinout {
    const char *mcus;
    const char *sda, *scl, *mosi, *sck; /* NULL without that unit */
    bool pin_writes_toggle;
    sleep_modes sleep;
    xmem_layout xmem;
} pinout;

const pinout *pinout_of(const mcu *chip);

#endif
