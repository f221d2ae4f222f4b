/* What calls.pas does, in C. With an argument it makes the drawing calls. */
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/ssd1306.h>

const glcd_i2c_bus *i2c_bus(void);

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_fill_rect(s, -5, 40, 60, 300);
    glcd_set_ink(s, GLCD_INK_XOR);
    glcd_rect(s, 1, 2, 120, 50);
    glcd_line(s, -300, 90, 400, -20);
    glcd_circle(s, 100, 30, 17);
    glcd_fill_circle(s, 50, 44, 9);
    int16_t x = glcd_text(s, 4, 5, &glcd_font_5x7, "-1234.56");
    x = glcd_text(s, x, 6, &glcd_font_tiny, "00C0FFEE");
    glcd_text(s, x, 7, &glcd_font_sans, "µs");
    glcd_text(s, 4, 18, &glcd_font_digits, "42");
    glcd_set_ink(s, GLCD_INK_CLEAR);
    glcd_pixel(s, 3, 60);
}

static glcd_status print(void)
{
    static const uint8_t stairs[] = {1, 3, 7, 15, 31, 0, 21, 10};
    static glcd_pcf8574 backpack;
    glcd_chars lcd;
    glcd_pcf8574_init(&backpack, i2c_bus(), NULL);
    glcd_chars_init(&lcd, &backpack.bus, &(glcd_hd44780_options){.columns = 20, .rows = 4}, NULL,
                    0);
    glcd_chars_define_glyph(&lcd, 2, stairs);
    glcd_chars_print(&lcd, "Ω\00230°C cut\n+007000.04000000000\n -123.45600C0FFEE\n     ");
    return glcd_chars_set_cursor(&lcd, GLCD_CURSOR_LINE);
}

int main(int argc, GLCD_UNUSED char **argv)
{
    if (argc == 1) {
        return print();
    }
    static glcd_ssd1306 oled;
    static uint8_t buffer[128];
    glcd_ssd1306_init(&oled, i2c_bus(), NULL, buffer, sizeof buffer);
    return glcd_render(&oled.display, draw, NULL);
}
