/* The ADC's flag, its times in microseconds, and its free run. Input 1 is to be at 5 V. */
#include "print.h"

#ifndef ADATE
#define ADATE ADFR
#endif

static volatile uint8_t handled;

ISR(ADC_vect)
{
    handled++;
}

static uint16_t time_to_flag(uint8_t control)
{
    uint16_t before = TCNT1;
    ADCSRA = (uint8_t)(control | 1 << ADEN | 1 << ADIF | 7);
    loop_until_bit_is_set(ADCSRA, ADIF);
    return (TCNT1 - before) / 8 * 4;
}

int main(void)
{
    open_output();
    start_stopwatch();
    ADMUX = 1 << REFS0 | 1;
    printf("%u ", time_to_flag(1 << ADSC));
    printf("%u ", time_to_flag(1 << ADSC));

    sei();
    ADCSRA = 1 << ADEN | 1 << ADIE | 7; /* the flag is still set */
    _delay_us(10);
    printf("%u ", handled);

    uint8_t low = ADCL; /* which holds the result until ADCH is read */
    ADMUX = 1 << REFS0;
    ADCSRA = 1 << ADEN | 1 << ADSC | 1 << ADATE | 1 << ADIE | 7;
    _delay_us(1050);
    ADCSRA = 1 << ADEN | 1 << ADATE | 7;
    printf("%u %u ", handled, ADCH << 8 | low);
    _delay_us(110);
    printf("%u", ADC);
}
