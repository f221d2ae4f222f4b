/* A pattern is the five columns of a cell, as they lie in a surface. */
#ifndef HD44780_PATTERNS_H
#define HD44780_PATTERNS_H

#include <glcdkit/fonts.h>
#include <glcdkit/hd44780.h>
#include <hd44780/controller.h>
#include <surface/assembly.h>
#include <tuning/compiler.h>

enum {
    ANY_DISTANCE = GLYPH_COLUMNS * GLYPH_ROWS + 1,
    NO_PATTERN = 0xFF
};

/* Not .rept: the compiler counts lines to see how far a branch over the assembly must reach. */
#define FOR_EACH_COLUMN(lines) lines lines lines lines lines

typedef glcd_private_rom_sight rom_sight;

GLCD_INLINE rom_sight sight_of(const glcd_hd44780_rom *rom, const glcd_font *font)
{
    return (rom_sight){glcd_private_scan_for(rom, font), rom, font};
}

/*
 * Without `patterns`: the code of the ROM character with exactly these columns, or 0. With SLOTS of
 * them, for columns that equal none and no character: the index of the nearest, or the code of a
 * character that is nearer. `hint` is a code that may be near; it changes only the speed.
 */
GLCD_PURE uint8_t glcd_private_match(const rom_sight *sight, const uint8_t *columns,
                                     const glcd_private_pattern *patterns, uint8_t hint);

/* `*pointer++`, on which avr-gcc would spend twice the cycles. */
GLCD_INLINE uint8_t next_byte(const uint8_t **pointer)
{
#ifdef __AVR__
    uint8_t byte;
    __asm__("ld %0, X+" : "=r"(byte), "+x"(*pointer) : : "memory");
    return byte;
#else
    return *(*pointer)++;
#endif
}

/* The index of the pattern with these columns, or NO_PATTERN. */
static NO_INLINE GLCD_UNUSED uint8_t find_pattern(const glcd_private_pattern *patterns,
                                                  uint8_t count, const uint8_t *columns)
{
    for (uint8_t i = 0; i != count; i++, patterns++) {
        const uint8_t *own = patterns->columns;
        const uint8_t *next = columns;
        for (uint8_t left = GLYPH_COLUMNS; next_byte(&next) == *own++;) {
            if (--left == 0) {
                return i;
            }
        }
    }
    return NO_PATTERN;
}

/* 1 << slot, without the loop that an AVR needs for it. */
GLCD_INLINE uint8_t bit_of(uint8_t slot)
{
#ifdef WITH_ASSEMBLY
    uint8_t bit;
    __asm__(ROW_BIT("%0", "%1") : "=&d"(bit) : "r"(slot));
    return bit;
#else
    return (uint8_t)(1U << slot % SLOTS);
#endif
}

/* `&patterns[index]` for a slot or a wish, with a product of 8 bits rather than 16. */
GLCD_INLINE uint8_t *pattern_at(glcd_private_pattern *patterns, uint8_t index)
{
    return (uint8_t *)patterns + (uint8_t)(index * sizeof *patterns);
}

/* The patterns of printable ASCII, in flash, from the space on. Glyph 0 is the placeholder. */
GLCD_INLINE const uint8_t *ascii_patterns(void)
{
    const uint8_t *const *columns = &glcd_font_5x7.columns;
    return GLCD_FLASH_POINTER(columns) + GLYPH_COLUMNS;
}

/* One row of a pattern, as CGRAM takes it. `bit` is that row in a column. */
GLCD_INLINE uint8_t pattern_row(const uint8_t *columns, uint8_t bit)
{
    uint8_t dots = 0;
#ifdef WITH_ASSEMBLY
    /* For each column: the carry is set if it has the dot, and is shifted in from the right. */
    __asm__(FOR_EACH_COLUMN("    ld   r0, Z+\n"
                            "    and  r0, %[bit]\n"
                            "    neg  r0\n"
                            "    rol  %[dots]\n")
            : [dots] "+&r"(dots), "+z"(columns)
            : [bit] "r"(bit)
            : "memory");
#else
    for (uint8_t i = 0; i != GLYPH_COLUMNS; i++) {
        dots = (uint8_t)(dots << 1 | ((columns[i] & bit) != 0));
    }
#endif
    return dots;
}

#endif
