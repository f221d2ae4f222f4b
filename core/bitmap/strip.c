#include <bitmap/strip.h>

void glcd_private_first_strip(strip *t, const glcd_surface *s, range rows, uint8_t from)
{
    uint8_t phase = from & 7;
    int8_t shift = (int8_t)((rows.first & 7) - phase);
    uint8_t page = rows.first / 8;
    if (shift >= 0) {
        page++;
    }
    t->stride = stride_of(s);
    t->lower = s->buffer + page * t->stride;
    t->set = s->ink_set;
    t->flip = s->ink_flip;
    t->factor = row_bit((uint8_t)shift);

    uint8_t span = (uint8_t)(rows.last - rows.first);
    uint8_t last = (uint8_t)(span + phase);
    t->more = last < span ? 256 / 8 : last / 8;
    t->last_rows = rows_through(last);
    t->rows = rows_from(phase);
    if (t->more == 0) {
        t->rows &= t->last_rows;
    }
}

#ifdef WITH_ASSEMBLY

/* clang-format off */

/* r0 and r1 = the next byte's visible rows, shifted onto the upper page and the lower. */
#define FETCH \
    "   lpm  r0, Z+\n" \
    "   and  r0, %[rows]\n" \
    "   mul  r0, %[factor]\n"

/* *at++ |= bits */
#define SET(at, bits) \
    "   ld   %[byte], " at "\n" \
    "   or   %[byte], " bits "\n" \
    "   st   " at "+, %[byte]\n"

/* Flips the bits at X, after setting them if T is set. Without any bits, X may lie outside. */
#define FLIP(bits) \
    "   tst  " bits "\n" \
    "   breq .Lflipped_" bits "_%=\n" \
    "   ld   %[byte], X\n" \
    "   brtc .Lflip_" bits "_%=\n" \
    "   or   %[byte], " bits "\n" \
    ".Lflip_" bits "_%=:\n" \
    "   eor  %[byte], " bits "\n" \
    "   st   X, %[byte]\n" \
    ".Lflipped_" bits "_%=:\n"

#define WHILE_MORE(label) \
    "   subi %[more], 1\n" \
    "   brcc " label "\n"

/* The strip's rows, shifted into r0 and r1, tell which pages it shows on. */
NO_INLINE void glcd_private_paint_flash(const strip *t, uint8_t column, const uint8_t *source,
                                        uint8_t more)
{
    uint8_t *at;
    register uint16_t stride __asm__("r24"); /* anywhere but in Y, which it stands in for */
    uint8_t rows;
    uint8_t factor;
    __asm__ volatile(
        /* X is the first byte in the lower page. `byte` comes in as its column. */
            LOAD("at", "%[lower_at]")
            ADD_BYTE("at", "%[byte]")
            LOAD("stride", "%[stride_at]")
        "   ldd  %[rows], Z+%[rows_at]\n"
        "   ldd  %[factor], Z+%[factor_at]\n"
        "   ldd  %[byte], Z+%[flip_at]\n"
        "   tst  %[byte]\n"
        "   brne .Lother_ink%=\n"

        /* GLCD_INK_SET has three loops. Z goes to the source, and X to the first page that shows. */
            MOVE("t", "source")
        "   mul  %[rows], %[factor]\n"
        "   tst  r0\n"
        "   breq .Lone_page%=\n"
            SUB("at", "stride")
        "   tst  r1\n"
        "   brne .Ltwo_pages%=\n"
        "   inc  r0\n"
        "   brne .Lone_page%=\n"

        /* All eight rows, on the page grid. */
        ".Lon_grid%=:\n"
        "   lpm  r0, Z+\n"
            SET("X", "r0")
            WHILE_MORE(".Lon_grid%=")
        "   rjmp .Ldone%=\n"

        /* Some rows, all on one page. */
        ".Lone_page%=:\n"
            FETCH
        "   or   r0, r1\n"
            SET("X", "r0")
            WHILE_MORE(".Lone_page%=")
        "   rjmp .Ldone%=\n"

        /* Rows on both pages. Y is borrowed for the lower, and waits in `stride`. */
        ".Ltwo_pages%=:\n"
            MOVE("source", "at")
            ADD("source", "stride")
        "   movw %[stride], r28\n"
        "   movw r28, %[source]\n"
        ".Lboth%=:\n"
            FETCH
            SET("X", "r0")
            SET("Y", "r1")
            WHILE_MORE(".Lboth%=")
        "   movw r28, %[stride]\n"
        "   rjmp .Ldone%=\n"

        /* The other inks share one loop. T is set for GLCD_INK_CLEAR. */
        ".Lother_ink%=:\n"
        "   ldd  %[byte], Z+%[set_at]\n"
        "   bst  %[byte], 0\n"
            MOVE("t", "source")
        ".Lflip%=:\n"
            FETCH
            SUB("at", "stride")
            FLIP("r0")
            ADD("at", "stride")
            FLIP("r1")
        "   adiw %[at], 1\n"
            WHILE_MORE(".Lflip%=")

        ".Ldone%=:\n"
        "   clr  __zero_reg__\n"
        : [t] "+z"(t), [source] "+&a"(source), [more] "+&a"(more), [byte] "+&a"(column),
          [at] "=&x"(at), [stride] "=&r"(stride), [rows] "=&a"(rows), [factor] "=&a"(factor)
        : [lower_at] "I"(offsetof(strip, lower)), [stride_at] "I"(offsetof(strip, stride)),
          [rows_at] "I"(offsetof(strip, rows)), [factor_at] "I"(offsetof(strip, factor)),
          [set_at] "I"(offsetof(strip, set)), [flip_at] "I"(offsetof(strip, flip))
        : "memory");
}

/* clang-format on */

#else

void glcd_private_paint_flash(const strip *t, uint8_t column, const uint8_t *source, uint8_t more)
{
    do {
        paint_strip_byte(t, column++, glcd_flash_byte(source++));
    } while (more--);
}

#endif
