/* Compares a span with its shadow. */
#include <display/frame.h>
#include <tuning/compiler.h>

uint8_t glcd_count_unchanged(const uint8_t *pixels, const uint8_t *shadow, uint8_t count)
{
    uint8_t left = count;
    while (*pixels++ == *shadow++ && --left != 0) {
    }
    return (uint8_t)(count - left);
}

/* The columns of a span after its first. */
GLCD_INLINE uint8_t more_of(const glcd_span *span)
{
    return (uint8_t)(span->end - span->column - 1);
}

NO_INLINE bool glcd_private_skip_unchanged(glcd_span *span)
{
    HOLD_IN_BASE(span);
    const uint8_t *pixels = span->pixels + span->column;
    const uint8_t *shadow = span->shadow + span->column;
    uint8_t more = more_of(span);
    span->column = span->end;
#ifdef WITH_ASSEMBLY
    uint8_t byte;
    /* clang-format off */
    __asm__(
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
        "   subi %[more], 8\n"
        "   brcc .Leight%=\n"
        "   rjmp .Lrest%=\n"

        /* The eight that hold a change, or the last few bytes, are left to the loop in C. */
        ".Ldiffer%=:\n"
        "   sbiw %[pixels], 8\n"
        "   sbiw %[shadow], 8\n"
        ".Lrest%=:\n"
        "   subi %[more], -8\n"
        : [pixels] "+x"(pixels), [shadow] "+z"(shadow), [more] "+d"(more), [byte] "=&r"(byte)
        :
        : "memory");
    /* clang-format on */
#endif
    while (*pixels++ == *shadow++) {
        if (more-- == 0) {
            return false;
        }
    }
    span->column = (uint16_t)(span->end - 1 - more);
    return true;
}

/* It looks at the far end of each gap first, and so at few bytes where many have changed. */
NO_INLINE void glcd_private_cut_to_run(glcd_span *span, uint8_t gap)
{
    HOLD_IN_BASE(span);
    const uint8_t *pixels = span->pixels + span->column;
    const uint8_t *shadow = span->shadow + span->column;
    for (uint8_t more = more_of(span); more != 0;) {
        uint8_t step = gap < more ? (uint8_t)(gap + 1) : more;
        pixels += step;
        shadow += step;
        for (; *pixels == *shadow; pixels--, shadow--) {
            if (--step == 0) {
                span->end = (uint16_t)(span->end - more);
                return;
            }
        }
        more = (uint8_t)(more - step);
    }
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

NO_INLINE void glcd_private_copy_to_shadow(const glcd_span *span)
{
    HOLD_IN_BASE(span);
    copy_run(span->shadow + span->column, span->pixels + span->column, more_of(span));
}

bool glcd_next_run(glcd_span *span, uint8_t gap, glcd_run *run)
{
    if (span->column >= span->end || (span->shadow && !glcd_private_skip_unchanged(span))) {
        return false;
    }
    glcd_span part = *span;
    if (part.shadow) {
        glcd_private_cut_to_run(&part, gap);
        glcd_private_copy_to_shadow(&part);
    }
    run->pixels = part.pixels + part.column;
    run->column = (uint8_t)part.column;
    run->count = (uint16_t)(part.end - part.column);
    span->column = part.end;
    return true;
}
