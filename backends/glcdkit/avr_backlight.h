/*
 * A backlight on a pin of an AVR, for glcd_display_set_backlight. At file scope:
 *
 *     GLCD_AVR_BACKLIGHT(light, .pin = GLCD_PIN(B, 1), .pwm = GLCD_PWM_CHANNEL(1, A));
 *
 * defines `static const glcd_backlight light`. The pin switches a transistor, since it cannot carry
 * the light's current itself.
 */
#ifndef GLCDKIT_AVR_BACKLIGHT_H
#define GLCDKIT_AVR_BACKLIGHT_H

#include <glcdkit/avr_bus.h>
#include <glcdkit/display.h>
#include <glcdkit/private/avr_jtag.h>

/* The members that the macro takes, in any order. */
typedef struct glcd_avr_backlight_wiring {
    glcd_avr_pin pin;

    /* These may be left out. */
    glcd_avr_pwm pwm; /* the timer output on that pin; without it, the light is on from level 1 */
    bool low;         /* low is on */
    uint8_t private_unused;
} glcd_avr_backlight_wiring;

#define GLCD_AVR_BACKLIGHT(name, ...)                                                              \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(glcd_avr_backlight_wiring, glcd_private_wiring_of_##name, __VA_ARGS__)         \
    GLCD_AVR_BUS_FUNCTION void glcd_private_set_of_##name(GLCD_UNUSED void *context,               \
                                                          uint8_t level)                           \
    {                                                                                              \
        glcd_private_set_backlight(glcd_private_wiring_of_##name(), level);                        \
    }                                                                                              \
    GLCD_AVR_END_BUS                                                                               \
    static const glcd_backlight name = {glcd_private_set_of_##name, NULL}

GLCD_INLINE void glcd_private_write_light(glcd_avr_pin pin, glcd_avr_pwm pwm, bool low_is_on,
                                          uint8_t level)
{
    if (glcd_avr_pwm_is_given(pwm)) {
        GLCD_AVR_REQUIRE(backlight_pwm, glcd_avr_pin_is_wired(pin),
                         ".pwm needs its pin in .backlight");
        glcd_avr_pwm_write(pwm, pin, low_is_on ? (uint8_t)~level : level);
    } else {
        glcd_avr_pin_write(pin, (level != 0) != low_is_on);
    }
    glcd_avr_pin_output(pin);
}

GLCD_INLINE void glcd_private_set_backlight(glcd_avr_backlight_wiring wiring, uint8_t level)
{
    GLCD_AVR_REQUIRE(backlight_pin, glcd_avr_pin_is_wired(wiring.pin),
                     "a backlight needs its .pin");
    glcd_private_take_from_jtag(GLCD_PINS(wiring.pin), GLCD_PINS(GLCD_NO_PIN));
    glcd_private_write_light(wiring.pin, wiring.pwm, wiring.low, level);
}

#endif
