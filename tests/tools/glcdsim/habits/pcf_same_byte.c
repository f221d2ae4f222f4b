/* PCF8574 backpack: RS and E rise in the same I2C byte. */
#include <avr/io.h>
#include <util/delay.h>

static void step(uint8_t c)
{
    TWCR = c | 0x84;
    while (!(TWCR & 0x80)) {
    }
}

static void out(uint8_t b)
{
    TWDR = b;
    step(0);
}

static void nibble(uint8_t v)
{
    out(v | 12);
    out(v | 8);
    _delay_ms(5);
}

static void byte(uint8_t rs, uint8_t v)
{
    nibble((v & 0xF0) | rs);
    nibble((uint8_t)(v << 4) | rs);
}

int main(void)
{
    TWBR = 72;
    _delay_ms(50);
    step(0x20);
    out(0x27 << 1);
    out(12 | 3);
    out(3);
    out(0);
    for (uint8_t i = 0; i < 4; i++) {
        nibble(i < 3 ? 0x30 : 0x20);
    }
    byte(0, 0x28);
    byte(0, 0x0C);
    byte(0, 1);
    byte(1, 'O');
    byte(1, 'K');
}
