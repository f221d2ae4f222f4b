/* What the Arduino examples must show, drawn with plain strings in place of Print. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>

#include <arduino/examples/Icon/drop.h>

static void lines(glcd_surface *s, int16_t x, int16_t y, const char *first, const char *second)
{
    glcd_text(s, x, y, &glcd_font_5x7, first);
    glcd_text(s, x, (int16_t)(y + 8), &glcd_font_5x7, second);
}

static void oled(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_round_rect(s, 0, 0, 128, 64, 5);
    lines(s, 10, 12, "Input A0", "2.10 V ±0.01");
    glcd_progress_draw(s, glcd_area_of(10, 40, 108, 10), 42, NULL);
}

static void oled_spi(glcd_surface *s, GLCD_UNUSED void *state)
{
    lines(s, 0, 0, "Ready", "5 µs");
}

static void ks0108(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_rect(s, 0, 0, 128, 64);
    glcd_text(s, 22, 10, &glcd_font_5x7, "Hello, Arduino");
    glcd_circle(s, 30, 40, 12);
    glcd_fill_round_rect(s, 52, 28, 25, 25, 5);
    glcd_triangle(s, 86, 52, 98, 28, 110, 52);
}

static void character_lcd(glcd_surface *s, GLCD_UNUSED void *state)
{
    lines(s, 0, 0, "Boiler 21.5°C", "Up 0 s");
}

static void backpack(glcd_surface *s, GLCD_UNUSED void *state)
{
    lines(s, 0, 0, "Input A0: 42%", "");
    glcd_progress_draw(s, glcd_area_of(0, 8, 96, 8), 42, NULL);
}

static void hello_liquid_crystal(glcd_surface *s, GLCD_UNUSED void *state)
{
    static const uint8_t bell[] = {0x10, 0x1E, 0x5F, 0x1E, 0x10};
    character_lcd(s, NULL);
    glcd_blit_ram(s, 14 * GLCD_CELL_WIDTH, 0, &(glcd_ram_bitmap){bell, 5, 8, NULL}, NULL);
}

static void hello_backpack(glcd_surface *s, GLCD_UNUSED void *state)
{
    lines(s, 0, 0, "Hello, Arduino", "5 µs at 21°C");
}

static void hello(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_round_rect(s, 0, 0, glcd_width(s), glcd_height(s), 5);
    lines(s, 6, 6, "Hello,", "Arduino");
    glcd_fill_circle(s, (int16_t)(glcd_width(s) - 14), (int16_t)(glcd_height(s) - 14), 8);
}

static void icon(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_blit(s, 8, 12, &drop);
    lines(s, 40, 16, "Humidity", "42 %");
    glcd_progress_draw(s, glcd_area_of(8, 42, 112, 10), 42, NULL);
}

static void menu(glcd_surface *s, GLCD_UNUSED void *state)
{
    lines(s, 0, 0, "Speed 8", "Press for menu");
}

int main(int argc, char **argv)
{
    const glcd_desktop_screen screens[] = {
        {.name = "Oled", .draw = oled},
        {.name = "OledSpi", .draw = oled_spi},
        {.name = "Ks0108", .draw = ks0108},
        {.name = "CharacterLcd", .draw = character_lcd},
        {.name = "Backpack", .draw = backpack},
        {.name = "HelloLiquidCrystal", .draw = hello_liquid_crystal},
        {.name = "HelloBackpack", .draw = hello_backpack},
        {.name = "Hello", .draw = hello},
        {.name = "Icon", .draw = icon},
        {.name = "Menu", .draw = menu},
    };
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), NULL);
}
