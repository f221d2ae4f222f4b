#include "pinout.h"

#include <stdio.h>
#include <string.h>

enum {
    SMCR = 0x53,
    MCUCR = 0x55
};

/* By libsimavr's name for the core, which all its aliases share. */
/* clang-format off */
static const pinout pinouts[] = {
    {" atmega8 ",
     "PC4", "PC5", "PB3", "PB5", false, {MCUCR, 0x70, 0x10}, XMEM_NONE},
    {" atmega48 atmega88 atmega168 atmega328 ",
     "PC4", "PC5", "PB3", "PB5", true, {SMCR, 0x0E, 0x02}, XMEM_NONE},
    {" atmega16 ",
     "PC1", "PC0", "PB5", "PB7", false, {MCUCR, 0xB0, 0x10}, XMEM_NONE},
    {" atmega32 ",
     "PC1", "PC0", "PB5", "PB7", false, {MCUCR, 0x70, 0x10}, XMEM_NONE},
    {" atmega164 atmega324 atmega324a atmega644 atmega1284 ",
     "PC1", "PC0", "PB5", "PB7", true, {SMCR, 0x0E, 0x02}, XMEM_NONE},
    {" atmega128 ",
     "PD1", "PD0", "PB2", "PB1", false, {MCUCR, 0x1C, 0x08}, XMEM_AS_ATMEGA128},
    {" atmega1280 atmega1281 atmega2560 ",
     "PD1", "PD0", "PB2", "PB1", true, {SMCR, 0x0E, 0x02}, XMEM_AS_ATMEGA2560},
    {" atmega32u4 atmega128rfa1 atmega128rfr2 ",
     "PD1", "PD0", "PB2", "PB1", true, {SMCR, 0x0E, 0x02}, XMEM_NONE},
    {" at90usb162 atmega169 atmega169p ",
     NULL, NULL, "PB2", "PB1", true, {SMCR, 0x0E, 0x02}, XMEM_NONE},
    {NULL, NULL, NULL, NULL, NULL, true, {MCUCR, 0x18, 0x08}, XMEM_NONE}, /* the ATtinys */
};
/* clang-format on */

const pinout *pinout_of(const mcu *chip)
{
    char word[40];
    snprintf(word, sizeof word, " %s ", chip->avr->mmcu);
    const pinout *each = pinouts;
    while (each->mcus && !strstr(each->mcus, word)) {
        each++;
    }
    return each;
}
