/* A 4-bit HD44780 on port D: D4-D7 on PD0-PD3, RS on PD4, E on PD5. */
#ifndef HABITS_HD_H
#define HABITS_HD_H

#include <avr/io.h>
#include <util/delay.h>

enum {
    RS = 0x10,
    E = 0x20,
    LINES = 0x3F
};

static __attribute__((noinline)) void nibble(uint8_t lines)
{
    PORTD = lines;
    _delay_us(1);
    PORTD |= E;
    _delay_us(1);
    PORTD &= (uint8_t)~E;
    _delay_us(1);
}

static __attribute__((noinline)) void byte(uint8_t rs, uint8_t value)
{
    nibble(rs | value >> 4);
    nibble(rs | (value & 0x0F));
    _delay_ms(5);
}

static inline void text(const char *letters)
{
    while (*letters) {
        byte(RS, (uint8_t)*letters++);
    }
}

static inline void modes(void)
{
    byte(0, 0x28);
    byte(0, 0x0C);
    byte(0, 0x06);
    byte(0, 0x01);
}

static inline void start(void)
{
    DDRD = LINES;
    _delay_ms(50);
    for (uint8_t i = 0; i < 4; i++) {
        nibble(i < 3 ? 3 : 2);
        _delay_ms(5);
    }
    modes();
}

#endif
