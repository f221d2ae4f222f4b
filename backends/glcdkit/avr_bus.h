/*
 * For authors of buses on AVR pins: the calls that the ready-made bus macros are built from. Every
 * pin and every time in ns must be a constant.
 */
#ifndef GLCDKIT_AVR_BUS_H
#define GLCDKIT_AVR_BUS_H

#include <glcdkit/avr_pins.h>
#include <glcdkit/avr_pwm.h>

/*
 * Defines `type name(void)`, which returns the wiring `.member = value, ...`: up to 12 members, in
 * any order, in C and in C++. The others are zero. `type` needs a member `uint8_t private_unused`.
 * Pass the result on by value, to GLCD_INLINE functions only.
 */
#if GLCD_PRIVATE_HAS_PORTS
#define GLCD_AVR_WIRING(type, name, ...)                                                           \
    GLCD_INLINE type name(void)                                                                    \
    {                                                                                              \
        type wiring = GLCD_PRIVATE_ZERO;                                                           \
        GLCD_PRIVATE_ASSIGN(__VA_ARGS__, GLCD_PRIVATE_PAD, GLCD_PRIVATE_PAD, GLCD_PRIVATE_PAD);    \
        return wiring;                                                                             \
    }
#else
#define GLCD_AVR_WIRING(type, name, ...)                                                           \
    GLCD_PRIVATE_STATIC_ASSERT(0, GLCD_PRIVATE_CANNOT_DRIVE("pins"));                              \
    GLCD_INLINE type name(void)                                                                    \
    {                                                                                              \
        type wiring = GLCD_PRIVATE_ZERO;                                                           \
        return wiring;                                                                             \
    }
#endif

/* In place of `static`, for a function that uses a wiring: it keeps its pins constant at -Og. */
#define GLCD_AVR_BUS_FUNCTION static GLCD_PRIVATE_FOLDED

/*
 * Put these around the functions that a bus macro defines. They hide them from the Arduino
 * builder, which would put a sketch's prototypes there, above the types that those may need.
 */
#ifdef __cplusplus
#define GLCD_AVR_BEGIN_BUS                                                                         \
    namespace                                                                                      \
    {
#define GLCD_AVR_END_BUS }
#else
#define GLCD_AVR_BEGIN_BUS
#define GLCD_AVR_END_BUS
#endif

/* Stops the build with `message` unless the condition holds. `name` is unique in the program. */
#define GLCD_AVR_REQUIRE(name, condition, message) GLCD_PRIVATE_REQUIRE(name, condition, message)

/* False for a pin that was left out. GLCD_NO_PIN counts as given. */
GLCD_INLINE bool glcd_avr_pin_is_given(glcd_avr_pin pin)
{
    return pin.code != 0;
}

/* The calls below do nothing to a pin that is not wired, and read it as low. */
GLCD_INLINE bool glcd_avr_pin_is_wired(glcd_avr_pin pin)
{
    return glcd_private_port_of(pin.code) != 0;
}

GLCD_INLINE void glcd_avr_pin_write(glcd_avr_pin pin, bool high)
{
    glcd_private_put_pin(GLCD_PRIVATE_LEVEL, pin.code, high);
}

GLCD_INLINE void glcd_avr_pin_output(glcd_avr_pin pin)
{
    glcd_private_put_pin(GLCD_PRIVATE_DIRECTION, pin.code, true);
}

/* An input that was last written high has its pull-up on. */
GLCD_INLINE void glcd_avr_pin_input(glcd_avr_pin pin)
{
    glcd_private_put_pin(GLCD_PRIVATE_DIRECTION, pin.code, false);
}

GLCD_INLINE bool glcd_avr_pin_read(glcd_avr_pin pin)
{
    return glcd_avr_pin_is_wired(pin) && (*glcd_private_register(GLCD_PRIVATE_INPUT, pin.code) &
                                          glcd_private_mask_of(pin.code)) != 0;
}

/* Bit n of `value` goes to line n. Bits that have no line are ignored. */
GLCD_INLINE void glcd_avr_pins_write(glcd_avr_pins pins, uint8_t value)
{
    glcd_private_put_lines(GLCD_PRIVATE_LEVEL, pins.codes, value);
}

GLCD_INLINE void glcd_avr_pins_output(glcd_avr_pins pins)
{
    glcd_private_put_lines(GLCD_PRIVATE_DIRECTION, pins.codes, 0xFF);
}

GLCD_INLINE void glcd_avr_pins_input(glcd_avr_pins pins)
{
    glcd_private_put_lines(GLCD_PRIVATE_DIRECTION, pins.codes, 0);
}

/* It sees the levels of up to GLCD_AVR_INPUT_LAG cycles ago. */
GLCD_INLINE uint8_t glcd_avr_pins_read(glcd_avr_pins pins)
{
    return glcd_private_get_lines(pins.codes);
}

#define GLCD_AVR_INPUT_LAG 2

/* How many lines are wired. */
GLCD_INLINE uint8_t glcd_avr_pins_count(glcd_avr_pins pins)
{
    return (uint8_t)(8 - __builtin_popcount(glcd_private_lines_on(pins.codes, 0)));
}

/* True if no pin occurs twice in the two groups. Gather the control pins with GLCD_PINS. */
GLCD_INLINE bool glcd_avr_pins_are_distinct(glcd_avr_pins a, glcd_avr_pins b)
{
    return glcd_private_are_unique(a.codes, b.codes) && glcd_private_are_unique(b.codes, 0);
}

/* The cycles that last at least this long. */
#define GLCD_AVR_CYCLES(ns) ((int32_t)(((uint64_t)(ns) * (F_CPU) + 999999999U) / 1000000000U))

/* Takes exactly this many cycles, and none if that is negative. */
GLCD_INLINE void glcd_avr_delay_cycles(int32_t cycles)
{
    if (cycles > 0) {
#ifdef __clang__
        __asm__ volatile(".rept %0\n nop\n .endr" ::"n"(cycles));
#else
        __builtin_avr_delay_cycles((uint32_t)cycles);
#endif
    }
}

/*
 * Waits out `ns`, of which `spent` cycles pass in the code around the call. Between two pin writes
 * that is at least 1, for the second write itself.
 */
GLCD_INLINE void glcd_avr_delay_ns(uint32_t ns, uint8_t spent)
{
    glcd_avr_delay_cycles(GLCD_AVR_CYCLES(ns) - spent);
}

/* Takes at least a microsecond more than this, less one cycle. */
GLCD_INLINE void glcd_private_delay_past_us(uint16_t microseconds)
{
    /* A turn of the loop takes 4 cycles or more, so on a slow clock it counts off several us. */
    enum {
        STEP = (4000000UL + (F_CPU)-1) / (F_CPU),
        PAD = ((uint32_t)STEP * (F_CPU) + 999999UL) / 1000000UL - 4
    };
    /* clang-format off */
    __asm__ volatile(".Lturn%=:\n"
                     /* Pads the turn to STEP microseconds. */
                     "    .rept %[pad] / 2\n"
                     "    rjmp .+0\n"
                     "    .endr\n"
                     "    .rept %[pad] & 1\n"
                     "    nop\n"
                     "    .endr\n"
                     /* while ((left -= step) >= 0) */
                     "    subi %A[left], lo8(%[step])\n"
                     "    sbci %B[left], hi8(%[step])\n"
                     "    brcc .Lturn%="
                     : [left] "+d"(microseconds)
                     : [pad] "n"(PAD), [step] "n"(STEP));
    /* clang-format on */
}

/* Waits at least this long, which need not be a constant. */
GLCD_INLINE void glcd_avr_delay_us(uint16_t microseconds)
{
    glcd_private_delay_past_us(microseconds);
    glcd_avr_delay_cycles((F_CPU) < 1000000); /* where a cycle is longer than the microsecond */
}

/* Defines the `wait_us` of the bus `name`. */
#define GLCD_PRIVATE_WAIT_US(name)                                                                 \
    static void glcd_private_wait_us_of_##name(GLCD_UNUSED void *context, uint16_t microseconds)   \
    {                                                                                              \
        glcd_avr_delay_us(microseconds);                                                           \
    }

GLCD_INLINE bool glcd_avr_pwm_is_given(glcd_avr_pwm pwm)
{
    return pwm.compare_size != 0;
}

/*
 * Keeps the output's pin high for `duty` 255ths of the time. A timer that stands still is started,
 * in 8-bit phase-correct mode at F_CPU / 4080; one that runs is left in its mode. At 0 and 255 the
 * pin is taken from the timer, so that it is steady in any mode and while the MCU sleeps.
 */
GLCD_INLINE void glcd_avr_pwm_write(glcd_avr_pwm pwm, glcd_avr_pin pin, uint8_t duty)
{
    uint8_t flags = SREG;
    __asm__ volatile("cli");
    if (duty == 0 || duty == UINT8_MAX) {
        glcd_avr_pin_write(pin, duty != 0);
        *pwm.control &= (uint8_t)~pwm.connect;
    } else {
        glcd_private_pwm_start(pwm);
        if (pwm.compare_size == 2) {
            *(volatile uint16_t *)pwm.compare = duty;
        } else {
            *(volatile uint8_t *)pwm.compare = duty;
        }
        *pwm.control |= pwm.connect;
    }
    SREG = flags;
}

#endif
