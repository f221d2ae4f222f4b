/*
 * For QEMU's micro:bit, a Cortex-M0. It is a port in small: an SPI bus for the SSD1306 driver. The
 * bus keeps the pixels that it is given, and they leave through semihosting, as a PBM in plain
 * text.
 */
#include "picture.h"

#include <glcdkit/ssd1306.h>

enum {
    PRINT = 0x04,
    EXIT = 0x18
};

#define WENT_WELL 0x20026U

typedef struct panel {
    uint8_t pixels[1024];
    size_t count;
} panel;

/* The operation and its argument are already where the debugger looks for them. */
void semihost(uint32_t operation, uint32_t argument);
__asm__(".text\n .thumb_func\n .global semihost\n semihost: bkpt 0xAB\n bx lr");

static void reset(void *context)
{
    ((panel *)context)->count = 0;
}

static glcd_status write(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
{
    panel *p = context;
    for (; kind == GLCD_SPI_DATA && count > 0; count--) {
        if (p->count == sizeof p->pixels) {
            return GLCD_BUS_ERROR;
        }
        p->pixels[p->count++] = *bytes++;
    }
    return GLCD_OK;
}

static void wait_us(GLCD_UNUSED void *context, GLCD_UNUSED uint16_t microseconds)
{
}

/* There is no start-up code: QEMU's RAM starts as zeros, and these variables are on the stack. */
void start(void)
{
    panel p = {0};
    const glcd_spi_bus bus = {reset, write, wait_us, &p, 8000};
    glcd_ssd1306 oled;
    uint8_t strip[128];
    glcd_ssd1306_init_spi(&oled, &bus, NULL, strip, sizeof strip);
    glcd_status status = glcd_render(&oled.display, draw_picture, NULL);

    semihost(PRINT, (uintptr_t) "P1\n128 64\n");
    for (int i = 0; i < 128 * 64; i++) {
        bool set = p.pixels[i / 1024 * 128 + i % 128] >> (i / 128 % 8) & 1;
        semihost(PRINT, (uintptr_t)(set ? "1\n" : "0\n"));
    }
    semihost(EXIT, status == GLCD_OK ? WENT_WELL : 0);
}
