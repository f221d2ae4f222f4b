/*
 * OLEDs with an SSD1306, SSD1309, SH1106 or SH1107, on I2C or SPI.
 *
 *     static glcd_ssd1306 oled;
 *     static uint8_t buffer[128];
 *
 *     glcd_ssd1306_init(&oled, &i2c, NULL, buffer, sizeof buffer);
 *     glcd_render(&oled.display, draw, state);
 */
#ifndef GLCDKIT_SSD1306_H
#define GLCDKIT_SSD1306_H

#include <glcdkit/display.h>
#include <glcdkit/i2c_bus.h>
#include <glcdkit/spi_bus.h>

GLCD_BEGIN_DECLS

/* The modules that `sh1106` and `height` cannot describe. A program links only those it names. */
typedef struct glcd_ssd1306_module glcd_ssd1306_module;
extern const glcd_ssd1306_module glcd_ssd1306_72x40;  /* 0.42 inch */
extern const glcd_ssd1306_module glcd_ssd1306_64x48;  /* 0.66 inch */
extern const glcd_ssd1306_module glcd_ssd1306_64x32;  /* 0.49 inch */
extern const glcd_ssd1306_module glcd_ssd1306_96x16;  /* 0.69 inch */
extern const glcd_ssd1306_module glcd_ssd1309_128x64; /* 1.54 and 2.42 inch */
extern const glcd_ssd1306_module glcd_sh1107_64x128;  /* GLCD_ROTATE_90 makes it 128x64 */
extern const glcd_ssd1306_module glcd_sh1107_128x128;

/* All zeros, or NULL in its place, is the common 0.96-inch module: an SSD1306 of 128x64. */
typedef struct glcd_ssd1306_options {
    bool sh1106;       /* the controller of most 1.3-inch modules */
    uint8_t height;    /* 64 or 32; 64 if 0 */
    uint8_t address;   /* on I2C: 0x3C or 0x3D, which modules print as 0x78 or 0x7A; 0x3C if 0 */
    bool external_vcc; /* the module has its own supply for the glass, so no charge pump runs */
    /* How long the init call waits for the module; 300 if 0. Give 1 if it has long had power. */
    uint16_t power_up_ms;
    const glcd_ssd1306_module *module; /* one of the above, in place of `sh1106` and `height` */
} glcd_ssd1306_options;

/* All members but `display` are private. */
typedef struct glcd_ssd1306 {
    glcd_display display;
    const void *bus;
    glcd_status (*write)(const struct glcd_ssd1306 *oled, glcd_spi_kind kind, const uint8_t *bytes,
                         uint8_t count);
    const glcd_ssd1306_module *module;
    uint8_t address;
    uint8_t column;   /* of the RAM, at the left edge of the picture */
    bool has_picture; /* false while the RAM holds noise, or a picture that must not show */
    bool asleep;
    uint8_t pump, contrast; /* while it is awake, and not dimmed */
    uint8_t first_setting;  /* where the next sending of `settings` may start */
    uint8_t settings[10];   /* as commands */
} glcd_ssd1306;

/*
 * Gives the module 300 ms to power up, and sets it up. It lights with the first frame. The bus and
 * the buffer, of a byte or more for each column, must last as long as `oled`; the options need not.
 *
 * GLCD_BAD_SETUP is final: a wrong height, a module together with `sh1106` or `height`, an 8-bit
 * address, or too small a buffer. After any other error, such as GLCD_NO_ANSWER, each frame tries
 * again.
 */
glcd_status glcd_ssd1306_init(glcd_ssd1306 *oled, const glcd_i2c_bus *bus,
                              const glcd_ssd1306_options *options, uint8_t *buffer, size_t size);

/*
 * The same on SPI, where nothing tells whether a panel is there. A clock past 10 MHz, or 4 MHz for
 * an SH1106 or SH1107, gives GLCD_BAD_SETUP.
 */
glcd_status glcd_ssd1306_init_spi(glcd_ssd1306 *oled, const glcd_spi_bus *bus,
                                  const glcd_ssd1306_options *options, uint8_t *buffer,
                                  size_t size);

/*
 * The settings below go out at once, and are kept: they hold after a recovery, and one that the bus
 * failed to send goes out with the next frame.
 */

/*
 * From 0, which is dim but not dark, to 255. It starts at GLCD_SSD1306_DEFAULT_CONTRAST, or at what
 * suits the glass if `module` is given.
 */
glcd_status glcd_ssd1306_set_contrast(glcd_ssd1306 *oled, uint8_t contrast);
#define GLCD_SSD1306_DEFAULT_CONTRAST 0xCF

/* Asleep, the glass and the charge pump are off. The picture is kept, and frames still reach it. */
glcd_status glcd_ssd1306_sleep(glcd_ssd1306 *oled);
glcd_status glcd_ssd1306_wake(glcd_ssd1306 *oled);

/*
 * Turns the picture by 180 degrees in the controller, at no cost for each frame. A change leaves
 * the glass dark until the next frame, which sends everything.
 */
glcd_status glcd_ssd1306_set_flipped(glcd_ssd1306 *oled, bool flipped);

/* Lights the pixels that are clear, and not those that are set. */
glcd_status glcd_ssd1306_set_inverted(glcd_ssd1306 *oled, bool inverted);

/*
 * Scrolls in hardware: this line of the frame, modulo 64, comes to the top, and those above it
 * follow at the bottom. Only a panel of 64 lines can; others give GLCD_BAD_SETUP for any line but
 * 0.
 */
glcd_status glcd_ssd1306_set_start_line(glcd_ssd1306 *oled, uint8_t line);

GLCD_END_DECLS

#endif
