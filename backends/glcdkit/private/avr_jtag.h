/* From the factory JTAG holds four port pins, which then ignore their registers. */
#ifndef GLCDKIT_PRIVATE_AVR_JTAG_H
#define GLCDKIT_PRIVATE_AVR_JTAG_H

#include <glcdkit/avr_pins.h>

#ifdef JTD

#if defined(PORTF) /* ATmega64, 128, 640 to 2561, 32U4 */
#define GLCD_PRIVATE_FIRST_JTAG_PIN GLCD_PIN(F, 4)
#elif defined(__AVR_ATmega162__)
#define GLCD_PRIVATE_FIRST_JTAG_PIN GLCD_PIN(C, 4)
#else /* ATmega16, 32, 164 to 1284 */
#define GLCD_PRIVATE_FIRST_JTAG_PIN GLCD_PIN(C, 2)
#endif

#ifdef MCUCSR
#define GLCD_PRIVATE_JTAG_CONTROL MCUCSR
#else
#define GLCD_PRIVATE_JTAG_CONTROL MCUCR
#endif

/* Switches JTAG off until the next reset, if it would hold one of these pins. */
GLCD_INLINE void glcd_private_take_from_jtag(glcd_avr_pins a, glcd_avr_pins b)
{
    uint64_t held = glcd_private_row(GLCD_PRIVATE_FIRST_JTAG_PIN, 4).codes;
    if (glcd_private_are_unique(held, a.codes) && glcd_private_are_unique(held, b.codes)) {
        return;
    }
    uint8_t flags = SREG;
    __asm__ volatile("cli");
    /* The bit takes two writes within four cycles. */
    __asm__ volatile("out %[control], %[bits]\n"
                     "out %[control], %[bits]"
                     :
                     : [control] "I"(_SFR_IO_ADDR(GLCD_PRIVATE_JTAG_CONTROL)),
                       [bits] "r"((uint8_t)(GLCD_PRIVATE_JTAG_CONTROL | _BV(JTD))));
    SREG = flags;
}

#else

GLCD_INLINE void glcd_private_take_from_jtag(GLCD_UNUSED glcd_avr_pins a,
                                             GLCD_UNUSED glcd_avr_pins b)
{
}

#endif

#endif
