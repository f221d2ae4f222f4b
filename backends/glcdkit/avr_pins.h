/*
 * AVR pins, for the macros that make a bus:
 *
 *     GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), ...);
 *
 * Wiring is constant, and its code is compiled in your file, so a pin costs one sbi or cbi. Where a
 * change takes several instructions, interrupts are held off for those: a handler may use the other
 * pins of any port. A ready-made bus that is wired to a JTAG pin switches JTAG off as it starts. To
 * write a bus of your own, see <glcdkit/avr_bus.h>.
 *
 * It drives the ports of the classic ATmega and ATtiny chips. On an XMEGA, an ATmega4809, an
 * ATtiny1614, an AVR128DA and their kin, using a pin stops the build.
 */
#ifndef GLCDKIT_AVR_PINS_H
#define GLCDKIT_AVR_PINS_H

#include <glcdkit/base.h>
#include <glcdkit/private/avr_chip.h>

#ifndef F_CPU
#error "glcdkit: define F_CPU as the clock in Hz, as in -DF_CPU=16000000UL"
#endif
#ifndef __OPTIMIZE__
#error "glcdkit: pin code needs the optimiser; compile this file with -Os, or -Og to debug it"
#endif

/* Pin PC0 is GLCD_PIN(C, 0). A port that the chip lacks, or a bit past 7, does not compile. */
#define GLCD_PIN(port, bit)                                                                        \
    glcd_private_pin(GLCD_PRIVATE_PORT_##port * 8U * sizeof(*(volatile char *)&PORT##port) +       \
                     (bit) * sizeof(char[(unsigned)(bit) < 8U ? 1 : -1]))

/* A line that is not wired to the MCU. */
#define GLCD_NO_PIN glcd_private_pin(GLCD_PRIVATE_UNWIRED)

/* Up to 8 data lines on any pins, the lowest line first. */
#define GLCD_PINS(...)                                                                             \
    GLCD_PRIVATE_PINS(__VA_ARGS__, GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE,        \
                      GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE,  \
                      GLCD_PRIVATE_NONE, GLCD_PRIVATE_NONE)

/* 8 data lines on a whole port, in order: the fastest and smallest wiring. */
#define GLCD_PORT(port) glcd_private_row(GLCD_PIN(port, 0), 8)

/* 4 data lines on bits 0 to 3, or 4 to 7, of a port. */
#define GLCD_LOW_NIBBLE(port) glcd_private_row(GLCD_PIN(port, 0), 4)
#define GLCD_HIGH_NIBBLE(port) glcd_private_row(GLCD_PIN(port, 4), 4)

/* The members of both are private. The zero value is a pin that was left out. */
typedef struct glcd_avr_pin {
    uint8_t code; /* port * 8 + bit, where port A is 1 */
} glcd_avr_pin;

typedef struct glcd_avr_pins {
    uint64_t codes; /* a byte for each line, line 0 lowest */
} glcd_avr_pins;

#include <glcdkit/private/avr_ports.h>

#endif
