/* An ATmega128 with a 128x64 KS0108 panel. A transistor on PB7 dims the backlight. */
#include "controls.h"

#include <glcdkit/avr_backlight.h>
#include <glcdkit/ks0108_avr.h>

GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),
                    .rst = GLCD_PIN(B, 2));
GLCD_AVR_BACKLIGHT(light, .pin = GLCD_PIN(B, 7), .pwm = GLCD_PWM(2));

glcd_display *board_start(void)
{
    static glcd_ks0108 lcd;
    static uint8_t frame[GLCD_FRAME_BYTES(128, 64)];
    static uint8_t shadow[sizeof frame]; /* so that only changes are sent */
    glcd_ks0108_init(&lcd, &bus, NULL, frame, sizeof frame);
    glcd_set_shadow(&lcd.display, shadow, sizeof shadow);
    glcd_display_set_backlight(&lcd.display, &light);
    return &lcd.display;
}
