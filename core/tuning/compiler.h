/*
 * What the hot loops ask of the compiler. Only the files that tools/fence.txt lists may use these;
 * docs/architecture.md says why. None of them changes what the code computes.
 */
#ifndef GLCDKIT_TUNING_COMPILER_H
#define GLCDKIT_TUNING_COMPILER_H

/*
 * Defined where a loop's AVR assembly is compiled. Other chips, AVRs without a multiplier and
 * builds for a debugger take the twin in C that stands beside it.
 */
#if defined(__AVR_HAVE_MUL__) && defined(__OPTIMIZE__)
#define WITH_ASSEMBLY
#endif

/*
 * Keeps a function apart from its callers. A tight loop then has the registers to itself, and a
 * large local is off the stack while the caller goes deeper.
 */
#define NO_INLINE __attribute__((noinline))

/*
 * Moves a pointer into Y or Z. From those the AVR reaches a struct's member in one instruction;
 * from X, which avr-gcc often picks, it takes three.
 */
#ifdef WITH_ASSEMBLY
#define HOLD_IN_BASE(pointer) __asm__("" : "+b"(pointer))
#else
#define HOLD_IN_BASE(pointer) ((void)0)
#endif

#endif
