/* Writing C source in which a user's text stays text. */
#ifndef GLCD_HOST_SOURCE_H
#define GLCD_HOST_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* True if `name` can name a variable in both C and C++. For a name that the user gave. */
bool glcd_host_is_identifier(const char *name);

/*
 * Makes an identifier from a file's name without its folder and extension; free it. `noun` mends
 * what would not compile, or would clash with the C library or Arduino. With "image":
 *
 *     "low battery.png"  low_battery      "8x8.png"    image_8x8      "-"  image
 *     "LOGO.BMP"         logo             "clock.png"  clock_image
 */
char *glcd_host_identifier(const char *path, const char *noun);

/* Writes a word that a shell reads back unchanged, and that is safe in a block comment's line. */
void glcd_host_put_shell_word(FILE *out, const char *word);

/* Writes what stands between the quotes of a C string. It is safe in a block comment too. */
void glcd_host_put_c_text(FILE *out, const char *text);

/* Writes an array's bytes, without the braces: indented lines of 16, each ending in a comma. */
void glcd_host_put_bytes(FILE *out, const uint8_t *bytes, size_t count);

/* Tells generated code apart, in the names that the user never writes. */
uint32_t glcd_host_hash(const char *text);

/*
 * Writes `text` within an include guard that has its hash. With a guard made of a name alone, a
 * second picture or font of that name would silently vanish.
 */
void glcd_host_put_guarded(FILE *out, const char *prefix, const char *text);

#endif
