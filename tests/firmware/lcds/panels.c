/*
 * Shows a screen on any pixel panel. It reads a line from the UART: 'c' for the test card or 'h'
 * for hello, and then the panel's name as --panel takes it.
 */
#include "screen.h"

#include <firmware/ks0108/serial.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/ks0108_avr.h>
#include <glcdkit/pcd8544.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7565.h>
#include <glcdkit/st7920_avr.h>
#include <glcdkit/test_card.h>
#include <string.h>

GLCD_AVR_SPI_BUS(spi, 2000, .dc = GLCD_PIN(C, 0), .cs = GLCD_PIN(C, 1), .rst = GLCD_PIN(C, 2));
GLCD_ST7920_AVR_BUS(serial, .cs = GLCD_PIN(C, 0), .sid = GLCD_PIN(C, 1), .sclk = GLCD_PIN(C, 2));
GLCD_KS0108_AVR_BUS(parallel, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(C, 3), .cs2 = GLCD_PIN(C, 4),
                    .cs3 = GLCD_PIN(C, 5));

static const struct {
    const char *name;
    const glcd_st7565_module *module;
} lcds[] = {
    {"st7565", &glcd_st7565_dogm128},
    {"st7565-dogm132", &glcd_st7565_dogm132},
    {"st7565-nhd-c12832", &glcd_st7565_nhd_c12832},
    {"st7565-nhd-c12864", &glcd_st7565_nhd_c12864},
    {"st7565-erc12864", &glcd_st7565_erc12864},
    {"st7565-lm6059", &glcd_st7565_lm6059},
    {"st7567", &glcd_st7567_jlx12864},
    {"st7567-os12864", &glcd_st7567_os12864},
    {"st7567-enh-dg128064", &glcd_st7567_enh_dg128064},
    {"st7567-enh-dg128064i", &glcd_st7567_enh_dg128064i},
    {"uc1701", &glcd_uc1701_mini12864},
    {"uc1701-dogs102", &glcd_uc1701_dogs102},
};

static const struct {
    const char *name;
    glcd_ssd1306_options options;
} oleds[] = {
    {"ssd1306", {.height = 64}},
    {"ssd1306-128x32", {.height = 32}},
    {"ssd1306-72x40", {.module = &glcd_ssd1306_72x40}},
    {"ssd1306-64x48", {.module = &glcd_ssd1306_64x48}},
    {"ssd1306-64x32", {.module = &glcd_ssd1306_64x32}},
    {"ssd1306-96x16", {.module = &glcd_ssd1306_96x16}},
    {"ssd1309", {.module = &glcd_ssd1309_128x64}},
    {"sh1106", {.sh1106 = true}},
    {"sh1106-128x32", {.sh1106 = true, .height = 32}},
    {"sh1107", {.module = &glcd_sh1107_128x128}},
    {"sh1107-64x128", {.module = &glcd_sh1107_64x128}},
};

/* An unknown name leaves the panel blank. */
static glcd_display *start(const char *name)
{
    static union {
        glcd_display display;
        glcd_ks0108 ks0108;
        glcd_st7920 st7920;
        glcd_st7565 st7565;
        glcd_pcd8544 pcd8544;
        glcd_ssd1306 oled;
    } any;
    static uint8_t buffer[192];
    for (size_t i = 0; i < GLCD_COUNT(lcds); i++) {
        if (strcmp(name, lcds[i].name) == 0) {
            glcd_st7565_init(&any.st7565, &spi, lcds[i].module, buffer, sizeof buffer);
        }
    }
    for (size_t i = 0; i < GLCD_COUNT(oleds); i++) {
        if (strcmp(name, oleds[i].name) == 0) {
            glcd_ssd1306_init_spi(&any.oled, &spi, &oleds[i].options, buffer, sizeof buffer);
        }
    }
    if (strcmp(name, "pcd8544") == 0) {
        glcd_pcd8544_init(&any.pcd8544, &spi, NULL, buffer, sizeof buffer);
    } else if (strcmp(name, "st7920") == 0) {
        const glcd_st7920_options slowest = {GLCD_ST7920_SLOWEST_US};
        glcd_st7920_init(&any.st7920, &serial, &slowest, buffer, sizeof buffer);
    } else if (strncmp(name, "ks0108", 6) == 0) {
        const glcd_ks0108_options options = {.width = name[6] == '\0' ? 128 : 192};
        glcd_ks0108_init(&any.ks0108, &parallel, &options, buffer, sizeof buffer);
    }
    return &any.display;
}

int main(void)
{
    char line[32] = "";
    serial_start();
    for (size_t i = 0; i < sizeof line - 1; i++) {
        char c = serial_get();
        if (c == '\n') {
            break;
        }
        line[i] = c;
    }
    return glcd_render(start(line + 1), line[0] == 'c' ? glcd_draw_test_card : draw_hello, NULL);
}
