/*
 * Graphic LCDs of 84x48 on the PCD8544, as from the Nokia 5110 and 3310, on SPI.
 *
 *     static glcd_pcd8544 lcd;
 *     static uint8_t buffer[84];
 *
 *     glcd_pcd8544_init(&lcd, &spi, NULL, buffer, sizeof buffer);
 *     glcd_render(&lcd.display, draw, state);
 *
 * On an AVR, <glcdkit/avr_spi.h> makes the bus. RST must be wired: the chip does not start without
 * a reset. It cannot turn its picture; glcd_set_orientation does that.
 */
#ifndef GLCDKIT_PCD8544_H
#define GLCDKIT_PCD8544_H

#include <glcdkit/private/spi_lcd.h>

GLCD_BEGIN_DECLS

#define GLCD_PCD8544_DEFAULT_CONTRAST 64
#define GLCD_PCD8544_MAX_CONTRAST 127

/* All zeros, or NULL in its place, suits most modules. They differ much in contrast. */
typedef struct glcd_pcd8544_options {
    uint8_t contrast; /* as for glcd_pcd8544_set_contrast; GLCD_PCD8544_DEFAULT_CONTRAST if 0 */
    uint8_t bias;     /* 1 to 7; if 0 it is 3, the datasheet's. Some modules look better with 4. */
} glcd_pcd8544_options;

/* All members but `display` are private. */
typedef struct glcd_pcd8544 {
    glcd_display display;
    glcd_private_spi_lcd spi;
    glcd_pcd8544_options options;
} glcd_pcd8544;

/*
 * Resets the chip, which the datasheet wants within 100 ms of power-on, so call this early. The
 * glass stays blank until the first frame is out. Nothing tells whether a panel is there.
 *
 * The bus and the buffer must last as long as `lcd`; the options are copied. GLCD_BAD_SETUP: an
 * option is out of range, the buffer holds less than 84 bytes, or the clock is past 4 MHz.
 */
glcd_status glcd_pcd8544_init(glcd_pcd8544 *lcd, const glcd_spi_bus *bus,
                              const glcd_pcd8544_options *options, uint8_t *buffer, size_t size);

/* The settings below go out at once, and hold after a recovery. */

/*
 * Higher is darker: the glass gets 3.06 V and 0.06 V for each step, and is rated for 49 to 90
 * steps. Past GLCD_PCD8544_MAX_CONTRAST: GLCD_BAD_SETUP.
 */
glcd_status glcd_pcd8544_set_contrast(glcd_pcd8544 *lcd, uint8_t contrast);

/* From 0 to 7, or GLCD_BAD_SETUP. A higher bias darkens the glass too. */
glcd_status glcd_pcd8544_set_bias(glcd_pcd8544 *lcd, uint8_t bias);

/*
 * Asleep, the glass and its supply are off. The picture is kept, and frames still reach it; the
 * chip takes the least current with a blank one.
 */
glcd_status glcd_pcd8544_sleep(glcd_pcd8544 *lcd);
glcd_status glcd_pcd8544_wake(glcd_pcd8544 *lcd);

/* Darkens the pixels that are clear, and not those that are set. */
glcd_status glcd_pcd8544_set_inverted(glcd_pcd8544 *lcd, bool inverted);

GLCD_END_DECLS

#endif
