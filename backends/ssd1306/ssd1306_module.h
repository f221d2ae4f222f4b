/* What the driver knows of a module, and the commands that these controllers have in common. */
#ifndef SSD1306_SSD1306_MODULE_H
#define SSD1306_SSD1306_MODULE_H

#include <glcdkit/ssd1306.h>

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    ADDRESSING = 0x20,
    COLUMN_WINDOW = 0x21,
    PAGE_WINDOW = 0x22,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    COLUMNS_FORWARD = 0xA0,
    COLUMNS_REVERSED = 0xA1,
    NOT_INVERTED = 0xA6,
    OFF = 0xAE,
    ON = 0xAF,
    PAGE = 0xB0,
    ROWS_FORWARD = 0xC0,
    ROWS_REVERSED = 0xC8,
    NOP = 0xE3
};

/* The arguments of ADDRESSING on an SSD1306 or an SSD1309. */
enum {
    BY_WINDOW = 0x00,
    BY_PAGE = 0x02
};

/*
 * The places in `settings`, which a driver keeps as the commands that it sends. They start with OFF
 * and end with ON, so the charge pump is switched while the glass is dark.
 */
enum {
    AT_PUMP = 1,
    AT_PUMP_VALUE,
    AT_COLUMN_ORDER,
    AT_ROW_ORDER,
    AT_START_LINE,
    AT_INVERSION,
    AT_CONTRAST_VALUE = AT_INVERSION + 2,
    SETTINGS_SIZE = AT_CONTRAST_VALUE + 2
};

#define MODES_SIZE 28

/* It lies in flash. */
struct glcd_ssd1306_module {
    uint8_t settings[SETTINGS_SIZE]; /* as they start */
    uint8_t modes[MODES_SIZE];       /* the commands that never change, filled up with NOPs */
    uint8_t width, height;
    uint8_t column, flipped_column; /* of the RAM, at the left edge of the picture */
    uint8_t pump_bit;
    uint8_t first_while_lit; /* the first of the settings that may be sent to lit glass */
    uint8_t spi_mhz;
    bool fills_a_window; /* the chip can address a window, and the glass is as wide as its RAM */
};

/* For the options `sh1106` and `height`. */
extern const glcd_ssd1306_module glcd_private_ssd1306_128x64, glcd_private_ssd1306_128x32,
    glcd_private_sh1106_128x64, glcd_private_sh1106_128x32;

#endif
