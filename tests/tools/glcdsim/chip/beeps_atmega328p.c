/* For an ATmega328P: a pulse of 2 ms on PD7, while timer 1 toggles PB1 each millisecond. */
#include "print.h"

int main(void)
{
    DDRB = 1 << PB1;
    DDRD = 1 << PD7;
    OCR1A = 1999;
    TCCR1A = 1 << COM1A0;
    TCCR1B = 1 << WGM12 | 1 << CS11;
    _delay_us(1500);
    PORTD = 1 << PD7;
    _delay_ms(2);
    PORTD = 0;
    _delay_ms(1);
    TCCR1B = 0;
}
