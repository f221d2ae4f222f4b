/*
 * Fills the first line of a parallel ST7920: data on port A, RS on PC0, E on PC2. With IDLES_HIGH,
 * E is pulsed as the write line of an 8080 bus is.
 */
#include <avr/io.h>
#include <util/delay.h>

enum {
    RS = 1,
    E = 4,
#ifdef IDLES_HIGH
    IDLE = E
#else
    IDLE = 0
#endif
};

static void send(uint8_t rs, uint8_t byte)
{
    PORTC = IDLE | rs;
    PORTA = byte;
    _delay_us(1);
    PORTC ^= E;
    _delay_us(1);
    PORTC ^= E;
    _delay_us(80);
}

int main(void)
{
    DDRA = 0xFF;
    DDRC = RS | E;
    _delay_ms(50);
    send(0, 0x30);
    send(0, 0x0C);
    send(0, 0x01);
    _delay_ms(2);
    send(0, 0x34);
    send(0, 0x36);
    send(0, 0x80);
    send(0, 0x80);
    for (uint8_t i = 0; i < 16; i++) {
        send(RS, 0xFF);
    }
}
