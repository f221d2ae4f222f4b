/* The part of the Pascal examples that needs C: the pins of an ATmega328P, as on an Uno. */
#include <glcdkit/avr_i2c.h>
#include <glcdkit/hd44780_avr.h>

GLCD_HD44780_AVR_BUS(pins, .data = GLCD_HIGH_NIBBLE(D), .rs = GLCD_PIN(B, 0), .rw = GLCD_NO_PIN,
                     .e = GLCD_PIN(B, 1));
GLCD_AVR_I2C_BUS(i2c, 100);

const glcd_hd44780_bus *lcd_bus(void)
{
    return &pins;
}

const glcd_i2c_bus *i2c_bus(void)
{
    return &i2c;
}
