/* Scenes for faults.sh, which injects its faults at their marks. */
#include <bench/mark.h>
#include <firmware/ssd1306/pattern.h>
#include <glcdkit.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/ssd1306.h>

#ifndef OPTIONS
#define OPTIONS 0
#endif

#ifndef I2C_KHZ
#define I2C_KHZ 400
#endif

#ifdef SPI_KHZ
GLCD_AVR_SPI_BUS(bus, SPI_KHZ, .dc = GLCD_PIN(D, 5), .cs = GLCD_PIN(D, 6), .rst = GLCD_PIN(D, 7));
#define init glcd_ssd1306_init_spi
#else
GLCD_AVR_I2C_BUS(bus, I2C_KHZ);
#define init glcd_ssd1306_init
#endif

static void draw(glcd_surface *s, void *n)
{
    uint8_t bytes[128];
    const glcd_ram_bitmap bitmap = {bytes, 128, 8, NULL};
    for (uint8_t page = 0; page < 8; page++) {
        const int16_t y = (int16_t)(page * 8);
        if (glcd_is_visible(s, glcd_area_of(0, y, 128, 8))) {
            pattern_page(bytes, page, *(uint8_t *)n);
            glcd_blit_ram(s, 0, y, &bitmap, NULL);
        }
    }
}

/* The status follows as an empty scene: 124 says that scene 2 gave status 4. */
static void end(uint8_t scene, glcd_status status)
{
    mark_end();
    mark_start((uint8_t)(100 + 10 * scene + status));
    mark_end();
}

#define RUN(scene, call) (mark_start(scene), end(scene, call))

static glcd_status heal(glcd_display *display, uint8_t *n)
{
    glcd_status status = GLCD_OK;
    glcd_set_healing(display, true);
    for (int16_t frames = glcd_display_height(display) / 4; frames > 0 && !status; frames--) {
        status = glcd_render(display, draw, n);
    }
    return status;
}

int main(void)
{
    static const glcd_ssd1306_options options = {OPTIONS};
    static glcd_ssd1306 oled;
    static uint8_t buffer[128];
    static uint8_t shadow[1024];
    glcd_display *display = &oled.display;
    uint8_t n = 1;

    RUN(1, init(&oled, &bus, &options, buffer, sizeof buffer));
    glcd_set_shadow(display, shadow, sizeof shadow);
    RUN(2, glcd_render(display, draw, &n));
    n = 2;
    RUN(3, glcd_render(display, draw, &n));
    RUN(4, glcd_render(display, draw, &n));
    RUN(5, glcd_recover(display, draw, &n));
    RUN(6, glcd_ssd1306_set_inverted(&oled, true));
    RUN(7, heal(display, &n));
    mark_done();
}
