/*
 * Two panels that share RES: OLEDs with a CS each, or with KS0108 defined, modules with an E each.
 * Each must keep its picture through the start and the recoveries of the other.
 */
#include <bench/mark.h>
#include <glcdkit.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/fonts.h>
#include <glcdkit/ks0108_avr.h>
#include <glcdkit/ssd1306.h>

#ifdef KS0108
#define BUS(name, own)                                                                             \
    GLCD_KS0108_AVR_BUS(name, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_NO_PIN,       \
                        .e = GLCD_PIN(D, own), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),       \
                        .rst = GLCD_PIN(D, 7))
#define DRIVER glcd_ks0108
#define INIT glcd_ks0108_init
#else
#define BUS(name, own)                                                                             \
    GLCD_AVR_SPI_BUS(name, 8000, .dc = GLCD_PIN(C, 0), .cs = GLCD_PIN(D, own),                     \
                     .rst = GLCD_PIN(D, 7))
#define DRIVER glcd_ssd1306
#define INIT glcd_ssd1306_init_spi
#endif

BUS(first_bus, 0);
BUS(second_bus, 1);

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "Hello");
}

int main(void)
{
    static DRIVER first, second;
    static uint8_t strip[128];
    mark_start(1);
    INIT(&first, &first_bus, NULL, strip, sizeof strip);
    glcd_render(&first.display, draw, NULL);
    INIT(&second, &second_bus, NULL, strip, sizeof strip);
    glcd_render(&second.display, draw, NULL);
    mark_end();

    mark_start(2);
    glcd_recover(&first.display, draw, NULL);
    glcd_recover(&second.display, draw, NULL);
    mark_end();

    mark_start(3);
    glcd_recover(&first.display, draw, NULL);
    mark_end();
    mark_done();
}
