/* The workings of <glcdkit/st7920_avr_spi.h>. */
#ifndef GLCDKIT_PRIVATE_ST7920_AVR_SPI_H
#define GLCDKIT_PRIVATE_ST7920_AVR_SPI_H

#include <glcdkit/avr_spi.h>

#if !GLCD_PRIVATE_HAS_SPI
#define GLCD_PRIVATE_ST7920_SPI_BUS(name, ...)                                                     \
    GLCD_PRIVATE_STATIC_ASSERT(0, GLCD_PRIVATE_CANNOT_DRIVE("SPI unit"));                          \
    static const glcd_st7920_bus name = {NULL, NULL, NULL, NULL}
#else
#define GLCD_PRIVATE_ST7920_SPI_BUS(name, ...)                                                     \
    GLCD_PRIVATE_ST7920_BUS(name, glcd_private_st7920_unit, __VA_ARGS__)

GLCD_INLINE uint8_t glcd_private_st7920_unit_shift(glcd_st7920_avr_wiring w)
{
    const uint16_t khz = glcd_private_st7920_khz(w);
    GLCD_AVR_REQUIRE(st7920_slow, !GLCD_PRIVATE_SPI_OVER(khz, 7),
                     "the SPI unit's clock cannot be slower than F_CPU / 128");
    return (uint8_t)GLCD_PRIVATE_SPI_SHIFT(khz);
}

GLCD_INLINE int32_t glcd_private_st7920_unit_cycles(glcd_st7920_avr_wiring w)
{
    return (8L << glcd_private_st7920_unit_shift(w)) + 3; /* a write, a read and a test */
}

GLCD_INLINE void glcd_private_st7920_unit_start(glcd_st7920_avr_wiring w)
{
    GLCD_AVR_REQUIRE(st7920_unit, !glcd_avr_pin_is_given(w.sid) && !glcd_avr_pin_is_given(w.sclk),
                     "on the SPI unit, SID is MOSI and SCLK is SCK: leave .sid and .sclk out");
    const glcd_avr_pins unit =
        GLCD_PINS(GLCD_PIN(B, GLCD_PRIVATE_SCK), GLCD_PIN(B, GLCD_PRIVATE_MOSI),
                  GLCD_PIN(B, GLCD_PRIVATE_MISO));
    const glcd_avr_pins controls = GLCD_PINS(w.cs, w.rst);
    GLCD_AVR_REQUIRE(st7920_unit_twice, glcd_avr_pins_are_distinct(controls, unit),
                     "the ST7920's wiring uses a pin twice, or uses SCK, MOSI or MISO");
    glcd_private_take_from_jtag(controls, unit);
    glcd_private_spi_claim_pins();
}

GLCD_INLINE glcd_private_spi_state glcd_private_st7920_unit_begin(glcd_st7920_avr_wiring w)
{
    return glcd_private_spi_take(glcd_private_st7920_unit_shift(w));
}

/* A unit that has stopped is found at the end of the run. */
GLCD_INLINE void glcd_private_st7920_unit_send(GLCD_UNUSED glcd_st7920_avr_wiring w, uint8_t byte)
{
    GLCD_PRIVATE_SPI(SPDR) = byte;
    (void)glcd_private_spi_await();
}

GLCD_INLINE glcd_status glcd_private_st7920_unit_end(glcd_st7920_avr_wiring w,
                                                     glcd_private_spi_state found)
{
    glcd_status status = glcd_private_spi_end();
    glcd_avr_pin_write(w.cs, false);
    glcd_private_spi_give_back(found);
    return status;
}

#endif

#endif
