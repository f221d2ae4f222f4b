/* The one reader of text files, which hides how an editor happened to save them. */
#ifndef FONT2GLCD_LINES_H
#define FONT2GLCD_LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A file's bytes, which a 0 follows, and what messages call it. */
typedef struct contents {
    const char *name;
    const uint8_t *data;
    size_t size;
} contents;

typedef struct lines {
    const char *name;
    size_t number; /* of the line last taken, from 1 */
    char *text, *next;
} lines;

/*
 * Decodes a file to UTF-8. A byte-order mark, or the zeros of UTF-16, overrule `encoding`; NULL
 * means UTF-8. Close `l` whatever the result.
 */
bool lines_open(lines *l, contents file, const char *encoding);
void lines_close(lines *l);

/* The next line without its end and trailing blanks, or NULL. It lasts until `l` is closed. */
char *lines_next(lines *l);

/* Cuts the first word off `*line`, or returns NULL. A no-break space separates words too. */
char *lines_word(char **line);

/* Prints "FILE:LINE: MESSAGE" and returns false. */
__attribute__((format(printf, 2, 3))) bool lines_error(const lines *l, const char *format, ...);

/* True if, in any of the encodings, one of the file's lines starts with the ASCII `word`. */
bool lines_have(contents file, const char *word);

#endif
