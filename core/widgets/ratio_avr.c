/*
 * The sums for each sample of a waveform. The assembly takes a third of the time of the compiler's
 * sums in 32 bits, and less flash. Its twin in C, for every other chip, is at the end.
 */
#include <surface/assembly.h>
#include <widgets/ratio.h>

#define ONE (UINT32_C(1) << 16)

#ifdef WITH_ASSEMBLY

/* clang-format off */

NO_INLINE ratio glcd_private_ratio(uint16_t total, uint16_t parts)
{
    if (total == parts || parts == 0) {
        return ONE;
    }
    /* Long division: bits leave `bits` on top for `rest`, and those of the quotient enter below. */
    ratio bits = (ratio)total << 16;
    uint16_t rest = 0;
    uint8_t turns = 32;
    if (total < parts) {
        bits = 0;
        rest = total;
        turns = 16;
    } else if (total <= UINT8_MAX) {
        bits = (ratio)(uint8_t)total << 24;
        turns = 24;
    }
    __asm__(
        ".Lturn%=:\n"
        "   lsl  %A[bits]\n"
        "   rol  %B[bits]\n"
        "   rol  %C[bits]\n"
        "   rol  %D[bits]\n"
        "   rol  %A[rest]\n"
        "   rol  %B[rest]\n"

        /* If rest >= parts, with the bit that left it, take them off and note a 1. */
        "   brcs .Lfits%=\n"
            CP("rest", "parts")
        "   brlo .Lnext%=\n"
        ".Lfits%=:\n"
            SUB("rest", "parts")
        "   inc  %A[bits]\n"
        ".Lnext%=:\n"
        "   dec  %[turns]\n"
        "   brne .Lturn%=\n"
        : [bits] "+&r"(bits), [rest] "+&r"(rest), [turns] "+&r"(turns)
        : [parts] "r"(parts));
    return rest >= parts - rest ? bits + 1 : bits;
}

NO_INLINE uint16_t glcd_private_times(uint16_t count, ratio factor)
{
    uint16_t sum;
    uint8_t below; /* the byte under the point */
    __asm__(
        /* sum:below = (count * fraction + 0x8000) >> 8 */
        "   mul  %B[count], %B[factor]\n"
        "   movw %[sum], r0\n"
        "   mul  %A[count], %A[factor]\n"
        "   mov  %[below], r1\n"
        "   mul  %A[count], %B[factor]\n"
        "   clr  %B[factor]\n" /* a zero from here on */
        "   add  %[below], r0\n"
        "   adc  %A[sum], r1\n"
        "   adc  %B[sum], %B[factor]\n"
        "   mul  %B[count], %A[factor]\n"
        "   add  %[below], r0\n"
        "   adc  %A[sum], r1\n"
        "   adc  %B[sum], %B[factor]\n"
        "   lsl  %[below]\n" /* its top bit rounds up */

        /* sum += count * whole, with that carry. mul changes the flags, so it is added first. */
        "   adc  %A[sum], %B[factor]\n"
        "   adc  %B[sum], %B[factor]\n"
        "   mul  %A[count], %C[factor]\n"
        "   add  %A[sum], r0\n"
        "   adc  %B[sum], r1\n"
        "   mul  %A[count], %D[factor]\n"
        "   add  %B[sum], r0\n"
        "   mul  %B[count], %C[factor]\n"
        "   add  %B[sum], r0\n"
        "   clr  __zero_reg__\n"
        : [sum] "=&r"(sum), [below] "=&r"(below), [factor] "+&r"(factor)
        : [count] "r"(count));
    return sum;
}

/* clang-format on */

#else

ratio glcd_private_ratio(uint16_t total, uint16_t parts)
{
    return parts == 0 ? ONE : (total * ONE + parts / 2) / parts;
}

uint16_t glcd_private_times(uint16_t count, ratio factor)
{
    return (uint16_t)((count * factor + ONE / 2) >> 16);
}

#endif
