/* The inner loop of a frame: most cells still hold the plain character that they held before. */
#ifndef HD44780_SAME_TEXT_H
#define HD44780_SAME_TEXT_H

#include <hd44780/cells.h>

/* The cells of a span that are left, and their pixels. */
typedef struct cell_walk {
    cell_state *cell;
    const uint8_t *columns;
    uint8_t left;
} cell_walk;

/* The cells that start left of a column. 171 / 1024 acts as 1 / 6 that far, with no division. */
GLCD_INLINE uint8_t cells_before(uint16_t column)
{
    uint8_t last = (uint8_t)(column + (GLCD_CELL_WIDTH - 1U));
    return (uint8_t)((uint8_t)((uint16_t)(last * 171U) >> 8) / 4);
}

GLCD_INLINE void step_on(cell_walk *walk)
{
    walk->cell++;
    walk->columns += GLCD_CELL_WIDTH;
    walk->left--;
}

/* Goes on to the first cell that does not, or that was approximated. False if there is none. */
GLCD_INLINE bool skip_same_text(cell_walk *walk)
{
    const uint8_t *ascii = ascii_patterns();
#if defined(WITH_ASSEMBLY) && defined(__AVR_HAVE_LPMX__)
    _Static_assert(sizeof(cell_state) == 2 && offsetof(cell_state, marks) == 1, "both are read");
    uint8_t byte;
    uint8_t width = GLYPH_COLUMNS;
    const uint8_t *next;
    /* clang-format off */
    __asm__("    inc  %[left]\n"
            "    movw r26, %[columns]\n"
            "    rjmp .Lcount%=\n"
            /* The cell must be exact, and its code plain. */
            ".Lcell%=:\n"
            "    movw r30, %[cell]\n"
            "    ld   %[byte], Z+\n"
            "    ld   r0, Z+\n"
            "    sbrc r0, %[approximated]\n"
            "    rjmp .Ldone%=\n"
            "    movw %[next], r30\n"
            "    subi %[byte], ' '\n"
            "    breq .Lblank%=\n"
            "    cpi  %[byte], 'z' - ' ' + 1\n"
            "    brsh .Ldone%=\n"
            "    cpi  %[byte], %[backslash]\n"
            "    breq .Ldone%=\n"
            /* Z = the glyph of that code. */
            "    mul  %[byte], %[width]\n"
            "    movw r30, %[ascii]\n"
            "    add  r30, r0\n"
            "    adc  r31, r1\n"
            /* Compare it with the pixels at X. */
            FOR_EACH_COLUMN("    ld   %[byte], X+\n"
                            "    lpm  r0, Z+\n"
                            "    cpse %[byte], r0\n"
                            "    rjmp .Ldone%=\n")
            /* They are the same: step over the gap, to the next cell. */
            ".Lsame%=:\n"
            "    adiw r26, 1\n"
            "    movw %[columns], r26\n"
            "    movw %[cell], %[next]\n"
            ".Lcount%=:\n"
            "    dec  %[left]\n"
            "    brne .Lcell%=\n"
            "    rjmp .Ldone%=\n"
            /* Most cells are blank, and need no glyph. */
            ".Lblank%=:\n"
            FOR_EACH_COLUMN("    ld   r0, X+\n"
                            "    or   %[byte], r0\n")
            "    breq .Lsame%=\n"
            ".Ldone%=:\n"
            "    clr  __zero_reg__"
            : [left] "+&r"(walk->left), [cell] "+&r"(walk->cell), [columns] "+&r"(walk->columns),
              [byte] "=&d"(byte), [next] "=&r"(next)
            : [ascii] "r"(ascii), [width] "r"(width),
              [approximated] "I"(__builtin_ctz(APPROXIMATED)), [backslash] "M"('\\' - ' ')
            : "r26", "r27", "r30", "r31", "memory");
    /* clang-format on */
#else
    for (; walk->left > 0 && is_plain(walk->cell->code) && !(walk->cell->marks & APPROXIMATED);
         step_on(walk)) {
        const uint8_t *glyph = ascii + (walk->cell->code - ' ') * GLYPH_COLUMNS;
        for (uint8_t i = 0; i != GLYPH_COLUMNS; i++) {
            if (walk->columns[i] != glcd_flash_byte(&glyph[i])) {
                return true;
            }
        }
    }
#endif
    return walk->left != 0;
}

#endif
