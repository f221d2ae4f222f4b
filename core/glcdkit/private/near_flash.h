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

/* Without -flto, the linker keeps or drops a file's group of constants as a whole. */
#ifndef __cplusplus
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".progmem.gcc_glcdkit" group)))

/*
 * In C++ a constant may stand in an inline function, where it cannot share a section with others,
 * or in a template, where GCC ignores its section and only PROGMEM keeps it out of RAM. So it gets
 * both, and a section of its own. PROGMEM drops a section's name unless that starts with .rodata,
 * so the real name follows on a second line for the assembler. The file's name, in a comment
 * there, keeps the sections of two files apart under -flto.
 */
#elif __GNUC__ < 8 && !defined(__clang__)
#define GLCD_PRIVATE_OWN_SECTION(number)                                                           \
    ".rodata ; " __BASE_FILE__ "\n.section .progmem.gcc_glcdkit." GLCD_PRIVATE_QUOTE(number)
#define GLCD_PRIVATE_FLASH_IN(group)                                                               \
    __attribute__((progmem, section(GLCD_PRIVATE_OWN_SECTION(__COUNTER__))))

/* Later compilers warn if a declaration and its definition name two sections. */
#else
#define GLCD_PRIVATE_FLASH_IN(group) PROGMEM
#endif

/* The arrays of generated headers stand at file scope, where a section always works. */
#define GLCD_PRIVATE_ARRAY_FLASH(name) __attribute__((section(".progmem.gcc_glcdkit." name)))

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
