/*
 * A line with one sample to each column, as an oscilloscope has. It needs no groups, and its rows
 * and columns fit 8 bits. The C that it stands for is glcd_private_plot_line.
 */
#include <surface/raster.h>
#include <widgets/waveform_private.h>

#ifdef WITH_ASSEMBLY

/* clang-format off */

/* Paints the buffer's columns from `column` to `last`. Returns the row on which the last ends. */
static DROPPABLE(quick_line) NO_INLINE uint8_t paint_samples(const plot *p, const int16_t *next, uint8_t column,
                                       uint8_t last, uint8_t joint)
{
    HOLD_IN_BASE(p);
    uint16_t sample;
    uint16_t pair;
    uint8_t row;
    uint8_t bits;
    uint8_t last_bits;
    column--;
    __asm__ volatile(
        "   rjmp .Lsample%=\n"

        /* Rows beyond the band are all alike, so the nearest stands for them. */
        ".Lbelow%=:\n"
        "   ldd  %[row], Z+%[high]\n"
        "   subi %[row], -1\n"
        "   rjmp .Loutside%=\n"
        ".Labove%=:\n"
        "   ldd  %[row], Z+%[low]\n"
        "   subi %[row], 1\n"
        ".Loutside%=:\n"
        "   cpse %[row], %[joint]\n"
        "   rjmp .Lcolumn%=\n"

        /* On to the next sample, if there is one. */
        ".Lnext%=:\n"
        "   cp   %[column], %[last]\n"
        "   breq .Lleave%=\n"
        ".Lsample%=:\n"
        "   inc  %[column]\n"
        "   ld   %A[sample], X+\n"
        "   ld   %B[sample], X+\n"
            CP("shown_max", "sample")
        "   brlt .Labove%=\n"
            CP("sample", "shown_min")
        "   brlt .Lbelow%=\n"

        /* pair = max - sample, kept from 0 to `units` */
            MOVE("pair", "max")
            SUB("pair", "sample")
        "   brge .Lunder_top%=\n"
            SUB("pair", "pair")
        ".Lunder_top%=:\n"
            CP("units", "pair")
        "   brsh .Lin_scale%=\n"
            MOVE("pair", "units")

        /* row = glcd_private_times(pair, factor), with the byte below it in `bits` */
        ".Lin_scale%=:\n"
        "   mul  %A[pair], %C[factor]\n"
        "   mov  %[row], r0\n"
        "   mul  %B[pair], %B[factor]\n"
        "   add  %[row], r0\n"
        "   mul  %A[pair], %A[factor]\n"
        "   mov  %[bits], r1\n"
        "   mul  %A[pair], %B[factor]\n"
        "   add  %[bits], r0\n"
        "   adc  %[row], r1\n"
        "   mul  %B[pair], %A[factor]\n"
        "   add  %[bits], r0\n"
        "   adc  %[row], r1\n"
        "   clr  __zero_reg__\n"
        "   lsl  %[bits]\n"
        "   adc  %[row], __zero_reg__\n"

        /* The column reaches to the row beside `joint`. `sample` now holds its top and bottom. */
        ".Lcolumn%=:\n"
        "   mov  %A[sample], %[row]\n"
        "   mov  %B[sample], %[row]\n"
        "   cp   %[joint], %[row]\n"
        "   breq .Lclip%=\n"
        "   brlo .Lfalls%=\n"
        "   mov  %B[sample], %[joint]\n"
        "   dec  %B[sample]\n"
        "   rjmp .Lclip%=\n"
        ".Lleave%=:\n"
        "   rjmp .Ldone%=\n"
        ".Lfalls%=:\n"
        "   mov  %A[sample], %[joint]\n"
        "   inc  %A[sample]\n"

        /* Cut it to the band, and turn its ends into rows of the buffer. */
        ".Lclip%=:\n"
        "   mov  %[joint], %[row]\n"
        "   ldd  r0, Z+%[low]\n"
        "   cp   %A[sample], r0\n"
        "   brsh .Ltop_shows%=\n"
        "   mov  %A[sample], r0\n"
        ".Ltop_shows%=:\n"
        "   ldd  r0, Z+%[high]\n"
        "   cp   r0, %B[sample]\n"
        "   brsh .Lbottom_shows%=\n"
        "   mov  %B[sample], r0\n"
        ".Lbottom_shows%=:\n"
        "   cp   %B[sample], %A[sample]\n"
        "   brlo .Lon%=\n"
        "   ldd  r0, Z+%[to_buffer]\n"
        "   add  %A[sample], r0\n"
        "   add  %B[sample], r0\n"

        /* Its rows in the first page and in the last; then the first page, and how many follow. */
            ROW_BIT("%[bits]", "%A[sample]")
        "   neg  %[bits]\n"
            ROW_BIT("%[last_bits]", "%B[sample]")
        "   lsl  %[last_bits]\n"
        "   dec  %[last_bits]\n"
            ROW_TO_PAGE("%A[sample]")
            ROW_TO_PAGE("%B[sample]")
        "   sub  %B[sample], %A[sample]\n"

        /* X = buffer + page * stride + column, with the stride in `row` and `next` in `pair` */
            MOVE("pair", "next")
            LOAD("next", "%[buffer]")
            ADD_BYTE("next", "%[column]")
        "   ldd  %[row], Z+%[stride]\n"
        "   mul  %A[sample], %[row]\n"
        "   add  r26, r0\n"
        "   adc  r27, r1\n"
        "   clr  __zero_reg__\n"

        /* *X = (*X | (bits & ink_set)) ^ (bits & ink_flip), for each page */
        ".Lpage%=:\n"
        "   cpse %B[sample], __zero_reg__\n"
        "   cpse r0, r0\n" /* always skips */
        "   and  %[bits], %[last_bits]\n"
        "   ld   %A[sample], X\n"
        "   ldd  r0, Z+%[ink]\n"
        "   and  r0, %[bits]\n"
        "   or   %A[sample], r0\n"
        "   ldd  r0, Z+%[ink]+1\n"
        "   and  r0, %[bits]\n"
        "   eor  %A[sample], r0\n"
        "   st   X, %A[sample]\n"
            ADD_BYTE("next", "%[row]")
        "   ldi  %[bits], 0xFF\n"
        "   add  %B[sample], %[bits]\n"
        "   brcs .Lpage%=\n"
            MOVE("next", "pair")
        ".Lon%=:\n"
        "   rjmp .Lnext%=\n"
        ".Ldone%=:\n"
        : [next] "+&x"(next), [column] "+&r"(column), [joint] "+&r"(joint), [sample] "=&r"(sample),
          [pair] "=&r"(pair), [row] "=&d"(row), [bits] "=&d"(bits), [last_bits] "=&d"(last_bits)
        : "z"(p->b.s), [last] "r"(last), [shown_min] "r"(p->shown.min),
          [shown_max] "r"(p->shown.max), [max] "r"(p->scale.max), [factor] "r"(p->rows_per_unit),
          [units] "r"(distance(p->scale.min, p->scale.max)),
          [low] MEMBER(y.low), [high] MEMBER(y.high), [to_buffer] MEMBER(y.to_buffer),
          [buffer] MEMBER(buffer), [stride] MEMBER(band.width), [ink] MEMBER(ink_set)
        : "memory");
    return joint;
}

/* clang-format on */

bool glcd_private_plot_quickly(const plot *p)
{
    const glcd_waveform *wave = p->graph->wave;
    const glcd_surface *s = p->b.s;
    if (glcd_has_cells(s) || wave->capacity != (unsigned)p->b.width ||
        s->x.high - s->x.low != p->b.width - 1 ||
        (stride_of(s) | (unsigned)p->b.height) > UINT8_MAX) {
        return false;
    }
    uint8_t first = in_buffer(&s->x, (int16_t)p->unused);
    uint8_t last = (uint8_t)(first + wave->count - 1);
    uint8_t wrapped = (uint8_t)(p->oldest - wave->samples);
    uint8_t row = (uint8_t)glcd_private_row_of(p, *p->oldest);
    row = paint_samples(p, p->oldest, first, (uint8_t)(last - wrapped), row);
    if (wrapped != 0) {
        paint_samples(p, wave->samples, (uint8_t)(last - wrapped + 1), last, row);
    }
    return true;
}

#elif defined __AVR__

bool glcd_private_plot_quickly(GLCD_UNUSED const plot *p)
{
    return false;
}

#endif
