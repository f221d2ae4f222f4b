/* The SPI unit of a megaAVR, for <glcdkit/avr_spi.h>. */
#ifndef GLCDKIT_PRIVATE_AVR_SPI_UNIT_H
#define GLCDKIT_PRIVATE_AVR_SPI_UNIT_H

#include <glcdkit/avr_bus.h>

#if GLCD_PRIVATE_HAS_SPI

/* The chips' headers do not agree on the names of these bits. */
enum {
    GLCD_PRIVATE_SPI_ENABLE = 0x40, /* in SPCR */
    GLCD_PRIVATE_SPI_MASTER = 0x10,
    GLCD_PRIVATE_SPI_DONE = 0x80, /* in SPSR */
    GLCD_PRIVATE_SPI_DOUBLE = 0x01
};

/*
 * An SS pin that is already an output may select another device, and keeps its level. SCK rests
 * low while the unit is off, so that switching the unit on and off makes no clock pulse.
 */
GLCD_INLINE void glcd_private_spi_claim_pins(void)
{
    if (!(DDRB & _BV(GLCD_PRIVATE_SS))) {
        glcd_avr_pin_write(GLCD_PIN(B, GLCD_PRIVATE_SS), true);
        glcd_avr_pin_output(GLCD_PIN(B, GLCD_PRIVATE_SS));
    }
    glcd_avr_pin_write(GLCD_PIN(B, GLCD_PRIVATE_SCK), false);
    glcd_avr_pin_output(GLCD_PIN(B, GLCD_PRIVATE_SCK));
    glcd_avr_pin_output(GLCD_PIN(B, GLCD_PRIVATE_MOSI));
}

typedef struct glcd_private_spi_state {
    uint8_t control, status;
} glcd_private_spi_state;

/* Makes the unit a master in mode 0 at F_CPU >> shift, which is 1 to 7. Returns what it was. */
GLCD_INLINE glcd_private_spi_state glcd_private_spi_take(uint8_t shift)
{
    /* Having read SPSR, the first write of data also clears a flag that was left set. */
    glcd_private_spi_state found = {GLCD_PRIVATE_SPI(SPCR), GLCD_PRIVATE_SPI(SPSR)};
    GLCD_PRIVATE_SPI(SPCR) =
        (uint8_t)(GLCD_PRIVATE_SPI_ENABLE | GLCD_PRIVATE_SPI_MASTER | (shift - 1) >> 1);
    GLCD_PRIVATE_SPI(SPSR) = (shift & 1) != 0 && shift != 7 ? GLCD_PRIVATE_SPI_DOUBLE : 0;
    return found;
}

GLCD_INLINE void glcd_private_spi_give_back(glcd_private_spi_state found)
{
    GLCD_PRIVATE_SPI(SPSR) = found.status;
    GLCD_PRIVATE_SPI(SPCR) = found.control;
}

/* Waits for the byte on its way, for longer than it takes at the slowest clock. */
GLCD_INLINE bool glcd_private_spi_await(void)
{
    for (uint8_t patience = 255; patience > 0; patience--) {
        /* NOLINTNEXTLINE(misc-redundant-expression): two polls make a turn last 5 cycles or more */
        if ((GLCD_PRIVATE_SPI(SPSR) & GLCD_PRIVATE_SPI_DONE) ||
            (GLCD_PRIVATE_SPI(SPSR) & GLCD_PRIVATE_SPI_DONE)) {
            return true;
        }
    }
    return false;
}

GLCD_INLINE glcd_status glcd_private_spi_end(void)
{
    if (!glcd_private_spi_await()) {
        return GLCD_TIMEOUT;
    }
    (void)GLCD_PRIVATE_SPI(SPDR);
    return GLCD_PRIVATE_SPI(SPCR) & GLCD_PRIVATE_SPI_MASTER ? GLCD_OK : GLCD_BUS_ERROR;
}

/* At any clock. Each byte is fetched while the one before it goes out. */
GLCD_INLINE glcd_status glcd_private_spi_send(const uint8_t *bytes, uint8_t count)
{
    GLCD_PRIVATE_SPI(SPDR) = *bytes++;
    while (--count > 0) {
        uint8_t next = *bytes++;
        if (!glcd_private_spi_await()) {
            return GLCD_TIMEOUT;
        }
        GLCD_PRIVATE_SPI(SPDR) = next;
    }
    return glcd_private_spi_end();
}

/*
 * At F_CPU / 2, where polling would take half as long again as the byte. The unit takes a byte
 * every 18 cycles, which is one turn of this loop; an interrupt can only lengthen a turn. SPIF
 * stays set from the first byte on and tells nothing of the last, so that one is timed too.
 */
GLCD_INLINE glcd_status glcd_private_spi_stream(const uint8_t *bytes, uint8_t count)
{
    /* clang-format off */
    __asm__ volatile(".Lbyte%=:\n"
                     /* SPDR = *bytes++, in 4 cycles */
                     "    ld __tmp_reg__, %a[bytes]+\n"
                     "    sts %[data], __tmp_reg__\n"
                     /* 11 cycles of waiting */
                     "    .rept 5\n"
                     "    rjmp .+0\n"
                     "    .endr\n"
                     "    nop\n"
                     /* while (--count != 0), in 3 cycles */
                     "    dec %[count]\n"
                     "    brne .Lbyte%=\n"
                     /* The rest of the last byte's time. */
                     "    rjmp .+0\n"
                     "    rjmp .+0"
                     : [bytes] "+e"(bytes), [count] "+r"(count)
                     : [data] "n"(_SFR_MEM_ADDR(GLCD_PRIVATE_SPI(SPDR)))
                     : "memory");
    /* clang-format on */
    return glcd_private_spi_end();
}
#endif

#endif
