/* Text in each stored form of a font. Scene n draws a whole frame, and n + 100 eight bands. */
#include <bench/ks0108/board.h>
#include <bench/mark.h>
#include <glcdkit.h>
#include <unit/fonts/forms.h>

#define FIRST_SCENE 80

static glcd_ks0108 lcd;
static uint8_t buffer[GLCD_FRAME_BYTES(128, 64)];

/* Ten characters of the scattered font, in UTF-8. */
static char scattered[10 * 3 + 1];

/* They lie evenly over the font, and follow one another in no order. */
static void choose_scattered(void)
{
    static const uint8_t tenths[] = {4, 9, 1, 6, 2, 8, 0, 5, 7, 3};
    char *to = scattered;
    for (size_t i = 0; i < GLCD_COUNT(tenths); i++) {
        glcd_char c = (glcd_char)(0x900 + 0x7E0 * tenths[i]);
        while (!glcd_find_glyph(&scattered_plain, c).found) {
            c++;
        }
        *to++ = (char)(0xE0 | c >> 12);
        *to++ = (char)(0x80 | (c >> 6 & 0x3F));
        *to++ = (char)(0x80 | (c & 0x3F));
    }
}

static const glcd_font *const fonts[] = {&digits_plain, &digits_compressed, &scattered_plain,
                                         &scattered_unindexed};

static void draw(glcd_surface *s, void *state)
{
    uint8_t scene = *(const uint8_t *)state;
    const glcd_font *font = fonts[scene % 100 - FIRST_SCENE];
    bool has_digits = font == &digits_plain || font == &digits_compressed;
    mark_start(scene);
    if (has_digits) {
        glcd_text(s, 0, 3, font, "-123.45");
        glcd_text(s, 0, 35, font, "67:89.0");
    } else {
        glcd_text(s, 0, 0, font, scattered);
    }
    mark_end();
}

static void run_scenes(uint8_t scene, size_t buffer_size)
{
    glcd_ks0108_init(&lcd, &bus, NULL, buffer, buffer_size);
    for (size_t i = 0; i < GLCD_COUNT(fonts); i++, scene++) {
        glcd_render(&lcd.display, draw, &scene);
        mark_end();
    }
}

int main(void)
{
    choose_scattered();
    run_scenes(FIRST_SCENE, sizeof buffer);
    run_scenes(FIRST_SCENE + 100, 128);
    mark_done();
}
