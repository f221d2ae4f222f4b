/*
 * The dashboard on an SSD1306, through a buffer of PAGES pages, perhaps with a SHADOW or CHECKSUMS.
 * The bus is I2C at 400 kHz, or with SPI defined that at 8 MHz.
 */
#include <bench/ks0108/scenes.h>
#include <bench/mark.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/ssd1306.h>

#ifndef PAGES
#define PAGES 1
#endif

#ifdef SPI
GLCD_AVR_SPI_BUS(bus, 8000, .dc = GLCD_PIN(C, 0), .cs = GLCD_PIN(B, 0));
#define init glcd_ssd1306_init_spi
#else
GLCD_AVR_I2C_BUS(bus, 400);
#define init glcd_ssd1306_init
#endif

int main(void)
{
    static glcd_ssd1306 oled;
    static uint8_t buffer[PAGES * WIDTH];
    init(&oled, &bus, NULL, buffer, sizeof buffer);
#ifdef SHADOW
    static uint8_t shadow[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];
    glcd_set_shadow(&oled.display, shadow, sizeof shadow);
#endif
#ifdef CHECKSUMS
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(WIDTH, HEIGHT)];
    glcd_set_checksums(&oled.display, checksums, sizeof checksums);
#endif
    moment now = {0};
    glcd_render(&oled.display, moving_scene(FIRST_MOVING_SCENE), &now);
    for (now.n = 1; now.n <= LAST_FRAME; now.n++) {
        mark_start(FIRST_MOVING_SCENE);
        glcd_render(&oled.display, moving_scene(FIRST_MOVING_SCENE), &now);
        mark_end();
    }
    mark_done();
}
