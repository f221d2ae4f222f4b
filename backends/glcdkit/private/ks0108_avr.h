/* The workings of <glcdkit/ks0108_avr.h>. */
#ifndef GLCDKIT_PRIVATE_KS0108_AVR_H
#define GLCDKIT_PRIVATE_KS0108_AVR_H

#include <glcdkit/avr_bus.h>
#include <glcdkit/private/avr_jtag.h>
#include <glcdkit/private/avr_reset.h>

#define GLCD_PRIVATE_KS0108_BUS(name, ...)                                                         \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(glcd_ks0108_avr_wiring, glcd_private_wiring_of_##name, __VA_ARGS__)            \
    GLCD_PRIVATE_KS0108_CALL uint8_t glcd_private_start_of_##name(GLCD_UNUSED void *context)       \
    {                                                                                              \
        static bool counted;                                                                       \
        return glcd_private_ks0108_start(glcd_private_wiring_of_##name(), &counted);               \
    }                                                                                              \
    GLCD_PRIVATE_KS0108_CALL glcd_status glcd_private_write_of_##name(GLCD_UNUSED void *context,   \
                                                                      uint8_t lines, uint8_t byte) \
    {                                                                                              \
        return glcd_private_ks0108_write(glcd_private_wiring_of_##name(), lines, byte);            \
    }                                                                                              \
    GLCD_PRIVATE_KS0108_CALL uint8_t glcd_private_read_of_##name(GLCD_UNUSED void *context,        \
                                                                 uint8_t lines)                    \
    {                                                                                              \
        return glcd_private_ks0108_read(glcd_private_wiring_of_##name(), lines);                   \
    }                                                                                              \
    GLCD_PRIVATE_WAIT_US(name)                                                                     \
    GLCD_AVR_END_BUS                                                                               \
    static const glcd_ks0108_bus name = {                                                          \
        glcd_private_start_of_##name, glcd_private_write_of_##name, glcd_private_read_of_##name,   \
        glcd_private_wait_us_of_##name, NULL}

/* The time that E is low between two cycles counts on a return and a call. */
#define GLCD_PRIVATE_KS0108_CALL GLCD_AVR_BUS_FUNCTION __attribute__((noinline))

#define GLCD_PRIVATE_KS0108_COLUMN_0 0x40

/* In CPU cycles. */
enum {
    GLCD_PRIVATE_KS0108_PIN = 2, /* the least that a pin's change takes */
    GLCD_PRIVATE_KS0108_RETURN = 6,
    GLCD_PRIVATE_KS0108_SETUP = GLCD_AVR_CYCLES(140),
    GLCD_PRIVATE_KS0108_DATA_SETUP = GLCD_AVR_CYCLES(200),
    GLCD_PRIVATE_KS0108_SAMPLE = GLCD_AVR_CYCLES(320) + GLCD_AVR_INPUT_LAG,
    GLCD_PRIVATE_KS0108_HIGH = GLCD_AVR_CYCLES(450),
    GLCD_PRIVATE_KS0108_CYCLE = GLCD_AVR_CYCLES(1000)
};

GLCD_INLINE int32_t glcd_private_ks0108_longer(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

/* How long E is high in a read, and so how long it must be low after one. */
GLCD_INLINE int32_t glcd_private_ks0108_read_high(void)
{
    return glcd_private_ks0108_longer(GLCD_PRIVATE_KS0108_SAMPLE + 1 + GLCD_PRIVATE_KS0108_PIN,
                                      GLCD_PRIVATE_KS0108_HIGH);
}

GLCD_INLINE int32_t glcd_private_ks0108_low_after(int32_t high)
{
    return glcd_private_ks0108_longer(GLCD_PRIVATE_KS0108_CYCLE - high, GLCD_PRIVATE_KS0108_HIGH);
}

GLCD_INLINE glcd_avr_pins glcd_private_ks0108_controls(glcd_ks0108_avr_wiring w)
{
    return GLCD_PINS(w.rs, w.rw, w.e, w.cs1, w.cs2, w.cs3, w.rst);
}

GLCD_INLINE void glcd_private_ks0108_check(glcd_ks0108_avr_wiring w)
{
    GLCD_AVR_REQUIRE(ks0108_data, glcd_avr_pins_count(w.data) == 8,
                     "a KS0108 needs 8 pins in .data");
    GLCD_AVR_REQUIRE(ks0108_rs, glcd_avr_pin_is_wired(w.rs), "a KS0108 needs a pin for .rs");
    GLCD_AVR_REQUIRE(ks0108_e, glcd_avr_pin_is_wired(w.e), "a KS0108 needs a pin for .e");
    GLCD_AVR_REQUIRE(ks0108_cs1, glcd_avr_pin_is_wired(w.cs1), "a KS0108 needs a pin for .cs1");
    GLCD_AVR_REQUIRE(ks0108_rw, glcd_avr_pin_is_given(w.rw),
                     "give .rw a pin, or GLCD_NO_PIN if it is grounded");
    GLCD_AVR_REQUIRE(ks0108_cs2, glcd_avr_pin_is_given(w.cs2),
                     "give .cs2 a pin, or GLCD_NO_PIN if the module has one select line");
    GLCD_AVR_REQUIRE(ks0108_twice,
                     glcd_avr_pins_are_distinct(w.data, glcd_private_ks0108_controls(w)),
                     "the KS0108's wiring uses a pin twice");
}

/* The data lines are driven high before they are let go, since the pull-ups alone are slow. */
GLCD_INLINE void glcd_private_ks0108_rest(glcd_ks0108_avr_wiring w)
{
    glcd_avr_pin_write(w.rs, false);
    if (glcd_avr_pin_is_wired(w.rw)) {
        glcd_avr_pins_write(w.data, 0xFF);
        glcd_avr_pins_input(w.data);
        glcd_avr_pin_write(w.rw, true);
    } else {
        glcd_avr_pins_write(w.data, GLCD_PRIVATE_KS0108_COLUMN_0);
    }
}

GLCD_INLINE uint8_t glcd_private_ks0108_start(glcd_ks0108_avr_wiring w, bool *counted)
{
    glcd_private_ks0108_check(w);
    glcd_private_take_from_jtag(w.data, glcd_private_ks0108_controls(w));
    glcd_avr_pin_write(w.e, false);
    glcd_avr_pin_output(w.e);
    if (glcd_private_may_reset(w.rst, counted)) {
        glcd_avr_pin_write(w.rst, false);
    }
    glcd_avr_pin_output(w.rst);
    glcd_avr_pin_output(w.rs);
    glcd_avr_pin_output(w.rw);
    glcd_avr_pin_output(w.cs1);
    glcd_avr_pin_output(w.cs2);
    glcd_avr_pin_output(w.cs3);
    glcd_private_ks0108_rest(w);
    if (!glcd_avr_pin_is_wired(w.rw)) {
        glcd_avr_pins_output(w.data);
    }
    if (glcd_avr_pin_is_wired(w.rst)) {
        glcd_avr_delay_ns(1000, 3 * GLCD_PRIVATE_KS0108_PIN);
        glcd_avr_pin_write(w.rst, true);
    }
    return (uint8_t)(GLCD_KS0108_CS1 | (glcd_avr_pin_is_wired(w.cs2) ? GLCD_KS0108_CS2 : 0) |
                     (glcd_avr_pin_is_wired(w.cs3) ? GLCD_KS0108_CS3 : 0) |
                     (glcd_avr_pin_is_wired(w.rw) ? GLCD_KS0108_POLL : 0));
}

/* Shorter than a choice of two writes; while E is low, the glitch does no harm. */
GLCD_INLINE void glcd_private_ks0108_put(glcd_avr_pin pin, uint8_t high)
{
    glcd_avr_pin_write(pin, false);
    if (high) {
        glcd_avr_pin_write(pin, true);
    }
}

/* E may rise `later` cycles after this. */
GLCD_INLINE void glcd_private_ks0108_select(glcd_ks0108_avr_wiring w, uint8_t lines, uint8_t later)
{
    glcd_private_ks0108_put(w.cs1, lines & GLCD_KS0108_CS1);
    glcd_private_ks0108_put(w.cs2, lines & GLCD_KS0108_CS2);
    glcd_private_ks0108_put(w.cs3, lines & GLCD_KS0108_CS3);
    int32_t low = glcd_private_ks0108_low_after(GLCD_PRIVATE_KS0108_HIGH);
    int32_t spent = GLCD_PRIVATE_KS0108_RETURN + 2 * GLCD_PRIVATE_KS0108_PIN;
    glcd_avr_delay_cycles(glcd_private_ks0108_longer(GLCD_PRIVATE_KS0108_SETUP, low - spent) -
                          later - GLCD_PRIVATE_KS0108_PIN);
}

GLCD_INLINE uint8_t glcd_private_ks0108_sample(glcd_ks0108_avr_wiring w)
{
    glcd_avr_pin_write(w.e, true);
    glcd_avr_delay_cycles(glcd_private_ks0108_read_high() - 1 - GLCD_PRIVATE_KS0108_PIN);
    uint8_t byte = glcd_avr_pins_read(w.data);
    glcd_avr_pin_write(w.e, false);
    return byte;
}

GLCD_INLINE uint8_t glcd_private_ks0108_read(glcd_ks0108_avr_wiring w, uint8_t lines)
{
    if (!glcd_avr_pin_is_wired(w.rw)) {
        return 0xFF;
    }
    if (lines & GLCD_KS0108_RS) {
        glcd_avr_pin_write(w.rs, true);
    }
    glcd_private_ks0108_select(w, lines, 0);
    uint8_t byte = glcd_private_ks0108_sample(w);
    glcd_avr_pin_write(w.rs, false);
    return byte;
}

GLCD_INLINE void glcd_private_ks0108_strobe(glcd_ks0108_avr_wiring w, uint8_t lines, uint8_t byte)
{
    glcd_avr_pin_write(w.rw, false);
    if (lines & GLCD_KS0108_RS) {
        glcd_avr_pin_write(w.rs, true);
    }
    glcd_avr_pins_write(w.data, byte);
    glcd_avr_delay_cycles(GLCD_PRIVATE_KS0108_SETUP - 1 - GLCD_PRIVATE_KS0108_PIN);

    glcd_avr_pin_write(w.e, true);
    int32_t high = GLCD_PRIVATE_KS0108_HIGH - GLCD_PRIVATE_KS0108_PIN;
    if (glcd_avr_pin_is_wired(w.rw)) {
        glcd_avr_pins_output(w.data);
        high = glcd_private_ks0108_longer(high, GLCD_PRIVATE_KS0108_DATA_SETUP) - 1;
    }
    glcd_avr_delay_cycles(high);
    glcd_avr_pin_write(w.e, false);
    glcd_private_ks0108_rest(w);
}

GLCD_INLINE glcd_status glcd_private_ks0108_write(glcd_ks0108_avr_wiring w, uint8_t lines,
                                                  uint8_t byte)
{
    int32_t low = glcd_private_ks0108_low_after(glcd_private_ks0108_read_high());
    glcd_private_ks0108_select(w, lines, 1);
    if (glcd_avr_pin_is_wired(w.rw) && (lines & GLCD_KS0108_POLL)) {
        uint8_t reads = UINT8_MAX;
        uint8_t status;
        do {
            status = glcd_private_ks0108_sample(w);
            if (!(status & 0x80)) {
                break;
            }
            /* A test, a count and a jump take 5 cycles or more. */
            glcd_avr_delay_cycles(low - 5 - GLCD_PRIVATE_KS0108_PIN);
        } while (--reads != 0);
        if (status & 0x80) {
            return status == 0xFF ? GLCD_NO_ANSWER : GLCD_TIMEOUT;
        }
        /* Two tests, RW and the set-up time are part of the time that E is low. */
        glcd_avr_delay_cycles(low - 3 - GLCD_PRIVATE_KS0108_PIN - GLCD_PRIVATE_KS0108_SETUP);
    }
    glcd_private_ks0108_strobe(w, lines, byte);
    return GLCD_OK;
}

#endif
