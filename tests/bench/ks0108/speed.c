/*
 * bench-shadow.elf has a frame and a shadow. With STRIP defined it is bench-strip.elf, which has
 * one page, and with CHECKSUMS too it is bench-checksums.elf. OLED puts an SSD1306 on I2C in the
 * place of the KS0108.
 */
#include "scenes.h"

#include <bench/mark.h>

#ifdef OLED
#include <glcdkit/avr_i2c.h>
#include <glcdkit/ssd1306.h>
GLCD_AVR_I2C_BUS(bus, 400);
static glcd_ssd1306 lcd;
#define init glcd_ssd1306_init
#else
#include "board.h"
static glcd_ks0108 lcd;
#define init glcd_ks0108_init
#endif

#ifdef STRIP
static uint8_t buffer[WIDTH];
#else
static uint8_t buffer[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];
static uint8_t shadow[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];

static void run_still_scenes(void)
{
    glcd_surface s;
    glcd_surface_init(&s, buffer, WIDTH, HEIGHT);
    for (uint8_t number = 1; number <= DRAWING_SCENES; number++) {
        drawing_fn *draw = drawing_scene(number);
        glcd_clear(&s);
        mark_start(number);
        draw(&s);
        mark_end();
        glcd_show(&lcd.display, &s);
        mark_end();
    }

    glcd_clear(&s);
    glcd_show(&lcd.display, &s);
    draw_send_scene(&s);
    mark_start(SEND_SCENE);
    glcd_show(&lcd.display, &s);
    mark_end();
}
#endif

static void run_moving_scene(uint8_t number)
{
    static moment now;
    glcd_draw_fn *draw = moving_scene(number);
    for (uint8_t n = 0; n <= LAST_FRAME; n++) {
        set_moment(&now, n);
        if (n > 0) {
            mark_start(number);
        }
        glcd_render(&lcd.display, draw, &now);
        if (n > 0) {
            mark_end();
        }
    }
}

int main(void)
{
    init(&lcd, &bus, NULL, buffer, sizeof buffer);
#ifdef CHECKSUMS
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(WIDTH, HEIGHT)];
    glcd_set_checksums(&lcd.display, checksums, sizeof checksums);
#endif
#ifndef STRIP
    glcd_set_shadow(&lcd.display, shadow, sizeof shadow);
    run_still_scenes();
#endif
    for (uint8_t i = 0; i < MOVING_SCENES; i++) {
        run_moving_scene((uint8_t)(FIRST_MOVING_SCENE + i));
    }
    mark_done();
}
