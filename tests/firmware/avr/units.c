/*
 * Another device has set the TWI and SPI units up. Scene 1 says that they were as before after each
 * transfer, and scene 2 that they were not.
 */
#include <bench/mark.h>
#include <glcdkit.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/ssd1306.h>

GLCD_AVR_I2C_BUS(i2c, 400);
GLCD_AVR_SPI_BUS(fast, 8000, .dc = GLCD_PIN(D, 5), .cs = GLCD_PIN(D, 6));
GLCD_AVR_SPI_BUS(slow, 1000, .dc = GLCD_PIN(D, 5), .cs = GLCD_PIN(D, 7));

static bool leaves_twi_alone(uint8_t control, uint8_t address)
{
    static glcd_ssd1306 oled;
    static uint8_t strip[128];
    const glcd_ssd1306_options options = {.address = address, .power_up_ms = 1};
    TWBR = 201;
    TWSR = 0xF8 | 2;
    TWCR = control;
    glcd_ssd1306_init(&oled, &i2c, &options, strip, sizeof strip);
    return TWBR == 201 && TWSR == (0xF8 | 2) && TWCR == control;
}

static bool leaves_spi_alone(const glcd_spi_bus *bus, uint8_t control, uint8_t status)
{
    static const uint8_t nops[] = {0xE3, 0xE3};
    bus->reset(NULL);
    SPCR = control;
    SPSR = status;
    return bus->write(NULL, GLCD_SPI_COMMANDS, nops, sizeof nops) == GLCD_OK && SPCR == control &&
           SPSR == status;
}

int main(void)
{
    const uint8_t as_wire = _BV(TWEN) | _BV(TWIE) | _BV(TWEA);
    const uint8_t mode_3 = _BV(SPE) | _BV(MSTR) | _BV(DORD) | _BV(CPOL) | _BV(CPHA) | _BV(SPR1);
    bool good = leaves_twi_alone(as_wire, 0x3C) && leaves_twi_alone(0, 0x3C) &&
                leaves_twi_alone(as_wire, 0x3D) && leaves_spi_alone(&fast, mode_3, 0) &&
                leaves_spi_alone(&slow, mode_3, _BV(SPI2X)) && leaves_spi_alone(&fast, 0, 0);
    mark_start(good ? 1 : 2);
    mark_end();
    mark_done();
}
