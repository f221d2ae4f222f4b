/* SSD1306 on SPI: one command that the datasheet lacks (0xE2, the ST7565's reset), then a normal
 * start. */
#include <avr/io.h>

static void put(uint8_t b)
{
    SPDR = b;
    while (!(SPSR & 0x80)) {
    }
}

int main(void)
{
    DDRB = 0x2E;
    SPCR = 0x50;
    put(0xE2);
    put(0x8D);
    put(0x14);
    put(0xA5);
    put(0xAF);
}
