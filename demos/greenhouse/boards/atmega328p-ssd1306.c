/* An Uno or a Nano with a 128x64 OLED on I2C: SDA on A4, SCL on A5. */
#include "controls.h"

#include <glcdkit/avr_i2c.h>
#include <glcdkit/ssd1306.h>

GLCD_AVR_I2C_BUS(i2c, 400);

glcd_display *board_start(void)
{
    static glcd_ssd1306 oled;
    static uint8_t strip[128];
    glcd_ssd1306_init(&oled, &i2c, NULL, strip, sizeof strip);
    return &oled.display;
}
