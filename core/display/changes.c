#include <display/frame.h>
#include <surface/assembly.h>

/* In the 8-bit counts of this file, 0 stands for 256. */

uint8_t glcd_count_unchanged(const uint8_t *pixels, const uint8_t *shadow, uint8_t count)
{
    uint8_t left = count;
    while (*pixels++ == *shadow++ && --left != 0) {
    }
    return (uint8_t)(count - left);
}

/*
 * The same for long stretches, where it is nearly twice as fast. It is larger too, so the public
 * call does without it.
 */
GLCD_INLINE uint8_t count_unchanged(const uint8_t *pixels, const uint8_t *shadow, uint8_t count)
{
    uint8_t left = count;
#ifdef WITH_ASSEMBLY
    uint8_t byte;
    /* clang-format off */
    __asm__(
        "   dec  %[left]\n"
        "   rjmp .Lcount%=\n"

        /* Compare eight bytes as one long number. */
        ".Leight%=:\n"
        "   ld   r0, X+\n"
        "   ld   %[byte], Z+\n"
        "   cp   r0, %[byte]\n"
        "   .rept 7\n"
        "   ld   r0, X+\n"
        "   ld   %[byte], Z+\n"
        "   cpc  r0, %[byte]\n"
        "   .endr\n"
        "   brne .Ldiffer%=\n"
        ".Lcount%=:\n"
        "   subi %[left], 8\n"
        "   brcc .Leight%=\n"
        "   rjmp .Lrest%=\n"

        /* The eight that hold a change, or the last few bytes, are left to the loop in C. */
        ".Ldiffer%=:\n"
        "   sbiw %[pixels], 8\n"
        "   sbiw %[shadow], 8\n"
        ".Lrest%=:\n"
        "   subi %[left], -9\n"
        : [pixels] "+x"(pixels), [shadow] "+z"(shadow), [left] "+d"(left), [byte] "=&r"(byte)
        :
        : "memory");
    /* clang-format on */
#endif
    return (uint8_t)(count - left + glcd_count_unchanged(pixels, shadow, left));
}

/*
 * From a change on: how far on the last one lies, before more than `gap` bytes in a row are as
 * before. It looks at the far end of each gap first, and so at few bytes where many have changed.
 */
static NO_INLINE uint8_t last_change(const uint8_t *pixels, const uint8_t *shadow, uint8_t count,
                                     uint8_t gap)
{
    uint8_t last = (uint8_t)(count - 1);
    uint8_t left = last;
    while (left != 0) {
        uint8_t step = gap < left ? (uint8_t)(gap + 1) : left;
        pixels += step;
        shadow += step;
        for (; *pixels == *shadow; pixels--, shadow--) {
            if (--step == 0) {
                return (uint8_t)(last - left);
            }
        }
        left = (uint8_t)(left - step);
    }
    return last;
}

/* Copies `more` + 1 bytes. */
GLCD_INLINE void copy_run(uint8_t *to, const uint8_t *from, uint8_t more)
{
#ifdef WITH_ASSEMBLY
    /* clang-format off */
    __asm__ volatile(
        /* Four bytes a turn: under 5 cycles a byte, where memcpy takes 8. */
        "   rjmp .Lcount%=\n"
        ".Lfour%=:\n"
        "   .rept 4\n"
        "   ld   r0, %a[from]+\n"
        "   st   %a[to]+, r0\n"
        "   .endr\n"
        ".Lcount%=:\n"
        "   subi %[more], 4\n"
        "   brcc .Lfour%=\n"

        /* One to four are left. */
        "   subi %[more], -4\n"
        ".Lone%=:\n"
        "   ld   r0, %a[from]+\n"
        "   st   %a[to]+, r0\n"
        "   subi %[more], 1\n"
        "   brcc .Lone%=\n"
        : [to] "+x"(to), [from] "+z"(from), [more] "+d"(more)
        :
        : "memory");
    /* clang-format on */
#else
    __builtin_memcpy(to, from, more + 1U);
#endif
}

NO_INLINE bool glcd_private_skip_unchanged(glcd_span *span)
{
    HOLD_IN_BASE(span);
    uint16_t column = span->column;
    uint8_t count = (uint8_t)(span->end - column);
    uint8_t same = count_unchanged(span->pixels + column, span->shadow + column, count);
    if (same == count && (same || span->pixels[column] == span->shadow[column])) {
        span->column = span->end;
        return false;
    }
    span->column = (uint16_t)(column + same);
    return true;
}

bool glcd_next_run(glcd_span *span, uint8_t gap, glcd_run *run)
{
    if (span->column >= span->end || (span->shadow && !glcd_private_skip_unchanged(span))) {
        return false;
    }
    HOLD_IN_BASE(span);
    uint16_t column = span->column;
    const uint8_t *pixels = span->pixels + column;
    uint16_t count = (uint16_t)(span->end - column);
    if (span->shadow) {
        uint8_t *shadow = span->shadow + column;
        uint8_t more = last_change(pixels, shadow, (uint8_t)count, gap);
        copy_run(shadow, pixels, more);
        count = (uint16_t)(more + 1);
    }
    run->pixels = pixels;
    run->column = (uint8_t)column;
    run->count = count;
    span->column = (uint16_t)(column + count);
    return true;
}
