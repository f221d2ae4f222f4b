/* A line of text through the bus that buses.h chooses. */
#include <firmware/avr/buses.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/ks0108.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7920.h>

#if defined(KS0108)
#define DRIVER glcd_ks0108
#define INIT glcd_ks0108_init
#elif defined(HD44780)
#define DRIVER glcd_hd44780
#define INIT glcd_hd44780_init
#elif defined(ST7920) || defined(ST7920_SPI)
#define DRIVER glcd_st7920
#define INIT glcd_st7920_init
#elif defined(SPI)
#define DRIVER glcd_ssd1306
#define INIT glcd_ssd1306_init_spi
#else
#define DRIVER glcd_ssd1306
#define INIT glcd_ssd1306_init
#endif

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "Hello");
}

int main(void)
{
    static DRIVER panel;
    static uint8_t buffer[512];
    INIT(&panel, &bus, NULL, buffer, sizeof buffer);
    return glcd_render(&panel.display, draw, NULL);
}
