/* Stands in for the manual's sketch: RS on the Uno's pin 12, E on 11, and D4-D7 on 5, 4, 3 and 2.
 */
#include <avr/io.h>
#include <util/delay.h>

static void nibble(uint8_t rs, uint8_t value)
{
    PORTB = rs;
    PORTD = (uint8_t)((value & 1) << 5 | (value & 2) << 3 | (value & 4) << 1 | (value & 8) >> 1);
    _delay_us(1);
    PORTB |= _BV(3);
    _delay_us(1);
    PORTB = rs;
    _delay_ms(5);
}

int main(void)
{
    static const uint8_t set_up[] = {3, 3, 3, 2, 2, 8, 0, 0xC};
    DDRB = _BV(4) | _BV(3);
    DDRD = 0x3C;
    for (uint8_t i = 0; i < (uint8_t)sizeof set_up; i++) {
        nibble(0, set_up[i]);
    }
    nibble(_BV(4), 'A' >> 4);
    nibble(_BV(4), 'A' & 0x0F);
}
