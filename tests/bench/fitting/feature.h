/*
 * A program for an Uno that renders a blank frame on an SSD1306, and uses the one feature that
 * CHOSEN names. It is never run. Each .c file that includes this lists features as
 *
 *     FEATURE(name, "Words for the table")
 *     {
 *         ...
 *     }
 *
 * with the first line whole on one line, where measure.sh finds it. A static variable in the body
 * counts as the feature's RAM.
 */
#ifndef BENCH_FEATURE_H
#define BENCH_FEATURE_H

#include <glcdkit.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/fonts.h>
#include <glcdkit/ssd1306.h>

#ifndef CHOSEN
#define CHOSEN nothing
#endif

GLCD_AVR_I2C_BUS(i2c, 400);
static glcd_ssd1306 oled;

/* The compiler knows none of these. */
static volatile struct {
    int16_t x, y, width, height;
    const char *text;
    const glcd_text_style *style;
    void *state;
} any;

#define ANY_FOUR any.x, any.y, any.width, any.height
#define ANY_AREA glcd_area_of(ANY_FOUR)
#define ANY_STRING glcd_ram_string(any.text)
#define ANY_EVENT (*(const glcd_event *)any.state)

#define FEATURE(name, words) GLCD_INLINE void name(GLCD_UNUSED glcd_surface *s)

FEATURE(nothing, "")
{
}

FEATURE(CHOSEN, ""); // NOLINT(readability-redundant-declaration)

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    any.state = s;
    CHOSEN(s);
}

int main(void)
{
    static uint8_t strip[128];
    glcd_ssd1306_init(&oled, &i2c, NULL, strip, sizeof strip);
    glcd_render(&oled.display, draw, NULL);
}

#endif
