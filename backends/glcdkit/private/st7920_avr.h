/*
 * The workings of <glcdkit/st7920_avr.h>. The pace counts from the end of one byte to the end of
 * the next, so the work between them is assembly of a known length, and comes off the wait.
 */
#ifndef GLCDKIT_PRIVATE_ST7920_AVR_H
#define GLCDKIT_PRIVATE_ST7920_AVR_H

#include <glcdkit/avr_bus.h>
#include <glcdkit/private/avr_jtag.h>
#include <glcdkit/private/avr_reset.h>

/*
 * `kind` is the prefix of the functions that move the bits: _start, _begin, _send for 8 of them,
 * _cycles for the least that _send takes, and _end.
 */
#define GLCD_PRIVATE_ST7920_BUS(name, kind, ...)                                                   \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(glcd_st7920_avr_wiring, glcd_private_wiring_of_##name, __VA_ARGS__)            \
    GLCD_PRIVATE_ST7920_CALLS(name, kind, glcd_private_wiring_of_##name())                         \
    GLCD_PRIVATE_WAIT_US(name)                                                                     \
    GLCD_AVR_END_BUS                                                                               \
    static const glcd_st7920_bus name = {glcd_private_reset_of_##name,                             \
                                         glcd_private_write_of_##name,                             \
                                         glcd_private_wait_us_of_##name, NULL}

/* `wiring` stays a call: in a variable, the assembly would hide from avr-gcc that it is constant.
 */
#define GLCD_PRIVATE_ST7920_CALLS(name, kind, wiring)                                              \
    GLCD_AVR_BUS_FUNCTION void glcd_private_reset_of_##name(GLCD_UNUSED void *context)             \
    {                                                                                              \
        static bool counted;                                                                       \
        kind##_start(wiring);                                                                      \
        glcd_private_st7920_reset(wiring, &counted);                                               \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION glcd_status glcd_private_write_of_##name(GLCD_UNUSED void *context,      \
                                                                   const glcd_st7920_run *run)     \
    {                                                                                              \
        const uint8_t *source = run->source;                                                       \
        const uint8_t row = run->row;                                                              \
        const uint8_t next_us = run->next_us;                                                      \
        uint8_t count = run->count;                                                                \
        uint8_t us =                                                                               \
            glcd_private_st7920_first_us(run->first_us, (wiring).cs, kind##_cycles(wiring));       \
        __typeof__(kind##_begin(wiring)) found = kind##_begin(wiring);                             \
        glcd_avr_pin_write((wiring).cs, true);                                                     \
        kind##_send(wiring, row ? 0xFA : 0xF8);                                                    \
        do {                                                                                       \
            uint8_t byte = glcd_private_st7920_take(&source, row);                                 \
            glcd_private_st7920_wait(us, 2 * kind##_cycles(wiring));                               \
            kind##_send(wiring, byte & 0xF0);                                                      \
            kind##_send(wiring, (uint8_t)(byte << 4));                                             \
            us = next_us;                                                                          \
        } while (--count);                                                                         \
        return kind##_end(wiring, found);                                                          \
    }

/* In CPU cycles. Those of C code are the least that any compiler could take. */
enum {
    GLCD_PRIVATE_ST7920_TAKE = 43,
    GLCD_PRIVATE_ST7920_TURN = 11, /* the loop over the bytes: two nibbles, a test and a count */
    GLCD_PRIVATE_ST7920_CALL = 32, /* between runs: a return, a call, the run's members, a test */
};

GLCD_INLINE uint16_t glcd_private_st7920_khz(glcd_st7920_avr_wiring w)
{
    GLCD_AVR_REQUIRE(st7920_khz, w.khz == 0 || (w.khz >= 100 && w.khz <= 2500),
                     "give an ST7920's clock in kHz, from 100 to 2500");
    return w.khz ? w.khz : 1600;
}

GLCD_INLINE void glcd_private_st7920_reset(glcd_st7920_avr_wiring w, bool *counted)
{
    GLCD_AVR_REQUIRE(st7920_cs, glcd_avr_pin_is_given(w.cs),
                     "an ST7920 needs .cs, or GLCD_NO_PIN if it is tied high");
    glcd_avr_pin_write(w.cs, false);
    glcd_avr_pin_output(w.cs);
    if (glcd_private_may_reset(w.rst, counted)) {
        glcd_avr_pin_write(w.rst, false);
        glcd_avr_pin_output(w.rst);
        glcd_avr_delay_us(10);
        glcd_avr_pin_write(w.rst, true);
    }
}

/* Not .rept: the compiler counts lines to see how far a branch over the assembly must reach. */
#define GLCD_PRIVATE_ST7920_8_TIMES(lines) lines lines lines lines lines lines lines lines

/* As glcd_st7920_take, from `*source` on. A command takes as long as pixels do. */
GLCD_INLINE uint8_t glcd_private_st7920_take(const uint8_t **source, uint8_t row)
{
    uint8_t byte;
    /* clang-format off */
    __asm__ volatile("   cpse %[row], __zero_reg__\n"
                     "   rjmp .Lpixels%=\n"
                     "   ldi %[byte], 13\n"
                     ".Lidle%=:\n"
                     "   dec %[byte]\n"
                     "   brne .Lidle%=\n"
                     "   ld %[byte], %a[source]+\n" /* byte = *source++ */
                     "   rjmp .Ldone%=\n"
                     ".Lpixels%=:\n"
                     GLCD_PRIVATE_ST7920_8_TIMES(
                     "   ld __tmp_reg__, %a[source]+\n"
                     "   and __tmp_reg__, %[row]\n"
                     "   neg __tmp_reg__\n" /* carry = (*source++ & row) != 0 */
                     "   rol %[byte]\n")    /* byte = byte << 1 | carry */
                     ".Ldone%=:"
                     : [byte] "=&d"(byte), [source] "+e"(*source)
                     : [row] "r"(row)
                     : "memory");
    /* clang-format on */
    return byte;
}

GLCD_INLINE uint16_t glcd_private_st7920_port(glcd_avr_pin pin)
{
    return (uint16_t)(uintptr_t)glcd_private_register(GLCD_PRIVATE_LEVEL, pin.code);
}

/* The cycles that it takes to set or clear a pin, which is more on a port beyond sbi. */
GLCD_INLINE int32_t glcd_private_st7920_pin_cycles(glcd_avr_pin pin)
{
    if (!glcd_avr_pin_is_wired(pin)) {
        return 0;
    }
    return glcd_private_st7920_port(pin) < 0x20 + __SFR_OFFSET ? 2 : 7;
}

/* What is left of a run's first wait, once CS has fallen and risen and the opener is out. */
GLCD_INLINE uint8_t glcd_private_st7920_first_us(uint8_t us, glcd_avr_pin cs, int32_t opener)
{
    const int32_t work = GLCD_PRIVATE_ST7920_CALL + 2 * glcd_private_st7920_pin_cycles(cs) + opener;
    const int32_t spent = (int32_t)(work * 1000000LL / (int32_t)(F_CPU));
    return spent < UINT8_MAX && us > (uint8_t)spent ? (uint8_t)(us - spent) : 0;
}

/* Makes a byte last `us`, of which its bits take `cycles`. */
GLCD_INLINE void glcd_private_st7920_wait(uint8_t us, int32_t cycles)
{
    const int32_t work = cycles + GLCD_PRIVATE_ST7920_TAKE + GLCD_PRIVATE_ST7920_TURN;
    const int32_t spent = (int32_t)((work * 1000000LL + (int32_t)(F_CPU)-1) / (int32_t)(F_CPU));
    if (spent < UINT8_MAX) {
        if (us > (uint8_t)spent) {
            glcd_private_delay_past_us((uint8_t)(us - spent - 1));
        }
        glcd_avr_delay_cycles(GLCD_AVR_CYCLES(1000LL * spent) - work);
    }
}

/* ---- Any pins ---- */

GLCD_INLINE int32_t glcd_private_st7920_sid_cycles(glcd_st7920_avr_wiring w)
{
    return glcd_private_st7920_pin_cycles(w.sid) == 2 ? 5 : 8;
}

/* What a phase of the clock lacks, where `spent` cycles pass in it besides the clock's change. */
GLCD_INLINE int32_t glcd_private_st7920_pad(glcd_st7920_avr_wiring w, int32_t spent)
{
    int32_t lack = GLCD_AVR_CYCLES(500000UL / glcd_private_st7920_khz(w)) - spent -
                   glcd_private_st7920_pin_cycles(w.sclk);
    return lack > 0 ? lack : 0;
}

GLCD_INLINE int32_t glcd_private_st7920_low_pad(glcd_st7920_avr_wiring w)
{
    return glcd_private_st7920_pad(w, glcd_private_st7920_sid_cycles(w));
}

GLCD_INLINE int32_t glcd_private_st7920_pins_cycles(glcd_st7920_avr_wiring w)
{
    return 8 * (2 * glcd_private_st7920_pin_cycles(w.sclk) + glcd_private_st7920_sid_cycles(w) +
                glcd_private_st7920_low_pad(w) + glcd_private_st7920_pad(w, 4) + 4) +
           1;
}

/* clang-format off */
/* Makes a `change` to a port beyond sbi, with interrupts held off. r0 holds the caller's SREG. */
#define GLCD_PRIVATE_ST7920_FAR(pin, change) \
    "   cli\n" \
    "   lds %[level], %[" pin "]\n" \
    change \
    "   sts %[" pin "], %[level]\n" \
    "   out __SREG__, __tmp_reg__\n"
#define GLCD_PRIVATE_ST7920_CLOCK(near, far) \
    "   .if %[sclk] < 0x20 + %[offset]\n" \
    "   " near " %[sclk] - %[offset], %[sclk_bit]\n" \
    "   .else\n" \
    GLCD_PRIVATE_ST7920_FAR("sclk", "   " far " %[level], 1 << %[sclk_bit]\n") \
    "   .endif\n"
#define GLCD_PRIVATE_ST7920_PAD(cycles) \
    "   .rept %[" cycles "] / 2\n rjmp .+0\n .endr\n" \
    "   .rept %[" cycles "] & 1\n nop\n .endr\n"
/* clang-format on */

/* It leaves the clock high. */
GLCD_INLINE void glcd_private_st7920_pins_send(glcd_st7920_avr_wiring w, uint8_t byte)
{
    uint8_t left;
    uint8_t level;
    /* clang-format off */
    __asm__ volatile(
        "   ldi %[left], 8\n"
        "   in __tmp_reg__, __SREG__\n"
        ".Lbit%=:\n"
        GLCD_PRIVATE_ST7920_CLOCK("cbi", "cbr")        /* SCLK = 0 */
        "   .if %[sid] < 0x20 + %[offset]\n"           /* SID = byte >> 7 */
        "   sbrc %[byte], 7\n"
        "   sbi %[sid] - %[offset], %[sid_bit]\n"
        "   sbrs %[byte], 7\n"
        "   cbi %[sid] - %[offset], %[sid_bit]\n"
        "   .else\n"
        GLCD_PRIVATE_ST7920_FAR("sid", "   bst %[byte], 7\n   bld %[level], %[sid_bit]\n")
        "   .endif\n"
        GLCD_PRIVATE_ST7920_PAD("low")
        GLCD_PRIVATE_ST7920_CLOCK("sbi", "sbr")        /* SCLK = 1 */
        GLCD_PRIVATE_ST7920_PAD("high")
        "   lsl %[byte]\n"                             /* byte <<= 1 */
        "   dec %[left]\n"
        "   .if %[low] + %[high] < 60\n"               /* within a branch's reach */
        "   brne .Lbit%=\n"
        "   .else\n"
        "   breq .+2\n"
        "   rjmp .Lbit%=\n"
        "   .endif"
        : [byte] "+r"(byte), [left] "=&d"(left), [level] "=&d"(level)
        : [sclk] "n"(glcd_private_st7920_port(w.sclk)), [sclk_bit] "n"(w.sclk.code & 7),
          [sid] "n"(glcd_private_st7920_port(w.sid)), [sid_bit] "n"(w.sid.code & 7),
          [low] "n"(glcd_private_st7920_low_pad(w)), [high] "n"(glcd_private_st7920_pad(w, 4)),
          [offset] "n"(__SFR_OFFSET));
    /* clang-format on */
}

GLCD_INLINE void glcd_private_st7920_pins_start(glcd_st7920_avr_wiring w)
{
    GLCD_AVR_REQUIRE(st7920_pins, glcd_avr_pin_is_wired(w.sid) && glcd_avr_pin_is_wired(w.sclk),
                     "an ST7920 needs pins for .sid and .sclk");
    const glcd_avr_pins serial = GLCD_PINS(w.sid, w.sclk);
    const glcd_avr_pins controls = GLCD_PINS(w.cs, w.rst);
    GLCD_AVR_REQUIRE(st7920_twice, glcd_avr_pins_are_distinct(serial, controls),
                     "the ST7920's wiring uses a pin twice");
    glcd_private_take_from_jtag(serial, controls);
    glcd_avr_pin_write(w.sclk, false);
    glcd_avr_pin_output(w.sclk);
    glcd_avr_pin_output(w.sid);
}

/* Pins are not shared, so there is nothing to give back at the end. */
GLCD_INLINE bool glcd_private_st7920_pins_begin(GLCD_UNUSED glcd_st7920_avr_wiring w)
{
    return false;
}

GLCD_INLINE glcd_status glcd_private_st7920_pins_end(glcd_st7920_avr_wiring w,
                                                     GLCD_UNUSED bool found)
{
    glcd_avr_pin_write(w.sclk, false);
    glcd_avr_pin_write(w.cs, false);
    return GLCD_OK;
}

#endif
