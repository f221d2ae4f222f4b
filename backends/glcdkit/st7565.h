/*
 * Graphic LCDs of up to 132x64 on the ST7565, ST7567 or UC1701, on SPI.
 *
 *     static glcd_st7565 lcd;
 *     static uint8_t buffer[128];
 *
 *     glcd_st7565_init(&lcd, &spi, &glcd_st7565_dogm128, buffer, sizeof buffer);
 *     glcd_render(&lcd.display, draw, state);
 *
 * On an AVR, <glcdkit/avr_spi.h> makes the bus.
 */
#ifndef GLCDKIT_ST7565_H
#define GLCDKIT_ST7565_H

#include <glcdkit/private/spi_lcd.h>

GLCD_BEGIN_DECLS

#define GLCD_ST7565_MAX_CONTRAST 63

/*
 * Each maker joins the chip to the glass in another way, and each glass needs its own voltage. For
 * a module that is not below, copy the nearest one and change what looks wrong.
 */
typedef struct glcd_st7565_module {
    uint8_t width, height; /* up to 132 and 64 */
    uint8_t first_column;  /* of the chip's 132, at the left edge: raise it if that is cut off */
    uint8_t first_line;    /* of the chip's 64, at the top edge */
    bool columns_reversed; /* command 0xA1, not 0xA0: change it if text is mirrored */
    bool rows_reversed;    /* command 0xC8, not 0xC0: change it if the top is at the bottom */
    bool bias_7;           /* a bias of 1/7 (0xA3), not 1/9 (0xA2) */
    uint8_t ratio;         /* the voltage in coarse steps, 0 to 7 (0x20 to 0x27) */
    uint8_t contrast;      /* and in fine ones, 0 to GLCD_ST7565_MAX_CONTRAST */
    uint8_t extra[2];      /* one more command of two bytes, such as 0xF8 0x00; or zeros */
} glcd_st7565_module;

/* They are 128x64 unless it says otherwise. A program links only those that it names. */
extern const glcd_st7565_module glcd_st7565_dogm128;
extern const glcd_st7565_module glcd_st7565_dogm132;    /* 132x32 */
extern const glcd_st7565_module glcd_st7565_nhd_c12832; /* 128x32 */
extern const glcd_st7565_module glcd_st7565_nhd_c12864;
extern const glcd_st7565_module glcd_st7565_erc12864;
extern const glcd_st7565_module
    glcd_st7565_erc12864_alt; /* for one that the above makes too dark */
extern const glcd_st7565_module glcd_st7565_lm6059;
extern const glcd_st7565_module glcd_st7567_jlx12864;
extern const glcd_st7565_module glcd_st7567_os12864;
extern const glcd_st7565_module glcd_st7567_enh_dg128064;
extern const glcd_st7565_module glcd_st7567_enh_dg128064i;
extern const glcd_st7565_module
    glcd_uc1701_mini12864; /* of 3D printers; Fysetc's needs contrast 63 */
extern const glcd_st7565_module glcd_uc1701_dogs102; /* 102x64 */

/* All members but `display` are private. */
typedef struct glcd_st7565 {
    glcd_display display;
    glcd_private_spi_lcd spi;
    glcd_st7565_module module;
    uint8_t start_line;
    bool flipped;
} glcd_st7565;

/*
 * Resets the chip and starts its supply for the glass, which takes about 200 ms. The glass stays
 * blank until the first frame is out. Nothing tells whether a panel is there.
 *
 * The bus and the buffer must last as long as `lcd`; the module is copied. GLCD_BAD_SETUP: the
 * module is NULL or has a value out of range, the buffer holds fewer bytes than the panel is wide,
 * or the clock is past 10 MHz.
 */
glcd_status glcd_st7565_init(glcd_st7565 *lcd, const glcd_spi_bus *bus,
                             const glcd_st7565_module *module, uint8_t *buffer, size_t size);

/* The settings below go out at once, and hold after a recovery. */

/* Higher is darker. Past GLCD_ST7565_MAX_CONTRAST: GLCD_BAD_SETUP. */
glcd_status glcd_st7565_set_contrast(glcd_st7565 *lcd, uint8_t contrast);

/* Asleep, the glass and its supply are off. The picture is kept, and frames still reach it. */
glcd_status glcd_st7565_sleep(glcd_st7565 *lcd);
glcd_status glcd_st7565_wake(glcd_st7565 *lcd);

/*
 * Turns the picture by 180 degrees in the controller, at no cost for each frame. A change leaves
 * the glass blank until the next frame, which sends everything.
 */
glcd_status glcd_st7565_set_flipped(glcd_st7565 *lcd, bool flipped);

/* Darkens the pixels that are clear, and not those that are set. */
glcd_status glcd_st7565_set_inverted(glcd_st7565 *lcd, bool inverted);

/*
 * Scrolls in hardware: this line of the frame, modulo 64, comes to the top, and those above it
 * follow at the bottom. A panel of fewer than 64 lines cannot: GLCD_BAD_SETUP for any line but 0.
 */
glcd_status glcd_st7565_set_start_line(glcd_st7565 *lcd, uint8_t line);

GLCD_END_DECLS

#endif
