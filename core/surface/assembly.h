/*
 * Pieces of AVR assembly. An argument that stands for 16 bits or more is an operand's name, as in
 * ADD("at", "stride"); one for a byte is written out, as in ROW_BIT("%[bit]", "r26").
 */
#ifndef GLCDKIT_SURFACE_ASSEMBLY_H
#define GLCDKIT_SURFACE_ASSEMBLY_H

#include <tuning/compiler.h>

/* An input operand: the offset of a member of the surface. */
#define MEMBER(name) "I"(offsetof(glcd_surface, name))

/* clang-format off */

#define PAIR(low, high, a, b) \
    low  " %A[" a "], %A[" b "]\n" \
    high " %B[" a "], %B[" b "]\n"

#define ADD(a, b)  PAIR("add", "adc", a, b)      /* a += b */
#define SUB(a, b)  PAIR("sub", "sbc", a, b)      /* a -= b */
#define CP(a, b)   PAIR("cp", "cpc", a, b)       /* the flags of a - b */
#define MOVE(a, b) "movw %[" a "], %[" b "]\n"   /* a = b */

/* a += byte */
#define ADD_BYTE(a, byte) \
    "   add  %A[" a "], " byte "\n" \
    "   adc  %B[" a "], __zero_reg__\n"

/* a = ~a */
#define COM(a) \
    "   com  %A[" a "]\n" \
    "   com  %B[" a "]\n"

/* a = the 16 bits at Z + offset */
#define LOAD(a, offset) \
    "   ldd  %A[" a "], Z+" offset "\n" \
    "   ldd  %B[" a "], Z+" offset "+1\n"

/* a and b trade places. It leaves r1 to be cleared. */
#define SWAP(a, b) \
    "   movw r0, %[" a "]\n" \
        MOVE(a, b) \
    "   movw %[" b "], r0\n"

/* bit = 1 << row % 8, which the compiler would do in a loop. */
#define ROW_BIT(bit, row) \
    "   ldi  " bit ", 1\n" \
    "   sbrc " row ", 1\n" \
    "   ldi  " bit ", 4\n" \
    "   sbrc " row ", 0\n" \
    "   lsl  " bit "\n" \
    "   sbrc " row ", 2\n" \
    "   swap " bit "\n"

/* row /= 8 */
#define ROW_TO_PAGE(row) \
    "   lsr  " row "\n" \
    "   lsr  " row "\n" \
    "   lsr  " row "\n"

/* r1:r0 = page * stride, for a stride of at most 256. */
#define PAGE_OFFSET(page, stride) \
    "   mul  " page ", %A[" stride "]\n" \
    "   sbrc %B[" stride "], 0\n" \
    "   mov  r1, " page "\n"

/* *at = (*at | set) ^ flip, at++ */
#define PAINT_BYTE(at, set, flip) \
    "   ld   r0, " at "\n" \
    "   or   r0, " set "\n" \
    "   eor  r0, " flip "\n" \
    "   st   " at "+, r0\n"

/* Paints `more` + 1 bytes, four a turn, and enters the loop part way for the remainder. */
#define PAINT_RUN(at, more, set, flip) \
    "   lsr  " more "\n" \
    "   brcs .Lpaint_even%=\n" \
    "   lsr  " more "\n" \
    "   brcs .Lpaint_three%=\n" \
    "   rjmp .Lpaint_one%=\n" \
    ".Lpaint_even%=:\n" \
    "   lsr  " more "\n" \
    "   brcc .Lpaint_two%=\n" \
    ".Lpaint_four%=:\n" \
        PAINT_BYTE(at, set, flip) \
    ".Lpaint_three%=:\n" \
        PAINT_BYTE(at, set, flip) \
    ".Lpaint_two%=:\n" \
        PAINT_BYTE(at, set, flip) \
    ".Lpaint_one%=:\n" \
        PAINT_BYTE(at, set, flip) \
    "   subi " more ", 1\n" \
    "   brcc .Lpaint_four%=\n"

/*
 * Divides 32 bits by 16, for a quotient that fits: it ends in the lower half, and the remainder in
 * the upper.
 */
#define DIVIDE(n, by, steps) \
    /* A dividend below 256 takes half the steps. */ \
    "   ldi  " steps ", 16\n" \
    "   cp   %B[" n "], __zero_reg__\n" \
    "   cpc  %C[" n "], __zero_reg__\n" \
    "   cpc  %D[" n "], __zero_reg__\n" \
    "   brne .Ldivide_shift%=\n" \
    "   mov  %B[" n "], %A[" n "]\n" \
    "   clr  %A[" n "]\n" \
    "   ldi  " steps ", 8\n" \
    /* Shift a bit into the remainder, and take the divisor off where it fits. */ \
    ".Ldivide_shift%=:\n" \
    "   lsl  %A[" n "]\n" \
    "   rol  %B[" n "]\n" \
    "   rol  %C[" n "]\n" \
    "   rol  %D[" n "]\n" \
    "   brcs .Ldivide_fits%=\n" \
    "   cp   %C[" n "], %A[" by "]\n" \
    "   cpc  %D[" n "], %B[" by "]\n" \
    "   brlo .Ldivide_next%=\n" \
    ".Ldivide_fits%=:\n" \
    "   sub  %C[" n "], %A[" by "]\n" \
    "   sbc  %D[" n "], %B[" by "]\n" \
    "   inc  %A[" n "]\n" \
    ".Ldivide_next%=:\n" \
    "   dec  " steps "\n" \
    "   brne .Ldivide_shift%=\n"

/* clang-format on */

#endif
