/* An Uno or a Nano with a 16x2 character panel on an I2C backpack: SDA on A4, SCL on A5. */
#include "board.h"

#include <glcdkit/avr_i2c.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/pcf8574.h>

GLCD_AVR_I2C_BUS(i2c, 100);

glcd_display *board_start(void)
{
    static glcd_pcf8574 backpack;
    static glcd_hd44780 lcd;
    static uint8_t buffer[GLCD_HD44780_FRAME_BYTES(16, 2)];
    glcd_pcf8574_init(&backpack, &i2c, NULL);
    glcd_hd44780_init(&lcd, &backpack.bus, NULL, buffer, sizeof buffer);
    return &lcd.display;
}
