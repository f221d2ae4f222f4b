/* A KS0108 with a backlight on a timer's pin. Its scenes: 1 dimmed, 2 asleep, 3 awake again. */
#include <glcdkit.h>
#include <glcdkit/avr_backlight.h>
#include <glcdkit/ks0108_avr.h>
#include <util/delay.h>

#ifndef LAST_SCENE
#define LAST_SCENE 3
#endif

GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1));
GLCD_AVR_BACKLIGHT(light, .pin = GLCD_PIN(B, 7), .pwm = GLCD_PWM(2));

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_circle(s, 64, 32, 20);
}

int main(void)
{
    static glcd_ks0108 lcd;
    static uint8_t strip[128];
    glcd_ks0108_init(&lcd, &bus, NULL, strip, sizeof strip);
    glcd_display_set_backlight(&lcd.display, &light);
    glcd_display_set_brightness(&lcd.display, 64);
    for (uint8_t scene = 1; scene <= LAST_SCENE; scene++) {
        if (scene == 2) {
            glcd_display_sleep(&lcd.display);
        } else {
            glcd_display_wake(&lcd.display);
        }
        glcd_render(&lcd.display, draw, NULL);
        _delay_ms(100);
    }
    for (;;) {
    }
}
