/* Every kind of flash data that the library reads, beside three tables of TABLE_SIZE bytes. */
#include <compatibility/frozen/coast.h>
#include <compatibility/frozen/tide_font.h>
#include <firmware/avr/buses.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/widgets.h>

#ifndef TABLE_SIZE
#define TABLE_SIZE 100
#endif

static bool lamp = true;
GLCD_MENU_TABLE(rows, GLCD_MENU_TOGGLE("Lamp", &lamp), GLCD_MENU_BACK("Back"));
static const char own[] GLCD_FLASH = "own";
static glcd_menu menu;

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &tide_font, "12");
    glcd_draw_string(s, 40, 0, &glcd_font_5x7, GLCD_STR("literal"));
    glcd_draw_string(s, 90, 0, &glcd_font_sans, glcd_flash_string(own));
    glcd_blit(s, 0, 20, &coast);
    glcd_arc(s, 100, 30, 10, 0, 200);
    glcd_menu_draw(s, glcd_area_of(0, 36, 128, 28), &glcd_font_5x7, &menu);
}

#define TABLE(name) const uint8_t name[TABLE_SIZE] PROGMEM __attribute__((used)) = {1}
TABLE(first);
TABLE(second);
TABLE(third);

int main(void)
{
    static glcd_ssd1306 oled;
    static uint8_t strip[128];
    OCR1BL = (uint8_t)(pgm_read_byte_far(pgm_get_far_address(first)) +
                       pgm_read_byte_far(pgm_get_far_address(second)) +
                       pgm_read_byte_far(pgm_get_far_address(third)));
    glcd_menu_init(&menu, GLCD_STR("Menu"), &rows);
    glcd_ssd1306_init(&oled, &bus, NULL, strip, sizeof strip);
    return glcd_render(&oled.display, draw, NULL);
}
