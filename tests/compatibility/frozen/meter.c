/* A meter on a Raspberry Pi: meter SETTINGS_FILE. It counts its starts, and runs until Ctrl-C. */
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/ks0108.h>
#include <glcdkit/linux.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7920.h>
#include <stdio.h>

static const uint8_t no_starts GLCD_FLASH = 0;
static uint8_t starts;
GLCD_SETTINGS(store, starts, no_starts);

static glcd_linux_device device;
static glcd_linux_controls controls;
static uint8_t buffer[GLCD_FRAME_BYTES(128, 64)];
static glcd_app app;

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_line(s, 0, 0, (int16_t)(starts - 1), 0);
}

static void work(GLCD_UNUSED uint16_t elapsed_ms)
{
    glcd_settings_step(&store);
}

/* The panels of other models of the meter. */
glcd_status meter_open_other(int model)
{
    static glcd_ssd1306 oled;
    static glcd_st7920 st7920;
    static glcd_hd44780 hd44780;
    static glcd_ks0108 ks0108;
    switch (model) {
    case 0:
        glcd_linux_open_i2c(&device, "/dev/i2c-1", "address=0x3D");
        return glcd_ssd1306_init(&oled, &device.bus.i2c, &(glcd_ssd1306_options){.address = device.address}, buffer, sizeof buffer);
    case 1:
        glcd_linux_open_st7920(&device, "/dev/spidev0.0", "cs=22");
        return glcd_st7920_init(&st7920, &device.bus.st7920, NULL, buffer, sizeof buffer);
    case 2:
        glcd_linux_open_hd44780(&device, NULL, "rs=22,e=17,d4=25,d5=24,d6=23,d7=18");
        return glcd_hd44780_init(&hd44780, &device.bus.hd44780, NULL, buffer, sizeof buffer);
    default:
        glcd_linux_open_ks0108(&device, "pinctrl-rp1", "rs=4,e=17,cs1=5,cs2=6,d0=20,d1=21,d2=22,d3=23,d4=24,d5=25,d6=26,d7=27");
        return glcd_ks0108_init(&ks0108, &device.bus.ks0108, NULL, buffer, sizeof buffer);
    }
}

/* The splash screen stays for a second, or until a press. */
static glcd_status greet(glcd_display *display)
{
    glcd_status status = glcd_linux_render(&device, display, draw, NULL);
    glcd_event event = glcd_linux_wait(&controls, 1000);
    return status == GLCD_OK ? glcd_linux_step_app(&device, &app, event) : status;
}

int main(int argc, char **argv)
{
    static glcd_ssd1306 oled;
    glcd_linux_catch_signals();
    if (argc != 2 || glcd_linux_open_eeprom(argv[1]) != GLCD_OK) {
        fprintf(stderr, "%s\n", glcd_linux_eeprom_error()->text);
        return 1;
    }
    glcd_settings_load(&store, &glcd_eeprom, NULL);
    starts++;
    glcd_settings_save(&store);

    glcd_linux_open_controls(&controls, "knob_a=17,knob_b=27,select=22,chip=pinctrl-rp1");
    glcd_linux_open_spi(&device, "/dev/spidev0.0", "dc=24,reset=25,backlight=12,khz=8000");
    glcd_ssd1306_init_spi(&oled, &device.bus.spi, NULL, buffer, sizeof buffer);
    glcd_display_set_backlight(&oled.display, &device.backlight);
    glcd_app_init(&app, &oled.display, &glcd_font_5x7, &(glcd_screen){.draw = draw});
    if (controls.error.cause != GLCD_LINUX_FINE || greet(&oled.display) != GLCD_OK) {
        fprintf(stderr, "%s%s\n", controls.error.text, device.error.text);
        glcd_linux_close_controls(&controls);
        glcd_linux_close(&device);
        return device.error.cause == GLCD_LINUX_MISSING ? 2 : 1;
    }
    glcd_linux_run_app(&device, &controls, &app, work);
    return glcd_linux_is_stopping() ? 0 : 1;
}
