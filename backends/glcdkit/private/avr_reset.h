/* A reset line that several panels share. */
#ifndef GLCDKIT_PRIVATE_AVR_RESET_H
#define GLCDKIT_PRIVATE_AVR_RESET_H

#include <glcdkit/avr_bus.h>

/*
 * True while no other bus has started on this pin, so that a pulse there undoes no other panel's
 * set-up. `counted` is the bus's own flag, false at first.
 *
 * Each pin has a count of its buses. It is a common symbol with the pin's code in its name, so that
 * buses in several files share it, and only the pins in use take RAM.
 */
GLCD_INLINE bool glcd_private_may_reset(glcd_avr_pin pin, bool *counted)
{
    if (!glcd_avr_pin_is_wired(pin)) {
        return false;
    }
    uint8_t *buses;
    __asm__(".comm glcd_private_buses_on_pin_%[code], 1\n"
            "ldi %A[buses], lo8(glcd_private_buses_on_pin_%[code])\n"
            "ldi %B[buses], hi8(glcd_private_buses_on_pin_%[code])"
            : [buses] "=e"(buses)
            : [code] "n"(pin.code));
    if (!*counted) {
        *counted = true;
        ++*buses;
    }
    return *buses == 1;
}

#endif
