/* The workings of <glcdkit/hd44780_chars.h>, and what its streams share. */
#ifndef GLCDKIT_PRIVATE_HD44780_CHARS_H
#define GLCDKIT_PRIVATE_HD44780_CHARS_H

GLCD_BEGIN_DECLS

/*
 * Prints UTF-8 that arrives a byte at a time. A character that is half there when the cursor moves
 * shows as '?' before the move.
 */
glcd_status glcd_private_chars_put_byte(glcd_chars *lcd, glcd_utf8_decoder *decoder, char byte);

/* Prints a string of GLCD_PRIVATE_PLAIN characters. */
glcd_status glcd_private_chars_print_plain(glcd_chars *lcd, glcd_string string);

GLCD_END_DECLS

/* The newline, and what every ROM has at its ASCII code. */
#define GLCD_PRIVATE_PLAIN                                                                         \
    "\n !\"#$%&'()*+,-./0123456789:;<=>?@"                                                         \
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz"
#define GLCD_PRIVATE_IS_PLAIN(text)                                                                \
    (__builtin_strspn(text, GLCD_PRIVATE_PLAIN) == __builtin_strlen(text))

/* A program whose strings the compiler can see to be plain links no decoder and no ROM table. */
GLCD_INLINE glcd_status glcd_private_chars_print(glcd_chars *lcd, glcd_string string)
{
    const char *text = string.bytes ? string.bytes : "";
    return __builtin_constant_p(GLCD_PRIVATE_IS_PLAIN(text)) && string.bytes &&
                   GLCD_PRIVATE_IS_PLAIN(text)
               ? glcd_private_chars_print_plain(lcd, string)
               : glcd_chars_print_string(lcd, string);
}

/* Both stay functions too, for assembly and for pointers. */
#define glcd_chars_print(lcd, ...) glcd_private_chars_print(lcd, glcd_ram_string(__VA_ARGS__))
#define glcd_chars_print_string(...) glcd_private_chars_print(__VA_ARGS__)

#endif
