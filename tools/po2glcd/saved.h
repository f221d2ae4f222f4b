/* Takes a PO file as an editor saved it, and makes of it what gettext's programs read rightly. */
#ifndef PO2GLCD_SAVED_H
#define PO2GLCD_SAVED_H

#include <stddef.h>

#define SAVED_MAX_MIB 4

typedef struct saved_file {
    char *text;    /* UTF-8 with a header that says so, and each line where it was */
    size_t header; /* where that header's msgid starts */
    char *charset; /* the one that the file named, for bytes that are written as escapes */
} saved_file;

/* The text is NULL after an error. Free the members in either case. */
saved_file saved_read(const char *path);
void saved_free(saved_file *file);

/* As UTF-8, or NULL with `*size` set to where the text is wrong. */
char *saved_recode(const char *bytes, size_t *size, const char *charset);

#endif
