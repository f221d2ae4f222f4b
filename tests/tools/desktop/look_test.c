#include <criterion/criterion.h>
#include <sdl2/look.h>
#include <stdlib.h>
#include <string.h>
#include <support/random.h>

enum {
    BORDER = 8
};

static glcd_glass glass;

static void fill_glass(const char *name)
{
    char error[GLCD_MESSAGE_SIZE];
    glcd_panel panel;
    cr_assert(glcd_panel_parse(name, &panel, error));
    glcd_glass_init(&glass, &panel);
    uint32_t seed = 1;
    for (int y = 0; y < glass.height; y++) {
        for (int x = 0; x < glass.width; x++) {
            bool is_gap = glass.kind == GLCD_GLASS_CHARACTER && x % 6 == 5;
            glass.pixels[y][x] = !is_gap && random_between(&seed, 0, 1);
        }
    }
}

static int distance(const glcd_picture *picture, int x, int y, int other_x, int other_y)
{
    const uint8_t *a = picture->palette[picture->pixels[y * picture->width + x]];
    const uint8_t *b = picture->palette[picture->pixels[other_y * picture->width + other_x]];
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) + abs(a[2] - b[2]);
}

/* A dot is set if its middle is far from the colour of the margin. */
static void read_back(const glcd_look *look)
{
    glcd_picture picture = {0};
    glcd_look_paint(look, &glass, &picture);
    int scale = look->scale;
    cr_assert_null(
        memchr(picture.pixels, GLCD_PICTURE_UNUSED, (size_t)(picture.width * picture.height)));
    for (int y = 0; y < glass.height; y++) {
        int row = BORDER + y + (glass.kind == GLCD_GLASS_CHARACTER ? y / 8 : 0);
        for (int x = 0; x < glass.width; x++) {
            int contrast =
                distance(&picture, (BORDER + x) * scale + (scale - 1) / 2,
                         row * scale + (scale - 1) / 2, (BORDER - 1) * scale, BORDER * scale);
            if (glass.pixels[y][x] ? contrast < 200 : contrast > 100) {
                cr_assert_fail("contrast %d at (%d, %d), scale %d", contrast, x, y, scale);
            }
        }
    }
    glcd_picture_free(&picture);
}

Test(look, every_dot_can_be_read_at_every_scale_and_in_every_colour)
{
    static const char *const panels[] = {"1x1", "19x11", "hd44780-3x4", "ssd1306-128x32"};
    static const char *const colours[] = {"green", "blue", "white", "amber", "red", "none"};
    for (size_t i = 0; i < GLCD_COUNT(panels); i++) {
        fill_glass(panels[i]);
        for (glcd_look look = {.scale = 1}; look.scale <= GLCD_LOOK_MAX_SCALE; look.scale++) {
            char error[GLCD_MESSAGE_SIZE];
            cr_assert(glcd_look_parse_backlight(&look, colours[look.scale % 6], error));
            read_back(&look);
        }
    }
}

Test(look, dots_have_gaps)
{
    fill_glass("2x2");
    memset(glass.pixels, true, sizeof glass.pixels);
    glcd_picture picture = {0};
    glcd_look_paint(&(glcd_look){.scale = 8}, &glass, &picture);
    int at = BORDER * 8;
    cr_assert_eq(distance(&picture, at, at, at + 6, at + 6), 0);
    cr_assert_gt(distance(&picture, at, at, at + 7, at), 100);
    cr_assert_gt(distance(&picture, at, at, at, at + 7), 100);
    glcd_picture_free(&picture);
}
