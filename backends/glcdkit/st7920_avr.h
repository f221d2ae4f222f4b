/*
 * A serial ST7920 on an AVR. With F_CPU defined, at file scope:
 *
 *     GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(H, 1), .sid = GLCD_PIN(H, 0),
 *                         .sclk = GLCD_PIN(A, 1));
 *
 * defines `static const glcd_st7920_bus bus`, on any pins; these are a RAMPS board's. On a module,
 * CS is marked RS, SID is R/W and SCLK is E. A pin that is missing or used twice stops the build.
 */
#ifndef GLCDKIT_ST7920_AVR_H
#define GLCDKIT_ST7920_AVR_H

#include <glcdkit/avr_pins.h>
#include <glcdkit/st7920.h>

/* The members that the macros take, in any order. */
typedef struct glcd_st7920_avr_wiring {
    glcd_avr_pin cs; /* GLCD_NO_PIN if it is tied high */
    glcd_avr_pin sid, sclk;

    /* These may be left out. */
    glcd_avr_pin rst;
    uint16_t khz; /* the clock stays below this; 1,600 if 0. A long cable may need less. */
    uint8_t private_unused;
} glcd_st7920_avr_wiring;

#define GLCD_ST7920_AVR_BUS(name, ...)                                                             \
    GLCD_PRIVATE_ST7920_BUS(name, glcd_private_st7920_pins, __VA_ARGS__)

#include <glcdkit/private/st7920_avr.h>

#endif
