/*
 * A KS0108 bus on any pins of an AVR, at any clock. With F_CPU defined, at file scope:
 *
 *     GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
 *                         .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1));
 *
 * defines `static const glcd_ks0108_bus bus`. A pin that is missing or used twice stops the build.
 *
 * Between writes the lines rest so that noise on E does least harm: on a status read, or with RW
 * grounded on an address command, which is harmless between frames.
 */
#ifndef GLCDKIT_KS0108_AVR_H
#define GLCDKIT_KS0108_AVR_H

#include <glcdkit/avr_pins.h>
#include <glcdkit/ks0108.h>

/* The members that the macro takes, in any order. */
typedef struct glcd_ks0108_avr_wiring {
    glcd_avr_pins data; /* GLCD_PORT, or GLCD_PINS with D0 to D7 */
    glcd_avr_pin rs;    /* D/I on some modules */
    glcd_avr_pin rw;    /* GLCD_NO_PIN if it is grounded */
    glcd_avr_pin e;
    glcd_avr_pin cs1;
    glcd_avr_pin cs2; /* GLCD_NO_PIN on a module with one select line */
    glcd_avr_pin cs3; /* may be left out */
    glcd_avr_pin rst; /* may be left out if it is tied high; modules can share it */
    uint8_t private_unused;
} glcd_ks0108_avr_wiring;

#define GLCD_KS0108_AVR_BUS(name, ...) GLCD_PRIVATE_KS0108_BUS(name, __VA_ARGS__)

#include <glcdkit/private/ks0108_avr.h>

#endif
