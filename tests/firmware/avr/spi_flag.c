/* Streams 1 to 4 bytes. Scene 1 says that the unit was at rest after each, and scene 2 that not. */
#include <bench/mark.h>
#include <glcdkit/avr_spi.h>

GLCD_AVR_SPI_BUS(bus, 8000, .dc = GLCD_PIN(D, 5), .cs = GLCD_PIN(D, 6));

/* A flag that is left set would end another device's first byte early. */
static bool is_at_rest(void)
{
    glcd_avr_delay_us(2);
    return !(SPSR & (_BV(SPIF) | _BV(WCOL)));
}

int main(void)
{
    static const uint8_t nops[] = {0xE3, 0xE3, 0xE3, 0xE3};
    bool good = true;
    bus.reset(NULL);
    for (uint8_t count = 1; count != sizeof nops + 1; count++) {
        good = good && bus.write(NULL, GLCD_SPI_COMMANDS, nops, count) == GLCD_OK && is_at_rest();
    }

    /* As on the chip, it takes a read of SPSR to clear the flag. */
    SPCR = _BV(SPE) | _BV(MSTR);
    SPDR = 0;
    glcd_avr_delay_us(2);
    (void)SPDR;
    good = good && !is_at_rest();
    good = good && bus.write(NULL, GLCD_SPI_COMMANDS, nops, 1) == GLCD_OK && is_at_rest();

    mark_start(good ? 1 : 2);
    mark_end();
    mark_done();
}
