/* Sending alone, with a frame buffer and, unless NO_SHADOW, a shadow: on I2C at 400 kHz, or on SPI
 * at 8 MHz. */
#include <bench/mark.h>
#include <firmware/ssd1306/pattern.h>
#include <glcdkit.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/ssd1306.h>

#ifdef ON_SPI
GLCD_AVR_SPI_BUS(bus, 8000, .dc = GLCD_PIN(D, 4), .cs = GLCD_PIN(B, 0));
#define init glcd_ssd1306_init_spi
#else
GLCD_AVR_I2C_BUS(bus, 400);
#define init glcd_ssd1306_init
#endif

static glcd_ssd1306 oled;
static glcd_surface frame;
static uint8_t buffer[1024];

SCENE send(void)
{
    glcd_show(&oled.display, &frame);
}

static void paint(uint8_t n)
{
    for (uint8_t page = 0; page < 8; page++) {
        pattern_page(&buffer[page * 128], page, n);
    }
}

int main(void)
{
    init(&oled, &bus, NULL, buffer, sizeof buffer);
#ifndef NO_SHADOW
    static uint8_t shadow[1024];
    glcd_set_shadow(&oled.display, shadow, sizeof shadow);
#endif
    glcd_surface_init(&frame, buffer, 128, 64);
    paint(1);
    send();

    paint(2);
    mark_start(26);
    send();
    mark_end();

    /* One character's worth, off the page grid. */
    glcd_set_ink(&frame, GLCD_INK_XOR);
    glcd_fill_rect(&frame, 58, 18, 5, 7);
    mark_start(27);
    send();
    mark_end();
    mark_done();
}
