/* Keeps time by the overflows of timers in phase-correct PWM, the mode that an Arduino sets. */
#include <avr/io.h>

static void count_overflows(volatile uint8_t *flags)
{
    for (uint8_t i = 0; i < 20; i++) {
        *flags = 1;
        while (!(*flags & 1)) {
        }
    }
}

int main(void)
{
    TCCR2A = _BV(WGM20);
    TCCR2B = _BV(CS22);
    count_overflows(&TIFR2);
    TCCR1A = _BV(WGM11) | _BV(WGM10);
    TCCR1B = _BV(CS11);
    count_overflows(&TIFR1);
}
