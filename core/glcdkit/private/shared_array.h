/*
 * How a generated header defines an array, so that all the files that include it share one copy.
 *
 * The array is a weak symbol whose name holds a hash of the data, so only equal arrays meet. The
 * linker drops the spare and the unused ones with -flto, or with -fdata-sections and
 * -Wl,--gc-sections. Static arrays would stay apart even then.
 */
#ifndef GLCDKIT_PRIVATE_SHARED_ARRAY_H
#define GLCDKIT_PRIVATE_SHARED_ARRAY_H

#include <glcdkit/base.h>

#ifndef GLCD_PRIVATE_ARRAY_FLASH
#define GLCD_PRIVATE_ARRAY_FLASH(name) GLCD_PRIVATE_FLASH_IN("." name)
#endif

#ifndef __ELF__
#define GLCD_PRIVATE_SHARED(type, declarator, name) static const type declarator GLCD_FLASH
#elif defined __cplusplus
#define GLCD_PRIVATE_SHARED(type, declarator, name)                                                \
    extern __attribute__((weak)) const type declarator GLCD_PRIVATE_ARRAY_FLASH(name)
#else
#define GLCD_PRIVATE_SHARED(type, declarator, name)                                                \
    __attribute__((weak)) const type declarator GLCD_PRIVATE_ARRAY_FLASH(name)
#endif

/* NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration */
#define GLCD_ARRAY_V1(type, name) GLCD_PRIVATE_SHARED(type, name[], #name)

#endif
