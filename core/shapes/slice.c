#include <shapes/slice.h>

/* Marks the row of `bit`, and `more` after it. */
static NO_INLINE void mark_any(side *e, slice *cut, uint8_t bit, uint8_t more)
{
    HOLD_IN_BASE(e);
#ifdef WITH_ASSEMBLY
    int16_t left = cut->left;
    uint8_t *marks = cut->marks;
    int16_t x = e->x;
    uint16_t slack = e->slack;
    /* clang-format off */
    __asm__ volatile(
        /* X = mark_at(cut, x, is_right) */
        ".Lrow%=:\n"
        "   movw r26, %[x]\n"
        "   sub  r26, %A[left]\n"
        "   sbc  r27, %B[left]\n"
        "   brlt .Lbefore%=\n"
        "   cp   r26, %[columns]\n"
        "   cpc  r27, __zero_reg__\n"
        "   brsh .Lafter%=\n"
        "   add  r26, %[is_right]\n"

        /* marks[X] ^= bit */
        ".Lmark%=:\n"
        "   add  r26, %A[marks]\n"
        "   adc  r27, %B[marks]\n"
        "   ld   r0, X\n"
        "   eor  r0, %[bit]\n"
        "   st   X, r0\n"

        /* On to the next row. */
        "   lsl  %[bit]\n"
            ADD("x", "step")
            SUB("slack", "rest")
        "   brcc .Lmoved%=\n"
        "   ldd  r26, Z+%[height]\n"
        "   ldd  r27, Z+%[height]+1\n"
        "   add  %A[slack], r26\n"
        "   adc  %B[slack], r27\n"
        "   ldd  r26, Z+%[extra]\n"
        "   ldd  r27, Z+%[extra]+1\n"
        "   add  %A[x], r26\n"
        "   adc  %B[x], r27\n"
        ".Lmoved%=:\n"
        "   subi %[more], 1\n"
        "   brcc .Lrow%=\n"
        "   rjmp .Ldone%=\n"

        /* A row that starts or stops outside the slice has its mark at that end. */
        ".Lbefore%=:\n"
        "   clr  r26\n"
        "   rjmp .Loutside%=\n"
        ".Lafter%=:\n"
        "   mov  r26, %[columns]\n"
        ".Loutside%=:\n"
        "   clr  r27\n"
        "   rjmp .Lmark%=\n"
        ".Ldone%=:\n"
        : [x] "+&r"(x), [slack] "+&r"(slack), [bit] "+&r"(bit), [more] "+&d"(more)
        : "z"(e), [marks] "r"(marks), [left] "r"(left), [columns] "r"(cut->columns),
          [step] "r"(e->step), [rest] "r"(e->rest), [is_right] "r"(e->is_right),
          [height] "I"(offsetof(side, height)), [extra] "I"(offsetof(side, extra))
        : "r26", "r27", "memory");
    /* clang-format on */
    e->x = x;
    e->slack = slack;
#else
    do {
        cut->marks[mark_at(cut, e->x, e->is_right)] ^= bit;
        bit = (uint8_t)(bit << 1);
        e->x = moved(e->x, e->step);
        if (advance(&e->slack, e->height, e->rest)) {
            e->x = moved(e->x, (uint16_t)e->extra);
        }
    } while (more--);
#endif
}

NO_INLINE void glcd_private_mark_side(side *e, slice *cut)
{
    HOLD_IN_BASE(e);
    uint8_t row = e->rows.first;
    uint8_t bit = row_bit(row);
    uint8_t last = row | 7;
    e->rows.first = (uint8_t)(last + 1);
    if (last >= e->rows.last) {
        last = e->rows.last;
        e->rows = range_of(1, 0);
    }
    uint8_t more = (uint8_t)(last - row);
#ifdef WITH_ASSEMBLY
    if (e->mark) { /* the same walk in bytes, with nothing to clip */
        uint8_t *mark = e->mark;
        uint8_t slack = (uint8_t)e->slack;
        /* clang-format off */
        __asm__ volatile(
            /* *mark ^= bit */
            ".Lrow%=:\n"
            "   ld   r0, X\n"
            "   eor  r0, %[bit]\n"
            "   st   X, r0\n"

            /* On to the next row. */
            "   lsl  %[bit]\n"
                ADD("mark", "step")
            "   sub  %[slack], %[rest]\n"
            "   brcc .Lmoved%=\n"
            "   add  %[slack], %[height]\n"
                ADD("mark", "extra")
            ".Lmoved%=:\n"
            "   subi %[more], 1\n"
            "   brcc .Lrow%=\n"
            : [mark] "+&x"(mark), [slack] "+&r"(slack), [bit] "+&r"(bit), [more] "+&d"(more)
            : [step] "r"(e->step), [extra] "r"(e->extra), [rest] "r"((uint8_t)e->rest),
              [height] "r"((uint8_t)e->height)
            : "memory");
        /* clang-format on */
        e->mark = mark;
        e->slack = slack;
        return;
    }
#endif
    mark_any(e, cut, bit, more);
}

/* The shape's columns in a page have no gap, so the sweep ends at the first that is blank. */
NO_INLINE void glcd_private_sweep(const glcd_surface *s, slice *cut, uint8_t row)
{
    HOLD_IN_BASE(s);
    uint8_t *at = page_of(s, row) + in_buffer(&s->x, cut->left);
    uint8_t set = s->ink_set;
    uint8_t flip = s->ink_flip;
    HOLD_IN_BASE(cut);
    uint8_t left = cut->columns;
    uint8_t *mark = cut->marks;
    uint8_t bits;
    while ((bits = *mark) == 0) {
        mark++;
        at++;
        if (--left == 0) {
            return;
        }
    }
#ifdef WITH_ASSEMBLY
    uint8_t flipped;
    /* clang-format off */
    __asm__ volatile(
        /* Clear the mark. Then `left` has the bits to set, and `flipped` those to flip. */
        ".Lmarked%=:\n"
        "   st   %a[mark]+, __zero_reg__\n"
        "   mov  %[left], %[bits]\n"
        "   and  %[left], %[set]\n"
        "   mov  %[flipped], %[bits]\n"
        "   and  %[flipped], %[flip]\n"

        /* Paint up to the next mark. */
        ".Lpaint%=:\n"
            PAINT_BYTE("%a[at]", "%[left]", "%[flipped]")
        "   ld   r0, %a[mark]+\n"
        "   tst  r0\n"
        "   breq .Lpaint%=\n"

        /* Add it to the rows that are on. */
        "   sbiw %[mark], 1\n"
        "   eor  %[bits], r0\n"
        "   brne .Lmarked%=\n"
        : [at] "+&x"(at), [mark] "+&z"(mark), [bits] "+&r"(bits), [left] "=&r"(left),
          [flipped] "=&r"(flipped)
        : [set] "r"(set), [flip] "r"(flip)
        : "memory");
    /* clang-format on */
#else
    do {
        *mark++ = 0;
        paint(at++, bits & set, bits & flip);
    } while (bits ^= *mark);
#endif
    *mark = 0;
}
