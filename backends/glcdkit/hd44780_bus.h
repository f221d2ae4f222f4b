/*
 * What lies between the HD44780 driver and the panel. Ready-made buses are in
 * <glcdkit/hd44780_avr.h> and <glcdkit/pcf8574.h>; read on to write another.
 *
 * A bus keeps to the timing that the slowest clones need, in ns: E cycle 1200, E high 460, RS and
 * RW set up 140 and held 20, data set up 195 and held 20, read delay 360.
 */
#ifndef GLCDKIT_HD44780_BUS_H
#define GLCDKIT_HD44780_BUS_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* The bits of an `access`. */
enum {
    GLCD_HD44780_E = 1,      /* pulse E */
    GLCD_HD44780_E2 = 2,     /* pulse the second E line of a 40x4; a write may pulse both */
    GLCD_HD44780_RS = 4,     /* RS is high */
    GLCD_HD44780_SINGLE = 8, /* one pulse even on a 4-bit bus, with the high nibble */
    GLCD_HD44780_BLIND = 16  /* the busy flag cannot be trusted yet */
};

/* The bits of `features`. */
enum {
    GLCD_HD44780_HAS_8_BITS = 1,
    GLCD_HD44780_HAS_RW = 2,
    GLCD_HD44780_HAS_E2 = 4
};

/* `stop` and `set_backlight` may be NULL, and `read` without RW. No function waits unbounded. */
typedef struct glcd_hd44780_bus {
    /* Makes the lines ready, with E low, and says what is wired. Each recovery and each healing
     * calls it again, since an expander may have lost its state too. */
    glcd_status (*start)(void *context, uint8_t *features);

    /*
     * Writes a byte, and sees to it that the next access finds the controller ready: by waiting
     * `busy_us`, or by the busy flag. An access without an E line writes nothing, and is BLIND.
     */
    glcd_status (*write)(void *context, uint8_t access, uint8_t byte, uint16_t busy_us);

    /* Reads a byte from one controller, and does not wait. */
    uint8_t (*read)(void *context, uint8_t access);

    /* Ends a series of writes, which may have been held back until now. */
    glcd_status (*stop)(void *context);

    /* From 0 (off) to 255. A backlight that cannot be dimmed is on from 1. */
    glcd_status (*set_backlight)(void *context, uint8_t level);

    void *context;
} glcd_hd44780_bus;

GLCD_END_DECLS

#endif
