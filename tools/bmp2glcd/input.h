/* The pictures that the files hold, opened and measured but not yet decoded. */
#ifndef BMP2GLCD_INPUT_H
#define BMP2GLCD_INPUT_H

#include "bitmap.h"
#include "options.h"

enum {
    MAX_ARRAY_FILE_MB = 16 /* for --from */
};

typedef struct input {
    const char *name; /* for messages */
    uint8_t *data;
    size_t size;
    bool is_mapped;
    extent frame_size;
    size_t frame_count;
    const char *path;
    const char *kind;    /* "PNG"; it may be known of a file that was refused */
    const char *warning; /* or NULL */
    bool is_drawing;     /* an SVG */
    bool was_packed;     /* by gzip */

    /* A C array has no `data`, but these. */
    frame *frames;
    char *identifier; /* or NULL */
} input;

typedef struct input_list {
    input *all;
    size_t count;
} input_list;

/*
 * Adds the file's picture or, with --from, each of its arrays. Prints the error, if there is one.
 * Close the list either way.
 */
bool input_list_open(input_list *list, const char *path, const options *o);
void input_list_close(input_list *list);

/* The list then owns the input. */
void input_list_add(input_list *list, input in);
void input_close(input *in);

#endif
