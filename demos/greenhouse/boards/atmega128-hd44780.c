/* An ATmega128 with a 20x4 HD44780 panel. A transistor on PB7 dims the backlight. */
#include "controls.h"

#include <glcdkit/hd44780.h>
#include <glcdkit/hd44780_avr.h>

GLCD_HD44780_AVR_BUS(bus, .data = GLCD_HIGH_NIBBLE(A), .rs = GLCD_PIN(A, 0), .rw = GLCD_PIN(A, 1),
                     .e = GLCD_PIN(A, 2), .backlight = GLCD_PIN(B, 7), .pwm = GLCD_PWM(2));

glcd_display *board_start(void)
{
    static glcd_hd44780 lcd;
    static uint8_t buffer[GLCD_HD44780_FRAME_BYTES(20, 4)];
    glcd_hd44780_options options = {.columns = 20, .rows = 4, .rom_font = cell_font};
    glcd_hd44780_init(&lcd, &bus, &options, buffer, sizeof buffer);
    return &lcd.display;
}
