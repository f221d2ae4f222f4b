/*
 * An HD44780 bus on any pins of an AVR, at any clock. With F_CPU defined, at file scope:
 *
 *     GLCD_HD44780_AVR_BUS(bus, .data = GLCD_HIGH_NIBBLE(A), .rs = GLCD_PIN(A, 0),
 *                          .rw = GLCD_PIN(A, 1), .e = GLCD_PIN(A, 2));
 *
 * defines `static const glcd_hd44780_bus bus`. A pin that is missing or used twice stops the build.
 * Where RW is wired, the bus polls the busy flag, and gives up after 10 ms or somewhat more; where
 * no panel answers, after a quarter of that.
 */
#ifndef GLCDKIT_HD44780_AVR_H
#define GLCDKIT_HD44780_AVR_H

#include <glcdkit/avr_pwm.h>
#include <glcdkit/hd44780.h>

/* The members that GLCD_HD44780_AVR_BUS takes, in any order. */
typedef struct glcd_hd44780_avr_wiring {
    glcd_avr_pins data; /* D4 to D7, or D0 to D7: a nibble, a port or GLCD_PINS */
    glcd_avr_pin rs;
    glcd_avr_pin rw; /* GLCD_NO_PIN if it is grounded */
    glcd_avr_pin e;

    /* These may be left out. */
    glcd_avr_pin e2; /* for the lower half of a 40x4 */
    glcd_avr_pin backlight;
    glcd_avr_pwm pwm;   /* the timer output on the backlight's pin, as in GLCD_PWM(2) */
    bool backlight_low; /* low is on */
    uint8_t private_unused;
} glcd_hd44780_avr_wiring;

#define GLCD_HD44780_AVR_BUS(name, ...)                                                            \
    GLCD_PRIVATE_HD44780_BUS(name, glcd_hd44780_avr_wiring, glcd_private_hd44780_pins, __VA_ARGS__)

/*
 * The panel on the external memory bus of an ATmega64, 128, 640, 1280 or 2560. D0 to D7 go to AD0
 * to AD7, RS and RW to address lines, and E is high while RD or WR is low at an address from `base`
 * up:
 *
 *     GLCD_HD44780_XMEM_BUS(bus, .base = 0x8000, .rs = 1 << 0, .rw = 1 << 1);
 *
 * It switches the interface on, with the most wait states for the upper sector. Even so E lasts
 * only three cycles, and a clock that is too fast for that stops the build.
 */
typedef struct glcd_hd44780_xmem_wiring {
    uint16_t base;
    uint16_t rs; /* what the address line adds to `base` */

    /* These may be left out. */
    uint16_t rw;        /* likewise; 0 if RW is grounded */
    uint16_t e_high_ns; /* what the controller needs: 460 if 0, which allows 6.3 MHz */
    glcd_avr_pin backlight;
    glcd_avr_pwm pwm;
    bool backlight_low;
    uint8_t private_unused;
} glcd_hd44780_xmem_wiring;

#define GLCD_HD44780_XMEM_BUS(name, ...)                                                           \
    GLCD_PRIVATE_HD44780_BUS(name, glcd_hd44780_xmem_wiring, glcd_private_hd44780_xmem, __VA_ARGS__)

#include <glcdkit/private/hd44780_avr.h>

#endif
