/* Talks to the panel too soon, from an interrupt, after calls that are over. */
#include "hd.h"

#include <avr/interrupt.h>

ISR(ADC_vect)
{
    nibble(3);
}

static __attribute__((noinline)) void measure(uint8_t control)
{
    volatile uint8_t frame[2] = {0}; /* gcc makes room for it with an rcall */
    ADCSRA = control | frame[1];
    _delay_ms(1);
}

int main(void)
{
    measure(0);
    DDRD = LINES;
    sei();
    measure(_BV(ADEN) | _BV(ADSC) | _BV(ADIE));
    cli();
    start();
    text("OK");
}
