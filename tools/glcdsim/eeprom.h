/* The chip's EEPROM, in place of libsimavr's, whose writes take no time. */
#ifndef GLCDSIM_EEPROM_H
#define GLCDSIM_EEPROM_H

#include "mcu.h"

#include <avr_eeprom.h>

typedef struct eeprom {
    mcu *chip;
    avr_eeprom_t *unit;   /* NULL if the chip has none */
    uint64_t armed_until; /* the last cycle at which EEMPE lets a write start */
    uint64_t done_at;     /* the cycle at which the write under way ends; 0 without one */
    uint16_t address;
    uint8_t result;
} eeprom;

void eeprom_attach(eeprom *self, mcu *chip);

/* For --eeprom-out, which may be NULL. Each of the two prints one line if it returns false. */
bool eeprom_claim_output(const eeprom *self, const char *path);
bool eeprom_save(eeprom *self, const char *path);

#endif
