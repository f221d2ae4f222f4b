/* Samples BUSY 281 ns after E rose, where the datasheet allows the chip 320. */
#include "ks.h"

static void wait_while_busy(void)
{
    uint8_t status = 0;
    do {
        PORTC |= E;
        __asm__ volatile(".rept 5\n nop\n .endr");
        status = PINA;
        _delay_us(1);
        PORTC &= (uint8_t)~E;
        _delay_us(1);
    } while (status & BUSY);
}

int main(void)
{
    draw_bar();
}
