/* Entering sleep starts a conversion; ADSC is not written. */
#include "hd.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>

#ifndef MODE
#define MODE SLEEP_MODE_ADC
#endif

EMPTY_INTERRUPT(ADC_vect)

int main(void)
{
    start();
    ADMUX = _BV(REFS0);
    ADCSRA = _BV(ADEN) | _BV(ADIE) | 7;
    set_sleep_mode(MODE);
    sei();
    sleep_mode();
    cli();
    text(ADC > 512 ? "HIGH" : "OK");
}
