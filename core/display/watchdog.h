/* A wait that blocks is bounded, so it keeps the program's watchdog from running out. */
#ifndef GLCDKIT_DISPLAY_WATCHDOG_H
#define GLCDKIT_DISPLAY_WATCHDOG_H

#include <glcdkit/base.h>

#ifdef __AVR__
#include <avr/wdt.h>
#endif

/* Other chips have no common way. There a bus's wait, which is never long, can do it. */
GLCD_INLINE void feed_watchdog(void)
{
#ifdef __AVR__
    wdt_reset();
#endif
}

/* For an init call, while the panel powers up. */
GLCD_INLINE void wait_ms(void (*wait_us)(void *, uint16_t), void *context, uint16_t ms)
{
    for (; ms != 0; ms--) {
        feed_watchdog();
        wait_us(context, 1000);
    }
}

#endif
