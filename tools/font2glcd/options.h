/* The command line. */
#ifndef FONT2GLCD_OPTIONS_H
#define FONT2GLCD_OPTIONS_H

#include "charset.h"
#include "lines.h"
#include "map.h"

typedef enum format {
    FORMAT_UNSET,
    FORMAT_HEADER,
    FORMAT_SOURCE,
    FORMAT_ART
} format;

typedef enum compression {
    COMPRESS_NEVER,
    COMPRESS_IF_SMALLER,
    COMPRESS_ALWAYS
} compression;

typedef struct options {
    const char **inputs;
    size_t input_count;
    const char *output, *name, *preview_png, *sample;
    char *encoding; /* as iconv spells it */
    format format;
    compression compress;

    bool chooses;    /* some option chose characters */
    charset *wanted; /* those of --range and --chars */
    const char **texts;
    size_t text_count;
    const contents *base;
    map map;

    const char *pick;            /* the name of an array, or NULL */
    int cell_width, cell_height; /* these and `ascent` are 0 if they are not given */
    int first;                   /* -1 likewise */
    int gap, ascent;
    bool tall_columns;

    int size, face, letter_spacing;
    bool has_letter_spacing;
    bool trim, monospace, strict, preview, quiet, list, help, version;
    char *recipe; /* a command that gives the same output, safe within a comment */
} options;

extern const char options_help[];

/* Returns false after a message. Free `o` whatever the result. */
bool options_parse(options *o, int argc, char **argv);
void options_free(options *o);

#endif
