/* Finds the initialisers in C source, or in a bare list of numbers, as people paste them. */
#ifndef BMP2GLCD_SCAN_H
#define BMP2GLCD_SCAN_H

#include "picture.h"

enum {
    NOT_A_NUMBER = INT32_MIN
};

/* A number, a name, a string with its quotes, or a stray sign. Its text lies in the source, and has
 * no 0 at its end. */
typedef struct item {
    const char *text;
    int length;
    int line;
    int32_t value;
} item;

/* All that stands between an equals sign and its semicolon, without commas and brackets. */
typedef struct initialiser {
    item name, type; /* of length 0 if it has none; the type is one word, such as "char" */
    item *items;
    size_t count;
    size_t groups;   /* the braces directly within the outer ones */
    size_t declared; /* the number in a single pair of square brackets, or 0 */
    size_t notes;    /* how many of the listing's come before its first item */
    bool is_open;    /* the text ends within it */
} initialiser;

/* A size that a comment gives, or one side that a macro does. The other side is then 0. */
typedef struct note {
    item stem; /* "LOGO_" of LOGO_WIDTH; its text is NULL for a comment */
    extent size;
} note;

typedef struct listing {
    initialiser *all;
    size_t count;
    note *notes;
    size_t note_count;
    char *text;
} listing;

/* The file may be in UTF-16. */
listing scan_source(const uint8_t *data, size_t size);
void listing_free(listing *l);

/* The initialiser whose name is `name` followed by `ending`, or NULL. */
const initialiser *listing_find(const listing *l, item name, const char *ending);

/* The first item that is not a byte, or NULL. */
const item *initialiser_stray(const initialiser *array);

/* True if it is written as a string, or as several in a row. */
bool initialiser_is_text(const initialiser *array);

/*
 * Makes the bytes of its numbers or its strings, which a 0 follows; free them. Returns the item at
 * which it had to stop, or NULL.
 */
const item *initialiser_bytes(const initialiser *array, uint8_t **bytes, size_t *size);

/* False if its type is wider than a byte, as that of a melody is. */
bool initialiser_may_be_bytes(const initialiser *array);

/* How much of an item a message should quote. */
int item_quoted_length(item i);

bool item_is(item i, const char *text);
bool item_is_among(item i, const char *const words[]); /* up to a NULL */
bool item_starts_with(item i, const char *text);

#endif
