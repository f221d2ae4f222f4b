/*
 * Graphic LCDs of 128x64 on the ST7920: "12864" modules with a PSB pin, and the screens of many 3D
 * printers.
 *
 *     static glcd_st7920 lcd;
 *     static uint8_t buffer[128];
 *
 *     glcd_st7920_init(&lcd, &bus, NULL, buffer, sizeof buffer);
 *     glcd_render(&lcd.display, draw, state);
 *
 * On an AVR, <glcdkit/st7920_avr.h> makes the bus. The chip takes pixels in words of 16 columns, so
 * glcd_render_area widens its area to those, and glcd_render_step rounds its budget up to them.
 */
#ifndef GLCDKIT_ST7920_H
#define GLCDKIT_ST7920_H

#include <glcdkit/display.h>
#include <glcdkit/hd44780_bus.h>
#include <glcdkit/st7920_bus.h>

GLCD_BEGIN_DECLS

/* All zeros, or NULL in its place, suits most modules. */
typedef struct glcd_st7920_options {
    /*
     * How long the chip is given for each byte: 20 us if 0, and at least 45 before each address and
     * each row. The datasheet asks for GLCD_ST7920_SLOWEST_US; try that if stray pixels appear.
     */
    uint8_t wait_us;
} glcd_st7920_options;

#define GLCD_ST7920_SLOWEST_US 72

/* All members but `display` are private. */
typedef struct glcd_st7920 {
    glcd_display display;
    const void *bus;
    glcd_status (*write)(void *context, const glcd_st7920_run *run);
    void *context;
    uint8_t first_us, next_us;
    uint8_t function; /* the command that selects the basic instructions on this bus */
    bool hidden;
    bool has_picture; /* until it has, its RAM holds noise and it stays blank */
} glcd_st7920;

/*
 * For a module with PSB low. It gives the module 100 ms to power up, sets it up and clears its
 * text; the glass stays blank until the first frame is out. Nothing tells whether a panel is there.
 *
 * The bus and the buffer must last as long as `lcd`. A buffer of less than 128 bytes gives
 * GLCD_BAD_SETUP.
 */
glcd_status glcd_st7920_init(glcd_st7920 *lcd, const glcd_st7920_bus *bus,
                             const glcd_st7920_options *options, uint8_t *buffer, size_t size);

/*
 * The same for a module with PSB high, which is wired as an HD44780 is, with 4 or 8 data lines:
 * <glcdkit/hd44780_avr.h> makes the bus. Where RW is wired, the busy flag sets the pace, and a
 * missing panel gives GLCD_NO_ANSWER; each frame then tries again.
 */
glcd_status glcd_st7920_init_parallel(glcd_st7920 *lcd, const glcd_hd44780_bus *bus,
                                      const glcd_st7920_options *options, uint8_t *buffer,
                                      size_t size);

/*
 * While it is not visible the panel is blank, but keeps its picture and takes frames. The setting
 * holds after a recovery.
 */
glcd_status glcd_st7920_set_visible(glcd_st7920 *lcd, bool visible);

GLCD_END_DECLS

#endif
