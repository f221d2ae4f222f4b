/* The workings of <glcdkit/avr_spi.h>. */
#ifndef GLCDKIT_PRIVATE_AVR_SPI_H
#define GLCDKIT_PRIVATE_AVR_SPI_H

#include <glcdkit/avr_bus.h>
#include <glcdkit/private/avr_jtag.h>
#include <glcdkit/private/avr_reset.h>
#include <glcdkit/private/avr_spi_unit.h>

#if !GLCD_PRIVATE_HAS_SPI
#define GLCD_PRIVATE_SPI_BUS(name, khz, ...)                                                       \
    GLCD_PRIVATE_STATIC_ASSERT(0, GLCD_PRIVATE_CANNOT_DRIVE("SPI unit"));                          \
    static const glcd_spi_bus name = {NULL, NULL, NULL, NULL, 0}
#else
#define GLCD_PRIVATE_SPI_BUS(name, khz, ...)                                                       \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(glcd_avr_spi_wiring, glcd_private_wiring_of_##name, __VA_ARGS__)               \
    GLCD_AVR_BUS_FUNCTION void glcd_private_reset_of_##name(GLCD_UNUSED void *context)             \
    {                                                                                              \
        static bool counted;                                                                       \
        glcd_private_spi_check_clock((khz) <= 20000 && !GLCD_PRIVATE_SPI_OVER(khz, 7));            \
        glcd_private_spi_reset(glcd_private_wiring_of_##name(), &counted);                         \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION glcd_status glcd_private_write_of_##name(                                \
        GLCD_UNUSED void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)        \
    {                                                                                              \
        return glcd_private_spi_write(glcd_private_wiring_of_##name(),                             \
                                      GLCD_PRIVATE_SPI_SHIFT(khz), kind, bytes, count);            \
    }                                                                                              \
    GLCD_PRIVATE_WAIT_US(name)                                                                     \
    GLCD_AVR_END_BUS                                                                               \
    static const glcd_spi_bus name = {                                                             \
        glcd_private_reset_of_##name, glcd_private_write_of_##name,                                \
        glcd_private_wait_us_of_##name, NULL,                                                      \
        (uint16_t)((((F_CPU) >> GLCD_PRIVATE_SPI_SHIFT(khz)) + 999) / 1000)}

#define GLCD_PRIVATE_SPI_OVER(khz, shift) ((F_CPU) >> (shift) > 1000UL * (khz))
#define GLCD_PRIVATE_SPI_SHIFT(khz)                                                                \
    (1 + GLCD_PRIVATE_SPI_OVER(khz, 1) + GLCD_PRIVATE_SPI_OVER(khz, 2) +                           \
     GLCD_PRIVATE_SPI_OVER(khz, 3) + GLCD_PRIVATE_SPI_OVER(khz, 4) +                               \
     GLCD_PRIVATE_SPI_OVER(khz, 5) + GLCD_PRIVATE_SPI_OVER(khz, 6))

GLCD_INLINE void glcd_private_spi_check_clock(bool fits)
{
    GLCD_AVR_REQUIRE(spi_clock, fits, "give the SPI clock in kHz, from F_CPU / 128 up to 20000");
}

GLCD_INLINE void glcd_private_spi_reset(glcd_avr_spi_wiring wiring, bool *counted)
{
    const glcd_avr_pins unit =
        GLCD_PINS(GLCD_PIN(B, GLCD_PRIVATE_SCK), GLCD_PIN(B, GLCD_PRIVATE_MOSI),
                  GLCD_PIN(B, GLCD_PRIVATE_MISO));
    GLCD_AVR_REQUIRE(spi_dc, glcd_avr_pin_is_wired(wiring.dc), "the SPI wiring needs .dc");
    GLCD_AVR_REQUIRE(spi_cs, glcd_avr_pin_is_given(wiring.cs),
                     "the SPI wiring needs .cs, or GLCD_NO_PIN if it is grounded");
    const glcd_avr_pins controls = GLCD_PINS(wiring.dc, wiring.cs, wiring.rst);
    GLCD_AVR_REQUIRE(spi_twice, glcd_avr_pins_are_distinct(controls, unit),
                     "the SPI wiring uses a pin twice, or uses SCK, MOSI or MISO");

    glcd_private_take_from_jtag(controls, unit);
    glcd_avr_pin_write(wiring.cs, true);
    glcd_avr_pin_output(wiring.cs);
    glcd_avr_pin_output(wiring.dc);
    glcd_private_spi_claim_pins();
    if (glcd_private_may_reset(wiring.rst, counted)) {
        glcd_avr_pin_write(wiring.rst, false);
        glcd_avr_pin_output(wiring.rst);
        glcd_avr_delay_us(10);
        glcd_avr_pin_write(wiring.rst, true);
        glcd_avr_delay_us(10);
    }
}

GLCD_INLINE glcd_status glcd_private_spi_write(glcd_avr_spi_wiring wiring, uint8_t shift,
                                               glcd_spi_kind kind, const uint8_t *bytes,
                                               uint8_t count)
{
    /* Before the panel is selected, since another device's mode may have left the clock high. */
    glcd_private_spi_state found = glcd_private_spi_take(shift);
    glcd_avr_pin_write(wiring.dc, kind == GLCD_SPI_DATA);
    glcd_avr_pin_write(wiring.cs, false);
    glcd_status status =
        shift == 1 ? glcd_private_spi_stream(bytes, count) : glcd_private_spi_send(bytes, count);
    glcd_avr_pin_write(wiring.cs, true);
    glcd_private_spi_give_back(found);
    return status;
}
#endif

#endif
