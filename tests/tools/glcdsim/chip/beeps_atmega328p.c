/* For an ATmega328P: a pulse of 2 ms on PC2, while timer 1 toggles PB1 each millisecond. */
#include "print.h"

int main(void)
{
    DDRB = 1 << PB1;
    DDRC = 1 << PC2;
    OCR1A = 1999;
    TCCR1A = 1 << COM1A0;
    TCCR1B = 1 << WGM12 | 1 << CS11;
    _delay_us(1500);
    PORTC = 1 << PC2;
    _delay_ms(2);
    PORTC = 0;
    _delay_ms(1);
    TCCR1B = 0;
}
