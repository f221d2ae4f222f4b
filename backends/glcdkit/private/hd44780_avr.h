/* The workings of <glcdkit/hd44780_avr.h>. */
#ifndef GLCDKIT_PRIVATE_HD44780_AVR_H
#define GLCDKIT_PRIVATE_HD44780_AVR_H

#include <glcdkit/avr_backlight.h>
#include <glcdkit/avr_bus.h>
#include <glcdkit/private/avr_jtag.h>

/* `kind` is the prefix of the functions that do the work, for a wiring of this `type`. */
#define GLCD_PRIVATE_HD44780_BUS(name, type, kind, ...)                                            \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(type, glcd_private_wiring_of_##name, __VA_ARGS__)                              \
    GLCD_AVR_BUS_FUNCTION glcd_status glcd_private_start_of_##name(GLCD_UNUSED void *context,      \
                                                                   uint8_t *features)              \
    {                                                                                              \
        *features = kind##_start(glcd_private_wiring_of_##name());                                 \
        return GLCD_OK;                                                                            \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION __attribute__((noinline))                                                \
    uint8_t glcd_private_read_of_##name(GLCD_UNUSED void *context, uint8_t access)                 \
    {                                                                                              \
        return kind##_read(glcd_private_wiring_of_##name(), access);                               \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION __attribute__((noinline)) glcd_status glcd_private_write_of_##name(      \
        GLCD_UNUSED void *context, uint8_t access, uint8_t byte, uint16_t busy_us)                 \
    {                                                                                              \
        if (access & (GLCD_HD44780_E | GLCD_HD44780_E2)) {                                         \
            kind##_write(glcd_private_wiring_of_##name(), access, byte);                           \
        }                                                                                          \
        return glcd_private_hd44780_await(kind##_features(glcd_private_wiring_of_##name()),        \
                                          kind##_lead(glcd_private_wiring_of_##name()),            \
                                          glcd_private_read_of_##name, access, busy_us);           \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION glcd_status glcd_private_set_backlight_of_##name(                        \
        GLCD_UNUSED void *context, uint8_t level)                                                  \
    {                                                                                              \
        type wiring = glcd_private_wiring_of_##name();                                             \
        glcd_private_write_light(wiring.backlight, wiring.pwm, wiring.backlight_low, level);       \
        return GLCD_OK;                                                                            \
    }                                                                                              \
    GLCD_AVR_END_BUS                                                                               \
    static const glcd_hd44780_bus name = {                                                         \
        glcd_private_start_of_##name,         glcd_private_write_of_##name,                        \
        glcd_private_read_of_##name,          NULL,                                                \
        glcd_private_set_backlight_of_##name, NULL}

/* In CPU cycles. */
enum {
    GLCD_PRIVATE_HD44780_PIN = 2,   /* the least that a pin's change takes */
    GLCD_PRIVATE_HD44780_TURN = 13, /* around a delay: its sum, a return, a call and a test */
    GLCD_PRIVATE_HD44780_SETUP = GLCD_AVR_CYCLES(140),
    GLCD_PRIVATE_HD44780_HIGH = GLCD_AVR_CYCLES(460),
    GLCD_PRIVATE_HD44780_SAMPLE = GLCD_AVR_CYCLES(360) + GLCD_AVR_INPUT_LAG,
    GLCD_PRIVATE_HD44780_CYCLE = GLCD_AVR_CYCLES(1200),
    GLCD_PRIVATE_HD44780_LOW = GLCD_PRIVATE_HD44780_CYCLE - GLCD_PRIVATE_HD44780_HIGH
};

/* ---- For both kinds of bus ---- */

/* `lead` is the least number of cycles that pass around the delay before the next latch. */
GLCD_INLINE glcd_status glcd_private_hd44780_await(uint8_t features, uint8_t lead,
                                                   uint8_t (*read)(void *, uint8_t), uint8_t access,
                                                   uint16_t busy_us)
{
    if (!(features & GLCD_HD44780_HAS_RW) || (access & GLCD_HD44780_BLIND)) {
        /* The wait runs from latch to latch. The delay adds a microsecond, less a cycle. */
        uint16_t spent_us = (uint16_t)((lead - 1U) * 1000000UL / F_CPU + 1);
        if (busy_us >= spent_us) {
            glcd_private_delay_past_us((uint16_t)(busy_us - spent_us));
        }
        return GLCD_OK;
    }

    /* A poll takes its pulses, and 24 cycles or more for the call and for turning the lines. */
    uint8_t pulses = features & GLCD_HD44780_HAS_8_BITS ? 1 : 2;
    uint16_t polls = (uint16_t)(F_CPU / 100 / (pulses * (uint32_t)GLCD_PRIVATE_HD44780_CYCLE + 24));
    uint8_t chips = features & GLCD_HD44780_HAS_E2 ? access & (GLCD_HD44780_E | GLCD_HD44780_E2)
                                                   : (uint8_t)GLCD_HD44780_E;
    while (chips != 0) {
        uint8_t chip = chips & GLCD_HD44780_E ? GLCD_HD44780_E : GLCD_HD44780_E2;
        uint8_t status = read(NULL, chip);
        if (!(status & 0x80)) {
            chips ^= chip;
        } else if (polls > 4) {
            /* No address is all ones, so such a status is most likely of lines that float. */
            polls = (uint16_t)(polls - (status == 0xFF ? 4 : 1));
        } else {
            return status == 0xFF ? GLCD_NO_ANSWER : GLCD_TIMEOUT;
        }
    }
    /* The address counter moves up to 8 us after the flag has fallen. */
    if (access & GLCD_HD44780_RS) {
        glcd_avr_delay_ns(8000, 16);
    }
    return GLCD_OK;
}

/* ---- Pins. Each pulse is followed by the time that E must stay low. ---- */

GLCD_INLINE uint8_t glcd_private_hd44780_pins_features(glcd_hd44780_avr_wiring w)
{
    return (uint8_t)((glcd_avr_pins_count(w.data) == 8 ? GLCD_HD44780_HAS_8_BITS : 0) |
                     (glcd_avr_pin_is_wired(w.rw) ? GLCD_HD44780_HAS_RW : 0) |
                     (glcd_avr_pin_is_wired(w.e2) ? GLCD_HD44780_HAS_E2 : 0));
}

/* RS is tested and set, the data lines are written, and E pulses. */
GLCD_INLINE uint8_t glcd_private_hd44780_pins_lead(glcd_hd44780_avr_wiring w)
{
    return (uint8_t)(GLCD_PRIVATE_HD44780_TURN + 3 * GLCD_PRIVATE_HD44780_PIN +
                     (glcd_avr_pins_count(w.data) == 4 ? 6 : 1) + GLCD_PRIVATE_HD44780_HIGH);
}

GLCD_INLINE uint8_t glcd_private_hd44780_pins_start(glcd_hd44780_avr_wiring w)
{
    GLCD_AVR_REQUIRE(hd44780_data,
                     glcd_avr_pins_count(w.data) == 4 || glcd_avr_pins_count(w.data) == 8,
                     "an HD44780 needs 4 or 8 pins in .data");
    GLCD_AVR_REQUIRE(hd44780_rs, glcd_avr_pin_is_wired(w.rs), "an HD44780 needs a pin for .rs");
    GLCD_AVR_REQUIRE(hd44780_e, glcd_avr_pin_is_wired(w.e), "an HD44780 needs a pin for .e");
    GLCD_AVR_REQUIRE(hd44780_rw, glcd_avr_pin_is_given(w.rw),
                     "give .rw a pin, or GLCD_NO_PIN if it is grounded");
    const glcd_avr_pins controls = GLCD_PINS(w.rs, w.rw, w.e, w.e2, w.backlight);
    GLCD_AVR_REQUIRE(hd44780_twice, glcd_avr_pins_are_distinct(w.data, controls),
                     "the HD44780's wiring uses a pin twice");

    glcd_private_take_from_jtag(w.data, controls);
    glcd_avr_pin_write(w.e, false);
    glcd_avr_pin_output(w.e);
    glcd_avr_pin_write(w.e2, false);
    glcd_avr_pin_output(w.e2);
    glcd_avr_pin_write(w.rw, false);
    glcd_avr_pin_output(w.rw);
    glcd_avr_pin_output(w.rs);
    glcd_avr_pins_output(w.data);
    return glcd_private_hd44780_pins_features(w);
}

GLCD_INLINE void glcd_private_hd44780_raise(glcd_hd44780_avr_wiring w, uint8_t access)
{
    if (!glcd_avr_pin_is_wired(w.e2) || (access & GLCD_HD44780_E)) {
        glcd_avr_pin_write(w.e, true);
    }
    if (access & GLCD_HD44780_E2) {
        glcd_avr_pin_write(w.e2, true);
    }
}

GLCD_INLINE void glcd_private_hd44780_lower(glcd_hd44780_avr_wiring w)
{
    glcd_avr_pin_write(w.e, false);
    glcd_avr_pin_write(w.e2, false);
}

/* `spent` is the least number of cycles from the end of this call to the next rise of E. */
GLCD_INLINE void glcd_private_hd44780_put(glcd_hd44780_avr_wiring w, uint8_t access, uint8_t bits,
                                          int32_t spent)
{
    glcd_avr_pins_write(w.data, bits);
    glcd_private_hd44780_raise(w, access);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_HIGH - GLCD_PRIVATE_HD44780_PIN);
    glcd_private_hd44780_lower(w);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_LOW - spent);
}

GLCD_INLINE void glcd_private_hd44780_pins_write(glcd_hd44780_avr_wiring w, uint8_t access,
                                                 uint8_t byte)
{
    enum {
        NEXT_NIBBLE = GLCD_PRIVATE_HD44780_PIN + 8, /* a test, and four lines of a shared port */
        NEXT_CALL = 2 * GLCD_PRIVATE_HD44780_PIN + 6
    };
    glcd_avr_pin_write(w.rs, (access & GLCD_HD44780_RS) != 0);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_SETUP - GLCD_PRIVATE_HD44780_PIN - 1);
    if (glcd_avr_pins_count(w.data) == 4) {
        glcd_private_hd44780_put(w, access, (uint8_t)(byte >> 4), NEXT_NIBBLE);
        if (access & GLCD_HD44780_SINGLE) {
            return;
        }
    }
    glcd_private_hd44780_put(w, access, byte, NEXT_CALL);
}

GLCD_INLINE uint8_t glcd_private_hd44780_get(glcd_hd44780_avr_wiring w, uint8_t access)
{
    glcd_private_hd44780_raise(w, access);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_SAMPLE);
    uint8_t bits = glcd_avr_pins_read(w.data);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_HIGH - GLCD_PRIVATE_HD44780_SAMPLE - 1 -
                          GLCD_PRIVATE_HD44780_PIN);
    glcd_private_hd44780_lower(w);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_LOW - GLCD_PRIVATE_HD44780_PIN);
    return bits;
}

/* The lines are driven high before they are let go, so that no panel reads as 0xFF at once. */
GLCD_INLINE uint8_t glcd_private_hd44780_pins_read(glcd_hd44780_avr_wiring w, uint8_t access)
{
    if (!glcd_avr_pin_is_wired(w.rw)) {
        return 0xFF;
    }
    glcd_avr_pin_write(w.rs, (access & GLCD_HD44780_RS) != 0);
    glcd_avr_pins_write(w.data, 0xFF);
    glcd_avr_pins_input(w.data);
    glcd_avr_pin_write(w.rw, true);
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_SETUP - GLCD_PRIVATE_HD44780_PIN);
    uint8_t byte = glcd_private_hd44780_get(w, access);
    if (glcd_avr_pins_count(w.data) == 4) {
        byte = (uint8_t)(byte << 4 | glcd_private_hd44780_get(w, access));
    }
    glcd_avr_pin_write(w.rw, false);
    glcd_avr_pins_output(w.data);
    return byte;
}

/* ---- External memory ---- */

GLCD_INLINE uint8_t glcd_private_hd44780_xmem_features(glcd_hd44780_xmem_wiring w)
{
    return (uint8_t)(GLCD_HD44780_HAS_8_BITS | (w.rw != 0 ? GLCD_HD44780_HAS_RW : 0));
}

GLCD_INLINE uint8_t glcd_private_hd44780_xmem_lead(GLCD_UNUSED glcd_hd44780_xmem_wiring w)
{
    return GLCD_PRIVATE_HD44780_TURN;
}

GLCD_INLINE uint8_t glcd_private_hd44780_xmem_start(glcd_hd44780_xmem_wiring w)
{
    GLCD_AVR_REQUIRE(hd44780_base, w.base > RAMEND, ".base must lie above the internal RAM");
    GLCD_AVR_REQUIRE(hd44780_lines, w.rs != 0 && (w.rs & w.rw) == 0 && !(w.base & (w.rs | w.rw)),
                     ".rs and .rw need address lines of their own, which are 0 in .base");
    /* RD and WR last three cycles, less 15 ns. */
    GLCD_AVR_REQUIRE(hd44780_clock,
                     GLCD_AVR_CYCLES((w.e_high_ns != 0 ? w.e_high_ns : 460U) + 15U) <= 3,
                     "at this F_CPU the memory bus makes E too short for an HD44780");
    glcd_private_take_from_jtag(GLCD_PINS(w.backlight), GLCD_PINS(GLCD_NO_PIN));
#if defined(XMCRA) && defined(SFIOR)
    XMCRA |= _BV(SRW11);
    /* MCUCR holds the sleep bits too, which a handler may change. */
    glcd_private_put(&MCUCR, _BV(SRE) | _BV(SRW10), _BV(SRE) | _BV(SRW10));
#elif defined(XMCRA)
    XMCRA |= _BV(SRE) | _BV(SRW11) | _BV(SRW10);
#else
    GLCD_AVR_REQUIRE(hd44780_xmem, false, "glcdkit knows no external memory bus on this MCU");
#endif
    return glcd_private_hd44780_xmem_features(w);
}

GLCD_INLINE volatile uint8_t *glcd_private_hd44780_register(glcd_hd44780_xmem_wiring w,
                                                            uint8_t access, uint16_t rw)
{
    return (volatile uint8_t *)(uintptr_t)(w.base + rw + (access & GLCD_HD44780_RS ? w.rs : 0));
}

GLCD_INLINE void glcd_private_hd44780_xmem_write(glcd_hd44780_xmem_wiring w, uint8_t access,
                                                 uint8_t byte)
{
    *glcd_private_hd44780_register(w, access, 0) = byte;
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_CYCLE - 8);
}

GLCD_INLINE uint8_t glcd_private_hd44780_xmem_read(glcd_hd44780_xmem_wiring w, uint8_t access)
{
    uint8_t byte = w.rw != 0 ? *glcd_private_hd44780_register(w, access, w.rw) : 0xFF;
    glcd_avr_delay_cycles(GLCD_PRIVATE_HD44780_CYCLE - 8);
    return byte;
}

#endif
