/* An ATmega328P with a Nokia 5110 module on the SPI unit. Its backlight is always on. */
#include "board.h"

#include <glcdkit/avr_spi.h>
#include <glcdkit/pcd8544.h>

GLCD_AVR_SPI_BUS(spi, 4000, .dc = GLCD_PIN(B, 1), .cs = GLCD_PIN(B, 2), .rst = GLCD_PIN(B, 0));

static glcd_pcd8544 lcd;

void board_start(void)
{
    static uint8_t frame[GLCD_FRAME_BYTES(84, 48)];
    glcd_pcd8544_init(&lcd, &spi, NULL, frame, sizeof frame);
}

glcd_display *board_display(void)
{
    return &lcd.display;
}

void board_set_backlight(GLCD_UNUSED uint8_t percent)
{
}

bool board_set_start_line(GLCD_UNUSED uint8_t line)
{
    return false;
}
