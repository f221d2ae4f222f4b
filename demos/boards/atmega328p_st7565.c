/* An ATmega328P with an EA DOGM128 on the SPI unit. Its backlight is always on. */
#include "board.h"

#include <glcdkit/avr_spi.h>
#include <glcdkit/st7565.h>

GLCD_AVR_SPI_BUS(spi, 8000, .dc = GLCD_PIN(B, 1), .cs = GLCD_PIN(B, 2), .rst = GLCD_PIN(B, 0));

static glcd_st7565 lcd;

void board_start(void)
{
    static uint8_t strip[128];
    glcd_st7565_init(&lcd, &spi, &glcd_st7565_dogm128, strip, sizeof strip);
}

glcd_display *board_display(void)
{
    return &lcd.display;
}

void board_set_backlight(GLCD_UNUSED uint8_t percent)
{
}

bool board_set_start_line(uint8_t line)
{
    glcd_st7565_set_start_line(&lcd, line);
    return true;
}
