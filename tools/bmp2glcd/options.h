/* The command line. */
#ifndef BMP2GLCD_OPTIONS_H
#define BMP2GLCD_OPTIONS_H

#include "format.h"
#include "ink.h"

#include <stdio.h>

enum {
    MAX_SIDE = 32767
};

/* A size that was not given is 0x0. */
typedef struct options {
    const char **inputs;
    size_t input_count;
    const char **names;
    size_t name_count;
    const char *output;
    const format *format;
    bool rle;

    const format *from; /* NULL unless the inputs are arrays */
    extent size;
    const char *pick; /* the name of the one array to read, or NULL */

    bool animate;
    extent sheet;
    int gap;
    size_t first_frame, frame_limit; /* a limit of 0 takes all */
    bool has_delay;
    unsigned delay;

    area crop;
    unsigned rotation, flips; /* TURN_ flags */
    bool trim;
    extent fit, pad;
    ink_options ink;

    bool preview, verbose, quiet, help, version;
    const char *preview_png;

    struct options *next; /* the part after --plus, or NULL */
    char *recipe;         /* a command that prints the same output; only the first part has it */
} options;

/* Prints the error, if there is one. Free the options either way. */
bool options_parse(options *first, int argc, char **argv);
void options_free(options *first);

/* Prints an error unless each of the bitmaps has a --name, or none has. */
bool options_check_names(const options *o, size_t bitmaps);

extern const char options_help[];

#endif
