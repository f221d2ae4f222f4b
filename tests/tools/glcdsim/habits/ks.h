/* Draws a solid bar on page 0 of a KS0108. Every bus time is at least 1 us. */
#ifndef HABITS_KS_H
#define HABITS_KS_H

#include <avr/io.h>
#include <util/delay.h>

enum {
    RS = 1,
    RW = 2,
    E = 4,
    RST = 4,
    BUSY = 0x80
};

/* With RW high, and E low before and after. */
static void wait_while_busy(void);

static void put(uint8_t rs, uint8_t byte)
{
    DDRA = 0;
    PORTA = 0;
    PORTC = RW;
    _delay_us(1);
    wait_while_busy();
    PORTC = rs;
    DDRA = 0xFF;
    PORTA = byte;
    _delay_us(1);
    PORTC |= E;
    _delay_us(1);
    PORTC &= (uint8_t)~E;
    _delay_us(1);
}

static void draw_bar(void)
{
    DDRC = 7;
    DDRB = 7;
    PORTB = RST;
    for (uint8_t chip = 1; chip <= 2; chip++) {
        PORTB = RST | chip;
        put(0, 0x3F);
        put(0, 0xC0);
        for (uint8_t page = 0; page < 8; page++) {
            put(0, 0xB8 | page);
            put(0, 0x40);
            for (uint8_t x = 0; x < 64; x++) {
                put(RS, page ? 0 : 0xFF);
            }
        }
    }
}

#endif
