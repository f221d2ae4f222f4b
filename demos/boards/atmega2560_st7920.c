/* A RepRap smart controller on a RAMPS board: a serial ST7920, whose backlight is always on. */
#include "board.h"

#include <glcdkit/st7920_avr.h>

GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(H, 1), .sid = GLCD_PIN(H, 0), .sclk = GLCD_PIN(A, 1));

static glcd_st7920 lcd;

void board_start(void)
{
    static uint8_t frame[GLCD_FRAME_BYTES(128, 64)];
    static uint8_t shadow[sizeof frame];
    glcd_st7920_init(&lcd, &bus, NULL, frame, sizeof frame);
    glcd_set_shadow(&lcd.display, shadow, sizeof shadow);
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
