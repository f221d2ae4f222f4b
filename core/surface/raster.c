#include <surface/raster.h>

range glcd_private_clip(const glcd_private_axis *axis, int16_t start, int16_t size)
{
    int16_t last = axis->high;
    if (size > 0 && start <= last) {
        if (distance(start, last) >= (uint16_t)size) {
            last = moved(start, (uint16_t)(size - 1));
        }
        if (start < axis->low) {
            start = axis->low;
        }
        if (start <= last) {
            return range_of(in_buffer(axis, start), in_buffer(axis, last));
        }
    }
    return range_of(1, 0);
}

#ifdef WITH_ASSEMBLY

/* clang-format off */

NO_INLINE void glcd_private_fill(const glcd_surface *s, range columns, range rows)
{
    uint8_t *at;
    uint8_t bits;
    uint8_t last_bits;
    register uint16_t ink __asm__("r24");
    __asm__ volatile(
        /* The rows that the first page and the last have of the block. */
            ROW_BIT("%[bits]", "%[top]")
        "   neg  %[bits]\n"
            ROW_BIT("%[last_bits]", "%[below]")
        "   lsl  %[last_bits]\n"
        "   dec  %[last_bits]\n"

        /* `top` becomes the first page, and `below` counts the pages after it. */
            ROW_TO_PAGE("%[top]")
            ROW_TO_PAGE("%[below]")
        "   sub  %[below], %[top]\n"

        /* at = buffer + top * stride + left, with the stride in `ink` for now */
            LOAD("ink", "%[stride]")
            PAGE_OFFSET("%[top]", "ink")
            LOAD("at", "%[buffer]")
        "   add  %A[at], r0\n"
        "   adc  %B[at], r1\n"
        "   clr  __zero_reg__\n"
            ADD_BYTE("at", "%[left]")

        /* `more` counts the columns after the first, and `top` leads from a run to the next. */
        "   sub  %[more], %[left]\n"
        "   mov  %[top], %A[ink]\n"
        "   sec\n"
        "   sbc  %[top], %[more]\n"
            LOAD("ink", "%[ink_at]")
        "   rjmp .Lpage%=\n"

        /* A run of several columns, counted in r30. */
        ".Lrun%=:\n"
        "   mov  r30, %[more]\n"
            PAINT_RUN("%a[at]", "r30", "%[left]", "%[bits]")

        /* On to the next page, if there is one. */
        ".Lnext%=:\n"
            ADD_BYTE("at", "%[top]")
        "   ldi  %[bits], 0xFF\n"
        "   subi %[below], 1\n"
        "   brcs .Ldone%=\n"

        /* Cut the rows of the last page. Then `left` has the bits to set, `bits` those to flip. */
        ".Lpage%=:\n"
        "   cpse %[below], __zero_reg__\n"
        "   cpse r0, r0\n" /* always skips */
        "   and  %[bits], %[last_bits]\n"
        "   mov  %[left], %[bits]\n"
        "   and  %[left], %A[ink]\n"
        "   and  %[bits], %B[ink]\n"

        /* A single column needs no loop. */
        "   cpse %[more], __zero_reg__\n"
        "   rjmp .Lrun%=\n"
            PAINT_BYTE("%a[at]", "%[left]", "%[bits]")
        "   rjmp .Lnext%=\n"
        ".Ldone%=:\n"
        : [s] "+z"(s), [left] "+&r"(columns.first), [more] "+&r"(columns.last),
          [top] "+&r"(rows.first), [below] "+&d"(rows.last),
          [at] "=&x"(at), [bits] "=&d"(bits), [last_bits] "=&d"(last_bits), [ink] "=&r"(ink)
        : [stride] MEMBER(band.width), [buffer] MEMBER(buffer), [ink_at] MEMBER(ink_set)
        : "memory");
}

/* clang-format on */

#else

void glcd_private_fill(const glcd_surface *s, range columns, range rows)
{
    uint8_t bits = rows_from(rows.first);
    for (uint8_t row = rows.first | 7;; row = (uint8_t)(row + 8), bits = 0xFF) {
        if (row >= rows.last) {
            bits &= rows_through(rows.last);
        }
        paint_run(page_of(s, row) + columns.first, (uint8_t)(columns.last - columns.first),
                  bits & s->ink_set, bits & s->ink_flip);
        if (row >= rows.last) {
            return;
        }
    }
}

#endif
