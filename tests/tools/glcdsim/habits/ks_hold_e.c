/* Polls BUSY with E held high. */
#include "ks.h"

static void wait_while_busy(void)
{
    PORTC |= E;
    _delay_us(1);
    while (PINA & BUSY) {
    }
    PORTC &= (uint8_t)~E;
    _delay_us(1);
}

int main(void)
{
    draw_bar();
}
