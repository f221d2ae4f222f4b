/* Runs gettext's programs, which alone read and write the PO format. */
#ifndef PO2GLCD_GETTEXT_H
#define PO2GLCD_GETTEXT_H

#include <stdbool.h>
#include <stddef.h>

/* Where a program finds its second input. */
#define GETTEXT_SECOND "/dev/fd/3"

typedef struct gettext_job {
    const char *const *command; /* up to a NULL */
    const char *input;          /* for standard input */
    const char *second;         /* may be NULL */
    const char *name;           /* stands for standard input in an error */
    size_t size;                /* of the result */
} gettext_job;

#define GETTEXT_COMMAND(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The program's output and a zero; free it. NULL after a line with the program's first error. */
char *gettext_run(gettext_job *job);

/* The line of the entry with this key, in PO text that msgfmt takes. The header's key is empty. */
long gettext_line_of(const char *text, const char *key);

#endif
