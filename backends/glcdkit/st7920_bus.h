/*
 * The serial wires to an ST7920, as its driver sees them. <glcdkit/st7920_avr.h> makes such a bus
 * on an AVR; this header is for other hardware.
 *
 * CS is active high. The chip takes SID as SCLK rises, bit 7 first, and SCLK stays high and low
 * for 300 ns each. It has no queue and cannot say that it is busy, so the bus keeps a pace.
 */
#ifndef GLCDKIT_ST7920_BUS_H
#define GLCDKIT_ST7920_BUS_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* Commands, or a part of one row of pixels. Read the bytes with glcd_st7920_take. */
typedef struct glcd_st7920_run {
    const uint8_t *source; /* the commands, or 8 columns of a page for each byte */
    uint8_t count;         /* of bytes: 1 or more */
    uint8_t row;           /* the row's bit in a column; 0 for commands */
    /* The least time from the end of the byte before to the end of the first, and of each other. */
    uint8_t first_us, next_us;
} glcd_st7920_run;

typedef struct glcd_st7920_bus {
    /* Sets the pins up, with CS and SCLK low. Where RST is wired, holds it low for 10 us. */
    void (*reset)(void *context);
    /*
     * Raises CS and sends glcd_st7920_opener. Then, for each byte of the run, it waits and sends
     * `byte & 0xF0` and `byte << 4`. It ends with SCLK and CS low.
     */
    glcd_status (*write)(void *context, const glcd_st7920_run *run);
    void (*wait_us)(void *context, uint16_t microseconds);
    void *context;
} glcd_st7920_bus;

GLCD_INLINE uint8_t glcd_st7920_opener(const glcd_st7920_run *run)
{
    return run->row ? 0xFA : 0xF8;
}

/*
 * Byte `index` of the run. The bus turns columns into a row, and not the driver, so that this work
 * can fill time which the bus has to wait anyway.
 */
GLCD_INLINE uint8_t glcd_st7920_take(const glcd_st7920_run *run, uint8_t index)
{
    if (!run->row) {
        return run->source[index];
    }
    const uint8_t *column = run->source + (size_t)index * 8;
    uint8_t byte = 0;
    for (uint8_t left = 8; left; left--) {
        byte = (uint8_t)(byte << 1);
        if (*column++ & run->row) {
            byte |= 1;
        }
    }
    return byte;
}

GLCD_END_DECLS

#endif
