/* An ATmega128 with a 128x64 graphic LCD. */
#include "board.h"

#include <glcdkit/ks0108_avr.h>

GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),
                    .rst = GLCD_PIN(B, 2));

glcd_display *board_start(void)
{
    static glcd_ks0108 lcd;
    static uint8_t frame[GLCD_FRAME_BYTES(128, 64)];
    static uint8_t shadow[GLCD_FRAME_BYTES(128, 64)]; /* with it, only changes are sent */
    glcd_ks0108_init(&lcd, &bus, NULL, frame, sizeof frame);
    glcd_set_shadow(&lcd.display, shadow, sizeof shadow);
    return &lcd.display;
}
