/*
 * Keeps GLCD_FLASH data where a 16-bit pointer reaches it, on an AVR with more than 64 KB of flash.
 * The linker puts sections named .progmem.gcc* first, ahead of all PROGMEM data.
 */
#ifndef GLCDKIT_PRIVATE_NEAR_FLASH_H
#define GLCDKIT_PRIVATE_NEAR_FLASH_H

#include <avr/pgmspace.h>

#define GLCD_PRIVATE_FLASH_IS_APART

#if FLASHEND <= 0xFFFF
#define GLCD_PRIVATE_FLASH_IN(group) PROGMEM
#else

/*
 * Without -flto, the linker keeps or drops a file's group of constants as a whole. C++ has groups
 * of its own, since a constant in an inline function cannot share a section with ordinary ones.
 */
#ifdef __cplusplus
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".progmem.gcc_glcdkit_cpp" group)))
#else
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".progmem.gcc_glcdkit" group)))
#endif

/*
 * Stops the link if those sections end past 64 KB. No one relocation checks that, so two act on a
 * byte of an ELF note, which takes no flash: the first stores bits 16 to 23 of the last address,
 * and the second adds 255. If the sum overflows, the linker's message quotes the label below.
 */
#define GLCD_PRIVATE_TOO_FAR "glcdkit__fonts_bitmaps_and_GLCD_FLASH_data_must_fit_in_64_KB_together"
/* clang-format off */
__asm__(".ifndef " GLCD_PRIVATE_TOO_FAR "\n"
        ".weak __trampolines_start, " GLCD_PRIVATE_TOO_FAR "\n"
        ".pushsection .note.glcdkit, \"\", @note\n"
        GLCD_PRIVATE_TOO_FAR ":\n" /* at address 0 */
        ".long 8, 4, 0\n" /* the note's head: the sizes of its name and body, and its type */
        ".asciz \"glcdkit\"\n"
        ".reloc ., R_AVR_8_HLO8, __trampolines_start - 1\n"
        ".reloc ., R_AVR_8, " GLCD_PRIVATE_TOO_FAR " + 255\n"
        ".long 0\n"
        ".popsection\n"
        ".endif");
/* clang-format on */
#endif

#endif
