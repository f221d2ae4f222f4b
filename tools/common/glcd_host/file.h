/*
 * Reading files, and writing them whole or not at all. The path "-" is standard input or output.
 * A call that returns false or NULL has printed one line with the file and the cause.
 */
#ifndef GLCD_HOST_FILE_H
#define GLCD_HOST_FILE_H

#include <glcd_host/memory.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

bool glcd_host_is_standard(const char *path);

/* The path as a message should name it: "standard input" for "-". */
const char *glcd_host_input_name(const char *path);

/*
 * Returns the whole file, followed by a 0 byte that `size` does not count; free it. The file is
 * protected from then on.
 */
uint8_t *glcd_host_read_file(const char *path, size_t *size);

/* Opens a file that is better read piece by piece, and protects it. The caller closes it. */
FILE *glcd_host_open_input(const char *path);

/* Marks an input that a library opens by itself: no call below overwrites it, by any name. */
void glcd_host_protect(const char *path);

/* For the input that was read last: if `output` is the same file, that may replace it after all. */
void glcd_host_allow_update(const char *input, const char *output);

/*
 * Replaces a file in one step, keeping its mode and any symbolic link to it. Devices and pipes are
 * written in place.
 */
bool glcd_host_write_file(const char *path, const void *data, size_t size);

/*
 * Finds out before long work, or before the first of several files, whether that can succeed, and
 * that no output claimed so far is the same file by any name.
 */
bool glcd_host_claim_output(const char *path);
void glcd_host_release_outputs(void);

/*
 * Refuses a name that promises an image, a font or firmware, other than by the extension `own`,
 * which may be NULL. That catches `-o logo.png`. The error ends with `advice`.
 */
bool glcd_host_check_output_name(const char *path, const char *own, const char *advice);

/* Ends the output, and writes it as glcd_host_write_file does. */
bool glcd_host_output_save(glcd_host_output *output, const char *path);

#endif
