/* Runs the tour, the oven and the drivers' tables, and prints digests of what they send. */
#include <board.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/pcd8544.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7565.h>
#include <glcdkit/test_card.h>
#include <oven/oven.h>
#include <stdio.h>
#include <support/random.h>
#include <tour.h>

static uint32_t digest, seed = 8266;
static uint8_t buffer[1024];

static uint8_t read_blank(GLCD_UNUSED void *context, GLCD_UNUSED uint16_t address)
{
    return 0xFF;
}

static void save(GLCD_UNUSED void *context, GLCD_UNUSED uint16_t address, uint8_t value)
{
    digest = digest * 31 + value;
}

const glcd_storage glcd_eeprom = {.read = read_blank, .write = save};

static glcd_status take(GLCD_UNUSED void *context, const uint8_t *bytes, uint8_t count)
{
    for (; count > 0; count--) {
        digest = digest * 31 + *bytes++;
    }
    return GLCD_OK;
}

static glcd_status take_spi(void *context, GLCD_UNUSED glcd_spi_kind kind, const uint8_t *bytes,
                            uint8_t count)
{
    return take(context, bytes, count);
}

static glcd_status start(void *context, uint8_t address)
{
    return take(context, &address, 1);
}

static glcd_status stop(GLCD_UNUSED void *context)
{
    return GLCD_OK;
}

static void reset(GLCD_UNUSED void *context)
{
}

static void wait_us(GLCD_UNUSED void *context, GLCD_UNUSED uint16_t microseconds)
{
}

static const glcd_i2c_bus i2c = {start, take, stop, wait_us, NULL, 100, 0};
static const glcd_spi_bus spi = {reset, take_spi, wait_us, NULL, 1000};

static glcd_display *display;

glcd_display *board_display(void)
{
    return display;
}

void board_set_backlight(GLCD_UNUSED uint8_t percent)
{
}

bool board_set_start_line(GLCD_UNUSED uint8_t line)
{
    return false;
}

int16_t board_sample(void)
{
    return random_between(&seed, 0, BOARD_SAMPLE_MAX);
}

static glcd_event random_event(glcd_button last)
{
    return (glcd_event){100, (glcd_button)random_between(&seed, 0, last), 0};
}

static void walk(glcd_display *panel)
{
#define ADDRESS_OF(name) &name##_screen,
    static const screen *const screens[] = {ALL_SCREENS(ADDRESS_OF)};
    display = panel;
    for (size_t i = 0; i < GLCD_COUNT(screens); i++) {
        tour_start(display, screens[i]);
        for (int frame = 0; frame < 30; frame++) {
            glcd_event event = random_event(GLCD_BUTTON_SELECT);
            tour_work(event);
            glcd_app_run(&tour, event);
        }
    }
    oven_start(display);
    for (int frame = 0; frame < 2000; frame++) {
        oven_control(100);
        glcd_app_run(&app, random_event(frame % 8 == 0 ? GLCD_BUTTON_BACK : GLCD_BUTTON_SELECT));
    }
    printf("%08lX\n", (unsigned long)digest);
}

int main(int argc, GLCD_UNUSED char **argv)
{
    if (argc > 1) {
        return *(const volatile uint8_t *)&glcd_font_5x7 == 0;
    }
    static glcd_ssd1306 oled;
    glcd_ssd1306_init(&oled, &i2c, NULL, buffer, sizeof buffer);
    walk(&oled.display);
    glcd_ssd1306_init_spi(&oled, &spi, &(glcd_ssd1306_options){.module = &glcd_sh1107_64x128},
                          buffer, sizeof buffer);
    glcd_set_orientation(&oled.display, GLCD_ROTATE_90, GLCD_MIRROR_LEFT_RIGHT);
    glcd_render(&oled.display, glcd_draw_test_card, NULL);

    static glcd_st7565 st7565;
    glcd_st7565_init(&st7565, &spi, &glcd_uc1701_mini12864, buffer, sizeof buffer);
    glcd_render(&st7565.display, glcd_draw_test_card, NULL);
    static glcd_pcd8544 pcd8544;
    glcd_pcd8544_init(&pcd8544, &spi, NULL, buffer, sizeof buffer);
    walk(&pcd8544.display);

    static glcd_pcf8574 backpack;
    static glcd_hd44780 lcd;
    glcd_hd44780_options options = {.columns = 20, .rows = 4};
    glcd_pcf8574_init(&backpack, &i2c, NULL);
    glcd_hd44780_init(&lcd, &backpack.bus, &options, buffer, sizeof buffer);
    walk(&lcd.display);
    options.rom = glcd_hd44780_rom_a02;
    options.rom_font = &glcd_font_5x7_all;
    glcd_hd44780_init(&lcd, &backpack.bus, &options, buffer, sizeof buffer);
    walk(&lcd.display);

    glcd_chars_init(&lcd.chars, &backpack.bus, NULL, buffer, sizeof buffer);
    glcd_chars_set_font(&lcd.chars, &glcd_font_5x7_all);
    glcd_chars_set_look_alikes(&lcd.chars, true);
    glcd_chars_print_string(&lcd.chars, GLCD_STR("21°C\u00A0blå СТОП"));
    printf("%08lX\n", (unsigned long)digest);
    return 0;
}
