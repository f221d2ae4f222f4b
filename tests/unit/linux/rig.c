#include "rig.h"

#include <glcdkit/fonts.h>
#include <glcdkit/pcf8574.h>
#include <models/controller.h>
#include <stdio.h>
#include <string.h>

const rig_kind oled = {"ssd1306", I2C, NULL};
const rig_kind lcd_on_backpack = {"hd44780-20x4", BACKPACK, NULL};
const rig_kind oled_on_spi = {"ssd1306", SPI, SPI_PINS};
const rig_kind four_bits = {"hd44780-20x4", PARALLEL, FOUR_BITS};

glcd_linux_device device;
glcd_display *display;
glcd_app app;
unsigned picture;

static rig_kind chosen;
static uint8_t buffer[GLCD_FRAME_BYTES(256, 128)];

void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    uint32_t noise = picture;
    for (int i = 0; i < 300; i++) {
        noise = noise * 1664525 + 1013904223;
        int16_t x = (int16_t)((noise >> 8) % (unsigned)kernel.panel.width);
        int16_t y = (int16_t)((noise >> 20) % (unsigned)kernel.panel.height);
        if (kernel.panel.columns == 0) {
            glcd_pixel(s, x, y);
        } else if (i < kernel.panel.columns * kernel.panel.rows) {
            const char text[] = {(char)('A' + (noise >> 16) % 26), '\0'};
            glcd_text(s, (int16_t)(i % kernel.panel.columns * 6),
                      (int16_t)(i / kernel.panel.columns * 8), &glcd_font_5x7, text);
        }
    }
    glcd_line(s, 0, 0, 4, 7);
}

void power_on(const rig_kind *kind)
{
    chosen = *kind;
    glcd_model_options slowest = {.clock_khz = 190};
    if (kind->bus == BACKPACK) {
        slowest.backpack = GLCD_MODEL_BACKPACK_COMMON;
        slowest.address = 0x3F;
    }
    if (kind->bus == KS0108 || strcmp(kind->panel, "st7920") == 0) {
        slowest.busy_ns = GLCD_US(kind->bus == KS0108 ? 60 : 72);
    }
    kernel_start(kind->panel, kind->wiring, &slowest);
}

static glcd_status open_bus(glcd_hookup_setup *setup)
{
    switch (chosen.bus) {
    case I2C:
    case BACKPACK:
        setup->i2c = &device.bus.i2c;
        return glcd_linux_open_i2c(&device, KERNEL_I2C, chosen.wiring);
    case SPI:
        setup->spi = &device.bus.spi;
        return glcd_linux_open_spi(&device, KERNEL_SPI, chosen.wiring);
    case SERIAL_ST7920:
        setup->st7920 = &device.bus.st7920;
        return glcd_linux_open_st7920(&device, KERNEL_SPI, chosen.wiring);
    case PARALLEL:
        setup->hd44780 = &device.bus.hd44780;
        return glcd_linux_open_hd44780(&device, NULL, chosen.wiring);
    default:
        setup->ks0108 = &device.bus.ks0108;
        return glcd_linux_open_ks0108(&device, NULL, chosen.wiring);
    }
}

glcd_status set_up(void)
{
    static union {
        glcd_display display;
        uint8_t hooked_up[1024];
    } driver;
    static glcd_pcf8574 expander;
    glcd_hookup_setup setup = {.panel = &kernel.panel,
                               .buffer = buffer,
                               .size = GLCD_FRAME_BYTES(kernel.panel.width, kernel.panel.height)};
    glcd_status opened = open_bus(&setup);
    if (chosen.bus == BACKPACK) {
        glcd_pcf8574_init(&expander, setup.i2c, NULL);
        setup.hd44780 = &expander.bus;
    }
    display = &driver.display;
    glcd_status started = kernel.panel.controller->hookup->init(&driver, &setup);
    glcd_app_init(&app, display, &glcd_font_5x7, &(glcd_screen){.draw = draw});
    return opened != GLCD_OK ? opened : started;
}

glcd_status run_for(int ms)
{
    glcd_status status = GLCD_OK;
    for (; ms > 0; ms -= 50) {
        kernel.now += GLCD_MS(50);
        status = glcd_linux_step_app(&device, &app, (glcd_event){.elapsed_ms = 50});
    }
    return status;
}

glcd_status show(unsigned seed)
{
    picture = seed;
    glcd_app_redraw(&app);
    return glcd_linux_step_app(&device, &app, (glcd_event){.elapsed_ms = 1});
}

void expect_picture(void)
{
    static uint8_t fresh[sizeof buffer], shown[sizeof buffer];
    glcd_surface s;
    glcd_surface_init(&s, fresh, (int16_t)kernel.panel.width, (int16_t)kernel.panel.height);
    glcd_clear(&s);
    draw(&s, NULL);
    glcd_glass_to_pages(kernel_glass(), shown);
    cr_assert_str_empty(kernel.fault, "%s on bus %d: %s", chosen.panel, chosen.bus, kernel.fault);
    cr_assert(memcmp(fresh, shown, GLCD_FRAME_BYTES(kernel.panel.width, kernel.panel.height)) == 0,
              "%s on bus %d differs: %s", chosen.panel, chosen.bus, device.error.text);
}

void expect_error(const glcd_linux_error *error, glcd_linux_cause cause, const char *words)
{
    cr_assert(error->cause == cause && strstr(error->text, words) != NULL,
              "expected cause %d with '%s', but got %d: %s", cause, words, error->cause,
              error->text);
}
