/* The workings of <glcdkit/avr_pins.h>. The compiler folds all of it to the register accesses. */
#ifndef GLCDKIT_PRIVATE_AVR_PORTS_H
#define GLCDKIT_PRIVATE_AVR_PORTS_H

#define GLCD_PRIVATE_REQUIRE(name, condition, message)                                             \
    do {                                                                                           \
        extern void glcd_private_wiring_##name(void) __attribute__((error(message)));              \
        if (!(condition)) {                                                                        \
            glcd_private_wiring_##name();                                                          \
        }                                                                                          \
    } while (0)

enum {
    GLCD_PRIVATE_UNWIRED = 1, /* a pin code on port 0, which no chip has */
    GLCD_PRIVATE_PORT_A = 1,
    GLCD_PRIVATE_PORT_B,
    GLCD_PRIVATE_PORT_C,
    GLCD_PRIVATE_PORT_D,
    GLCD_PRIVATE_PORT_E,
    GLCD_PRIVATE_PORT_F,
    GLCD_PRIVATE_PORT_G,
    GLCD_PRIVATE_PORT_H,
    GLCD_PRIVATE_PORT_J,
    GLCD_PRIVATE_PORT_K,
    GLCD_PRIVATE_PORT_L,
};

typedef enum glcd_private_role {
    GLCD_PRIVATE_LEVEL,
    GLCD_PRIVATE_DIRECTION,
    GLCD_PRIVATE_INPUT
} glcd_private_role;

#ifdef __cplusplus
#define GLCD_PRIVATE_ZERO                                                                          \
    {                                                                                              \
    }
#else
#define GLCD_PRIVATE_ZERO                                                                          \
    {                                                                                              \
        .private_unused = 0                                                                        \
    }
#endif

/* Assignments, since avr-g++ 5.4 takes designators only if all are there, and in order. */
#define GLCD_PRIVATE_PAD                                                                           \
    .private_unused = 0, .private_unused = 0, .private_unused = 0, .private_unused = 0
#define GLCD_PRIVATE_ASSIGN(...) GLCD_PRIVATE_ASSIGN_12(__VA_ARGS__)
/* NOLINTBEGIN(bugprone-macro-parentheses): each argument is the tail of a statement */
#define GLCD_PRIVATE_ASSIGN_12(a, b, c, d, e, f, g, h, i, j, k, l, ...)                            \
    wiring a, wiring b, wiring c, wiring d, wiring e, wiring f, wiring g, wiring h, wiring i,      \
        wiring j, wiring k, wiring l
/* NOLINTEND(bugprone-macro-parentheses) */

#define GLCD_PRIVATE_NONE glcd_private_pin(0)
#define GLCD_PRIVATE_PLACE(pin, line) ((uint64_t)(pin).code << 8 * (line))
#define GLCD_PRIVATE_PINS(a, b, c, d, e, f, g, h, extra, ...)                                      \
    glcd_private_pins(GLCD_PRIVATE_PLACE(a, 0) | GLCD_PRIVATE_PLACE(b, 1) |                        \
                          GLCD_PRIVATE_PLACE(c, 2) | GLCD_PRIVATE_PLACE(d, 3) |                    \
                          GLCD_PRIVATE_PLACE(e, 4) | GLCD_PRIVATE_PLACE(f, 5) |                    \
                          GLCD_PRIVATE_PLACE(g, 6) | GLCD_PRIVATE_PLACE(h, 7),                     \
                      extra)

/* Joins term(0) to term(7) with an operator. At -Os a loop would stay a loop. */
#define GLCD_PRIVATE_EACH_LINE(term, op)                                                           \
    (term(0) op term(1) op term(2) op term(3) op term(4) op term(5) op term(6) op term(7))

GLCD_INLINE glcd_avr_pin glcd_private_pin(uint8_t code)
{
    glcd_avr_pin pin = {code};
    return pin;
}

GLCD_INLINE glcd_avr_pins glcd_private_pins(uint64_t codes, glcd_avr_pin extra)
{
    glcd_avr_pins pins = {codes};
    GLCD_PRIVATE_REQUIRE(too_many_pins, extra.code == 0, "GLCD_PINS takes at most 8 pins");
    return pins;
}

GLCD_INLINE glcd_avr_pins glcd_private_row(glcd_avr_pin first, uint8_t count)
{
    uint64_t codes = first.code * 0x0101010101010101U + 0x0706050403020100U;
    return glcd_private_pins(codes & ~(uint64_t)0 >> (64 - 8 * count), GLCD_PRIVATE_NONE);
}

GLCD_INLINE uint8_t glcd_private_port_of(uint8_t code)
{
    return (uint8_t)(code >> 3);
}

GLCD_INLINE uint8_t glcd_private_mask_of(uint8_t code)
{
    return (uint8_t)(1U << (code & 7));
}

/* By name, since a port's three registers are not neighbours on every chip. */
GLCD_INLINE volatile uint8_t *glcd_private_register(GLCD_UNUSED glcd_private_role role,
                                                    uint8_t code)
{
#define GLCD_PRIVATE_CASE(port)                                                                    \
    case GLCD_PRIVATE_PORT_##port:                                                                 \
        return role == GLCD_PRIVATE_LEVEL   ? &PORT##port                                          \
               : role == GLCD_PRIVATE_INPUT ? &PIN##port                                           \
                                            : &DDR##port;
    switch (glcd_private_port_of(code)) {
#if GLCD_PRIVATE_HAS_PORTS
#ifdef DDRA
        GLCD_PRIVATE_CASE(A)
#endif
#ifdef DDRB
        GLCD_PRIVATE_CASE(B)
#endif
#ifdef DDRC
        GLCD_PRIVATE_CASE(C)
#endif
#ifdef DDRD
        GLCD_PRIVATE_CASE(D)
#endif
#ifdef DDRE
        GLCD_PRIVATE_CASE(E)
#endif
#ifdef DDRF
        GLCD_PRIVATE_CASE(F)
#endif
#ifdef DDRG
        GLCD_PRIVATE_CASE(G)
#endif
#ifdef DDRH
        GLCD_PRIVATE_CASE(H)
#endif
#ifdef DDRJ
        GLCD_PRIVATE_CASE(J)
#endif
#ifdef DDRK
        GLCD_PRIVATE_CASE(K)
#endif
#ifdef DDRL
        GLCD_PRIVATE_CASE(L)
#endif
#endif
    default:
        GLCD_PRIVATE_REQUIRE(ports, GLCD_PRIVATE_HAS_PORTS, GLCD_PRIVATE_CANNOT_DRIVE("pins"));
        __builtin_unreachable();
    }
#undef GLCD_PRIVATE_CASE
}

/* Only at -Os can the compiler be trusted to make this one instruction, safe from interrupts. */
GLCD_INLINE void glcd_private_put_bit(volatile uint8_t *reg, uint8_t mask, bool high)
{
#if defined(__OPTIMIZE_SIZE__) || defined(__clang__)
    if (high) {
        *reg |= mask;
    } else {
        *reg &= (uint8_t)~mask;
    }
#else
    const int bit = (mask & 0xAA ? 1 : 0) | (mask & 0xCC ? 2 : 0) | (mask & 0xF0 ? 4 : 0);
    if (high) {
        __asm__ volatile("sbi %0, %1" ::"I"((uintptr_t)reg - __SFR_OFFSET), "I"(bit));
    } else {
        __asm__ volatile("cbi %0, %1" ::"I"((uintptr_t)reg - __SFR_OFFSET), "I"(bit));
    }
#endif
}

/* Gives the bits `mask` of a register the value `bits`, which has no others set. */
GLCD_INLINE void glcd_private_put(volatile uint8_t *reg, uint8_t mask, uint8_t bits)
{
    bool takes_sbi = (mask & (mask - 1)) == 0 && (uintptr_t)reg < 0x20 + __SFR_OFFSET;
    if (mask == 0xFF) {
        *reg = bits;
    } else if (__builtin_constant_p((uintptr_t)reg + mask) && takes_sbi) {
        glcd_private_put_bit(reg, mask, bits != 0);
    } else {
        uint8_t flags = SREG;
        __asm__ volatile("cli");
        *reg = (uint8_t)((*reg & ~mask) | bits);
        SREG = flags;
    }
}

GLCD_INLINE void glcd_private_put_pin(glcd_private_role role, uint8_t code, bool high)
{
    uint8_t mask = glcd_private_mask_of(code);
    if (glcd_private_port_of(code) != 0) {
        glcd_private_put(glcd_private_register(role, code), mask, high ? mask : 0);
    }
}

#define GLCD_PRIVATE_CODE(line) ((uint8_t)(codes >> 8 * (line)))

/* The lines that lie on a port, as a mask of lines. */
GLCD_INLINE uint8_t glcd_private_lines_on(uint64_t codes, uint8_t port)
{
#define GLCD_PRIVATE_TERM(line) (GLCD_PRIVATE_CODE(line) >> 3 == port ? 1 << (line) : 0)
    return (uint8_t)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, |);
#undef GLCD_PRIVATE_TERM
}

/* The lines on the port of `line`; none unless `line` is the first of them. */
GLCD_INLINE uint8_t glcd_private_group(uint64_t codes, uint8_t line)
{
    uint8_t port = glcd_private_port_of(GLCD_PRIVATE_CODE(line));
    uint8_t lines = glcd_private_lines_on(codes, port);
    return port != 0 && (lines & ((1U << line) - 1)) == 0 ? lines : 0;
}

/* How far a line's port bit lies above its bit of the value. */
#define GLCD_PRIVATE_RISE(line) ((int8_t)((GLCD_PRIVATE_CODE(line) & 7) - (line)))

/* True if one shift takes all these lines to their port bits. */
GLCD_INLINE bool glcd_private_rise_alike(uint64_t codes, uint8_t lines, int8_t rise)
{
#define GLCD_PRIVATE_TERM(line) ((lines >> (line)&1) == 0 || GLCD_PRIVATE_RISE(line) == rise)
    return GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, &&);
#undef GLCD_PRIVATE_TERM
}

GLCD_INLINE uint8_t glcd_private_shift(uint8_t value, int8_t rise)
{
    if (rise >= 0) {
        return (uint8_t)(value << rise);
    }
    return (uint8_t)(value >> -rise);
}

GLCD_INLINE uint8_t glcd_private_or_if(uint8_t bits, int condition, int more)
{
    return (uint8_t)(condition != 0 ? bits | more : bits);
}

GLCD_INLINE uint8_t glcd_private_to_port(uint64_t codes, uint8_t value)
{
    uint8_t bits = 0;
#define GLCD_PRIVATE_TERM(line)                                                                    \
    (bits = glcd_private_or_if(bits, value & 1 << (line),                                          \
                               glcd_private_mask_of(GLCD_PRIVATE_CODE(line))),                     \
     true)
    (void)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, &&);
#undef GLCD_PRIVATE_TERM
    return bits;
}

GLCD_INLINE uint8_t glcd_private_from_port(uint64_t codes, uint8_t lines, uint8_t bits)
{
    uint8_t value = 0;
#define GLCD_PRIVATE_TERM(line)                                                                    \
    (value = glcd_private_or_if(value, bits & glcd_private_mask_of(GLCD_PRIVATE_CODE(line)),       \
                                lines & 1 << (line)),                                              \
     true)
    (void)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, &&);
#undef GLCD_PRIVATE_TERM
    return value;
}

GLCD_INLINE void glcd_private_put_group(glcd_private_role role, uint64_t codes, uint8_t line,
                                        uint8_t value)
{
    uint8_t lines = glcd_private_group(codes, line);
    if (lines != 0) {
        int8_t rise = GLCD_PRIVATE_RISE(line);
        uint8_t bits = glcd_private_rise_alike(codes, lines, rise)
                           ? glcd_private_shift(value & lines, rise)
                           : glcd_private_to_port(codes, value & lines);
        glcd_private_put(glcd_private_register(role, GLCD_PRIVATE_CODE(line)),
                         glcd_private_to_port(codes, lines), bits);
    }
}

GLCD_INLINE uint8_t glcd_private_get_group(uint64_t codes, uint8_t line)
{
    uint8_t lines = glcd_private_group(codes, line);
    if (lines == 0) {
        return 0;
    }
    int8_t rise = GLCD_PRIVATE_RISE(line);
    uint8_t bits = *glcd_private_register(GLCD_PRIVATE_INPUT, GLCD_PRIVATE_CODE(line));
    return glcd_private_rise_alike(codes, lines, rise)
               ? glcd_private_shift(bits, (int8_t)-rise) & lines
               : glcd_private_from_port(codes, lines, bits);
}

GLCD_INLINE void glcd_private_put_lines(glcd_private_role role, uint64_t codes, uint8_t value)
{
#define GLCD_PRIVATE_TERM(line) (glcd_private_put_group(role, codes, line, value), true)
    (void)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, &&);
#undef GLCD_PRIVATE_TERM
}

GLCD_INLINE uint8_t glcd_private_get_lines(uint64_t codes)
{
#define GLCD_PRIVATE_TERM(line) glcd_private_get_group(codes, line)
    return (uint8_t)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, |);
#undef GLCD_PRIVATE_TERM
}

GLCD_INLINE uint8_t glcd_private_count_of(uint64_t codes, uint8_t code)
{
#define GLCD_PRIVATE_TERM(line) (GLCD_PRIVATE_CODE(line) == code)
    return (uint8_t)GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, +);
#undef GLCD_PRIVATE_TERM
}

/* True if each wired pin of `codes` occurs once there, and not in `others`. */
GLCD_INLINE bool glcd_private_are_unique(uint64_t codes, uint64_t others)
{
#define GLCD_PRIVATE_TERM(line)                                                                    \
    (GLCD_PRIVATE_CODE(line) >> 3 == 0 ||                                                          \
     glcd_private_count_of(codes, GLCD_PRIVATE_CODE(line)) +                                       \
             glcd_private_count_of(others, GLCD_PRIVATE_CODE(line)) ==                             \
         1)
    return GLCD_PRIVATE_EACH_LINE(GLCD_PRIVATE_TERM, &&);
#undef GLCD_PRIVATE_TERM
}

#endif
