#include <glcdkit/fonts.h>
#include <glcdkit/number.h>
#include <glcdkit/shapes.h>
#include <glcdkit/test_card.h>
#include <glcdkit/text.h>

enum {
    CORNER = 8,
    TEXT_Y = 3,
    HEADING_WIDTH = 48,
    MARGIN = 4,
    PATCHES_Y = 13,
    PATCHES = 4
};

/* Text shows a mirrored picture, and the corner one that is turned. */
static void draw_heading(glcd_surface *s)
{
    for (int i = 0; i < CORNER; i++) {
        glcd_fill_rect(s, 0, (int16_t)i, (int16_t)(CORNER - i), 1);
    }
    glcd_digits digits;
    int16_t x = glcd_text(s, CORNER + 2, TEXT_Y, &glcd_font_5x7,
                          glcd_format_fixed(&digits, glcd_width(s), 0));
    x = glcd_draw_string(s, x, TEXT_Y, &glcd_font_5x7, GLCD_STR("x"));
    glcd_text(s, x, TEXT_Y, &glcd_font_5x7, glcd_format_fixed(&digits, glcd_height(s), 0));
}

/* A column or a row that is lost or doubled breaks the stripes, and the block shows contrast. */
static void draw_patches(glcd_surface *s, glcd_area area)
{
    static const uint8_t column_pairs[PATCHES][2] GLCD_FLASH = {
        {0xFF, 0x00}, {0x55, 0x55}, {0x55, 0xAA}, {0xFF, 0xFF}};
    int16_t pitch = (int16_t)((area.width + 2) / PATCHES);
    area.width = (int16_t)(pitch - 2);
    for (uint8_t patch = 0; patch < PATCHES; patch++, area.x = (int16_t)(area.x + pitch)) {
        glcd_pattern pattern;
        for (uint8_t i = 0; i < 8; i++) {
            pattern.columns[i] = glcd_flash_byte(&column_pairs[patch][i % 2]);
        }
        glcd_fill_pattern(s, area, pattern);
    }
}

void glcd_draw_test_card(glcd_surface *s, GLCD_UNUSED void *state)
{
    const int16_t width = glcd_width(s);
    const int16_t height = glcd_height(s);
    glcd_rect(s, 0, 0, width, height);
    draw_heading(s);
    for (int16_t x = 8; x < width; x = (int16_t)(x + 8)) {
        glcd_fill_rect(s, x, (int16_t)(height - 3), 1, 2);
    }

    /* Pages or rows that have changed places break the diagonal. */
    const int16_t foot = (int16_t)(width < 3 * HEADING_WIDTH / 2 ? HEADING_WIDTH : width * 2 / 3);
    glcd_line(s, foot, (int16_t)(height - 1), (int16_t)(width - 1), 0);
    draw_patches(s, glcd_area_of(MARGIN, PATCHES_Y, (int16_t)(foot - 2 * MARGIN),
                                 (int16_t)(height - PATCHES_Y - MARGIN - 1)));
}
