/* UTF-8 strings that know whether they lie in RAM or in flash. Needs no surface. */
#ifndef GLCDKIT_STRING_H
#define GLCDKIT_STRING_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* A Unicode code point up to U+FFFF. */
typedef uint16_t glcd_char;

/* Stands for a malformed sequence, and for a character beyond U+FFFF. */
#define GLCD_BAD_CHAR 0xFFFDU

/*
 * A zero-terminated string. A call that takes one reads it from the right memory, and a plain
 * `char *` in its place does not compile. The zero value is the empty string.
 */
typedef struct glcd_string {
    const char *bytes; /* NULL counts as empty */
    bool in_flash;
} glcd_string;

/* The bytes are not copied, and must last while the string is in use. */
GLCD_INLINE glcd_string glcd_ram_string(const char *bytes)
{
    glcd_string string = {bytes, false};
    return string;
}

/* For an array that was declared with GLCD_FLASH, and not for a literal: that lies in RAM. */
GLCD_INLINE glcd_string glcd_flash_string(const char *bytes)
{
    glcd_string string = {bytes, true};
    return string;
}

/*
 * A literal that stays in flash, for use inside a function: GLCD_STR("Boiler room"). Where it comes
 * last in a designated initialiser, avr-gcc 5 with -Wextra wrongly warns of the members left out.
 */
#ifdef GLCD_PRIVATE_FLASH_IS_APART
#define GLCD_STR(literal)                                                                          \
    glcd_flash_string(__extension__({                                                              \
        static const char glcd_private_literal[] GLCD_PRIVATE_FLASH_IN(                            \
            "." GLCD_PRIVATE_QUOTE_VALUE(__COUNTER__)) = "" literal;                               \
        &glcd_private_literal[0];                                                                  \
    }))
#elif defined(GLCD_PRIVATE_FLASH_IS_MARKED)
#define GLCD_STR(literal)                                                                          \
    glcd_flash_string(__extension__({                                                              \
        static const char glcd_private_literal[] GLCD_FLASH = "" literal;                          \
        &glcd_private_literal[0];                                                                  \
    }))
#else
#define GLCD_STR(literal) glcd_flash_string("" literal)
#endif

/*
 * Takes the first character off the string; at the end it returns 0 and stays there. A stray byte
 * or a cut-off sequence gives one GLCD_BAD_CHAR, and what follows it is intact.
 */
glcd_char glcd_next_char(glcd_string *string);

/* Decodes UTF-8 that arrives a byte at a time. Start with the zero value; members are private. */
typedef struct glcd_utf8_decoder {
    char pending[5];
    uint8_t count;
} glcd_utf8_decoder;

/*
 * Stores the characters that `byte` completes, and returns how many: 0, 1, or 2 where it also ends
 * a cut-off sequence.
 */
uint8_t glcd_utf8_decode(glcd_utf8_decoder *decoder, char byte, glcd_char decoded[2]);

GLCD_END_DECLS

#endif
