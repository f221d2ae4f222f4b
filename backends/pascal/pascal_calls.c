/*
 * Symbols for the calls of glcdkit.pas that C has inline, or chooses between by their arguments.
 * Only a Pascal program links them.
 */
#include <glcdkit/hd44780_chars.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/shapes.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/text.h>

glcd_status glcd_private_pascal_chars_init(glcd_chars *lcd, const glcd_hd44780_bus *bus,
                                           const glcd_hd44780_options *options, uint8_t *copy,
                                           size_t size)
{
    return glcd_chars_init(lcd, bus, options, copy, size);
}

glcd_status glcd_private_pascal_pcf8574_init(glcd_pcf8574 *backpack, const glcd_i2c_bus *i2c,
                                             const glcd_pcf8574_options *options)
{
    return glcd_pcf8574_init(backpack, i2c, options);
}

glcd_status glcd_private_pascal_chars_print(glcd_chars *lcd, const char *text)
{
    return glcd_chars_print(lcd, text);
}

glcd_status glcd_private_pascal_ssd1306_init(glcd_ssd1306 *oled, const glcd_i2c_bus *bus,
                                             const glcd_ssd1306_options *options, uint8_t *buffer,
                                             size_t size)
{
    return glcd_ssd1306_init(oled, bus, options, buffer, size);
}

void glcd_private_pascal_pixel(glcd_surface *s, int16_t x, int16_t y)
{
    glcd_pixel(s, x, y);
}

void glcd_private_pascal_circle(glcd_surface *s, int16_t cx, int16_t cy, int16_t radius)
{
    glcd_circle(s, cx, cy, radius);
}

void glcd_private_pascal_fill_circle(glcd_surface *s, int16_t cx, int16_t cy, int16_t radius)
{
    glcd_fill_circle(s, cx, cy, radius);
}

int16_t glcd_private_pascal_text(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                                 const char *text)
{
    return glcd_text(s, x, y, font, text);
}
