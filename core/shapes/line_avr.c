/* glcd_line for the AVR: walk.c and line.c, step for step, with every value kept in a register. */
#include <glcdkit/shapes.h>
#include <surface/raster.h>

#ifdef WITH_ASSEMBLY

/* clang-format off */

/* sum += a * b << 8 */
#define ADD_TO_MIDDLE(sum, a, b) \
    "   mul  " a ", " b "\n" \
    "   add  %B[" sum "], r0\n" \
    "   adc  %C[" sum "], r1\n" \
    "   clr  __zero_reg__\n" \
    "   adc  %D[" sum "], __zero_reg__\n"

NO_INLINE void glcd_line(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    /* The operands are named for what they hold once both legs are measured. */
    uint16_t far;
    uint16_t side_near;
    uint16_t side_far;
    uint32_t sum;
    uint8_t column;
    uint8_t row;
    uint8_t left; /* 0xFF for a leftward line */
    __asm__ volatile(
        /* Start at the top: the line goes from (near, slack) to (run, rise). */
            CP("rise", "slack")
        "   brge .Lordered%=\n"
            SWAP("rise", "slack")
            SWAP("run", "near")
        ".Lordered%=:\n"
        "   adiw %[s], %[axis]\n"
        "   set\n"

        /*
         * Measure the leg from `slack` to `rise` against the axis at Z: first down, with T set, and
         * then across. A leg that runs backwards is mirrored, and so is its window.
         */
        ".Lmeasure%=:\n"
        "   ldd  %[column], Z+%[to_buffer]\n"
        "   add  %[column], %A[slack]\n"
            LOAD("side_near", "%[low]")
            LOAD("side_far", "%[high]")
        "   clr  %[left]\n"
            CP("rise", "slack")
        "   brge .Lforwards%=\n"
        "   com  %[left]\n"
            SWAP("side_near", "side_far")
            COM("side_near")
            COM("side_far")
            COM("slack")
            COM("rise")

        /* Cut the window to the leg, and count all from the leg's start. */
        ".Lforwards%=:\n"
            CP("side_near", "slack")
        "   brge .Lnear_is_cut%=\n"
            MOVE("side_near", "slack")
        ".Lnear_is_cut%=:\n"
            CP("rise", "side_far")
        "   brge .Lfar_is_cut%=\n"
            MOVE("side_far", "rise")
        ".Lfar_is_cut%=:\n"
            CP("side_far", "side_near")
        "   brlt .Lhidden%=\n"
            SUB("rise", "slack")
            SUB("side_near", "slack")
            SUB("side_far", "slack")
        "   brtc .Lmeasured%=\n"

        /* Keep the leg down in run, near, far and row, and go round again for the leg across. */
        "   clt\n"
        "   sbiw %[s], %[axis]\n"
        "   mov  %[row], %[column]\n"
            MOVE("slack", "near")
            MOVE("near", "side_near")
            MOVE("far", "side_far")
            SWAP("run", "rise")
        "   rjmp .Lmeasure%=\n"

        /* From here on T is set for a steep line, and the longer leg is run, near and far. */
        ".Lmeasured%=:\n"
        "   set\n"
            MOVE("slack", "run")
            CP("rise", "run")
        "   brlo .Lhalve%=\n"
        "   clt\n"
            SWAP("run", "rise")
            SWAP("near", "side_near")
            SWAP("far", "side_far")

        /* slack = first_slack(run, steep, leftward) */
            MOVE("slack", "run")
        "   add  %A[slack], %[left]\n"
        "   adc  %B[slack], %[left]\n"
        ".Lhalve%=:\n"
        "   lsr  %B[slack]\n"
        "   ror  %A[slack]\n"

        /* The shorter leg may end the walk sooner... */
            CP("side_far", "rise")
        "   brsh .Lend_is_known%=\n"
        "   rcall .Lscale%=\n"
            CP("sum", "far")
        "   brsh .Lend_is_known%=\n"
            MOVE("far", "sum")

        /* ...and start it later. */
        ".Lend_is_known%=:\n"
            MOVE("side_far", "side_near")
        "   subi %A[side_far], 1\n"
        "   sbci %B[side_far], 0\n"
        "   brcs .Lstart_is_known%=\n"
        "   rcall .Lscale%=\n"
            CP("sum", "near")
        "   brlo .Lstart_is_known%=\n"
            MOVE("near", "sum")
        "   subi %A[near], -1\n"
        "   sbci %B[near], -1\n"
        ".Lstart_is_known%=:\n"
            CP("far", "near")
        "   brsh .Lshows%=\n"
        ".Lhidden%=:\n"
        "   rjmp .Ldone%=\n"

        /* Skip `near` steps: side_near counts the diagonal ones, and slack is what they leave. */
        ".Lshows%=:\n"
        "   mov  r0, %A[near]\n"
        "   or   r0, %B[near]\n"
        "   breq .Lskipped%=\n"
            COM("slack")
            ADD("slack", "run")
            MOVE("side_far", "near")
            SWAP("run", "rise")
        "   rcall .Lscale%=\n"
            SWAP("run", "rise")
            MOVE("side_near", "sum")
        "   movw %[slack], %C[sum]\n"
            COM("slack")
            ADD("slack", "run")

        /* `far` counts the visible pixels, and row and column move on to the first. */
        ".Lskipped%=:\n"
        "   sub  %A[far], %A[near]\n"
        "   inc  %A[far]\n"
        "   brts .Lnear_is_down%=\n"
            SWAP("near", "side_near")
        ".Lnear_is_down%=:\n"
        "   add  %[row], %A[near]\n"
        "   sbrc %[left], 0\n"
        "   neg  %A[side_near]\n"
        "   add  %[column], %A[side_near]\n"

        /* Now near is the stride, side_far the bit and the step, sum the ink, and Z the byte. */
            ROW_BIT("%A[side_far]", "%[row]")
        "   mov  %B[side_far], %[left]\n"
        "   ori  %B[side_far], 1\n"
            LOAD("sum", "%[ink]")
            LOAD("near", "%[stride]")
            LOAD("side_near", "%[buffer]")
            ROW_TO_PAGE("%[row]")
            PAGE_OFFSET("%[row]", "near")
        "   movw %[s], r0\n"
        "   clr  __zero_reg__\n"
            ADD("s", "side_near")
            ADD_BYTE("s", "%[column]")
        "   rjmp .Lpaint%=\n"

        /* A diagonal step goes down a row, which may be in the next page, and then across. */
        ".Ldiagonal%=:\n"
            ADD("slack", "run")
        "   lsl  %A[side_far]\n"
        "   brcc .Lacross%=\n"
        "   inc  %A[side_far]\n"
            ADD("s", "near")
        ".Lacross%=:\n"
        "   add  %A[s], %B[side_far]\n"
        "   adc  %B[s], %[left]\n"

        /* Set the pixel, flip it, or both. */
        ".Lpaint%=:\n"
        "   ld   r0, Z\n"
        "   sbrc %A[sum], 0\n"
        "   or   r0, %A[side_far]\n"
        "   sbrc %B[sum], 0\n"
        "   eor  r0, %A[side_far]\n"
        "   st   Z, r0\n"
        "   dec  %A[far]\n"
        "   breq .Ldone%=\n"

        /* Choose the next step. What is left after both branches is the one straight down. */
            SUB("slack", "rise")
        "   brcs .Ldiagonal%=\n"
        "   brtc .Lacross%=\n"
        "   lsl  %A[side_far]\n"
        "   brcc .Lpaint%=\n"
        "   inc  %A[side_far]\n"
            ADD("s", "near")
        "   rjmp .Lpaint%=\n"

        /* A subroutine: sum = (side_far * run + slack) / rise, with the remainder in its top half. */
        ".Lscale%=:\n"
        "   mul  %A[side_far], %A[run]\n"
        "   movw %[sum], r0\n"
        "   mul  %B[side_far], %B[run]\n"
        "   movw %C[sum], r0\n"
            ADD_TO_MIDDLE("sum", "%A[side_far]", "%B[run]")
            ADD_TO_MIDDLE("sum", "%B[side_far]", "%A[run]")
            ADD("sum", "slack")
        "   adc  %C[sum], __zero_reg__\n"
        "   adc  %D[sum], __zero_reg__\n"
            DIVIDE("sum", "rise", "%A[side_far]")
        "   ret\n"

        ".Ldone%=:\n"
        "   clr  __zero_reg__\n"
        : [s] "+z"(s), [near] "+&d"(x0), [slack] "+&r"(y0), [run] "+&r"(x1), [rise] "+&r"(y1),
          [far] "=&r"(far), [side_near] "=&r"(side_near), [side_far] "=&d"(side_far),
          [sum] "=&r"(sum), [column] "=&r"(column), [row] "=&r"(row), [left] "=&r"(left)
        : [axis] MEMBER(y), [low] MEMBER(x.low), [high] MEMBER(x.high),
          [to_buffer] MEMBER(x.to_buffer), [ink] MEMBER(ink_set), [buffer] MEMBER(buffer),
          [stride] MEMBER(band.width)
        : "memory");
}

/* clang-format on */

_Static_assert(offsetof(glcd_surface, x) == 0 &&
                   offsetof(glcd_surface, ink_flip) == offsetof(glcd_surface, ink_set) + 1,
               "the assembly reads these members");

#endif
