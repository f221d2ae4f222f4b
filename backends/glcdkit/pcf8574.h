/*
 * The PCF8574 "I2C backpack" as a bus for an HD44780.
 *
 *     GLCD_AVR_I2C_BUS(i2c, 100);
 *     static glcd_pcf8574 backpack;
 *
 *     glcd_pcf8574_init(&backpack, &i2c, NULL);
 *     glcd_chars_init(&lcd, &backpack.bus, NULL, NULL, 0);
 *
 * A whole string or frame goes in one transaction, and the I2C bus is free whenever a call of the
 * driver returns or your draw function runs. This bus does not read.
 */
#ifndef GLCDKIT_PCF8574_H
#define GLCDKIT_PCF8574_H

#include <glcdkit/hd44780.h>
#include <glcdkit/i2c_bus.h>

GLCD_BEGIN_DECLS

typedef enum glcd_pcf8574_board {
    GLCD_PCF8574_COMMON,  /* RS P0, RW P1, E P2, D4-D7 P4-P7; backlight P3, high is on */
    GLCD_PCF8574_LCM1602, /* the same, but low is on */
    GLCD_PCF8574_MJKDZ,   /* RS P6, RW P5, E P4, D4-D7 P0-P3; backlight P7, low is on */
    GLCD_PCF8574_LCDXIO   /* RS P4, RW P5, E P6, D4-D7 P0-P3; no backlight switch */
} GLCD_ONE_BYTE glcd_pcf8574_board;

/* Masks of port bits: P2 is 1 << 2, and a line that is not wired is 0. RW is any bit left over. */
typedef struct glcd_pcf8574_pins {
    uint8_t rs, e, e2;
    uint8_t data[4]; /* D4 to D7 */
    uint8_t backlight;
    bool backlight_low; /* low is on */
} glcd_pcf8574_pins;

/* All zeros, or NULL in its place, is the common board at any address. */
typedef struct glcd_pcf8574_options {
    /*
     * 0 takes the first that answers of 0x27, 0x3F, 0x20 to 0x26, 0x38 to 0x3B, 0x3E, 0x3D and
     * 0x3C, and keeps it. Give the address if other chips lie in those ranges.
     *
     * An OLED at one of the last two gets no command and no data. On GLCD_AVR_I2C_BUS it is told
     * from a backpack by a read. Other buses cannot read: there either counts as found, and is
     * written a byte at a time, at less than half the speed, unless you give its address.
     */
    uint8_t address;
    glcd_pcf8574_board board;
    const glcd_pcf8574_pins *pins; /* for any other board; it is copied, from RAM */
} glcd_pcf8574_options;

typedef struct glcd_pcf8574 {
    glcd_hd44780_bus bus;

    /* The rest is private. */
    const glcd_i2c_bus *i2c;
    glcd_pcf8574_pins pins;
    uint16_t byte_us;
    uint8_t address;
    uint8_t ports[5];   /* what an access writes to the port; the last is how that stands */
    uint8_t light;      /* the backlight's bit of the port */
    uint8_t max_write;  /* the most bytes in a transaction; 0 for no limit */
    uint8_t sent;       /* bytes in the open transaction */
    glcd_status status; /* the first failure since the start, which keeps the rest off the bus */
    bool open;
    bool fresh; /* the port may be as after power-on */
} glcd_pcf8574;

/*
 * Touches no hardware; the driver's init call does. An unknown board, an address past 0x7F, or pins
 * that are missing or used twice give GLCD_BAD_SETUP, here and there.
 */
glcd_status glcd_pcf8574_init(glcd_pcf8574 *backpack, const glcd_i2c_bus *i2c,
                              const glcd_pcf8574_options *options);

/* The address in use; 0 while the search has found none. */
GLCD_INLINE uint8_t glcd_pcf8574_address(const glcd_pcf8574 *backpack)
{
    return backpack->address;
}

GLCD_END_DECLS

#endif
