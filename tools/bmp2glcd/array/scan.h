/* Finds the initialisers in C source, or in a bare list of numbers, as people paste them. */
#ifndef BMP2GLCD_SCAN_H
#define BMP2GLCD_SCAN_H

#include "picture.h"

enum {
    NOT_A_NUMBER = INT32_MIN
};

/* A number, a name or a stray sign. Its text lies in the source, and has no 0 at its end. */
typedef struct item {
    const char *text;
    int length;
    int line;
    int32_t value;
} item;

/* All that stands between an equals sign and its semicolon, without commas and brackets. */
typedef struct initialiser {
    item name; /* of length 0 if it has none */
    item *items;
    size_t count;
    size_t groups;   /* the braces directly within the outer ones */
    size_t declared; /* the number in a single pair of square brackets, or 0 */
    extent stated;   /* the last size that a comment or two macros gave before it, or 0x0 */
    bool is_open;    /* the text ends within its braces */
} initialiser;

typedef struct listing {
    initialiser *all;
    size_t count;
} listing;

/* The text must outlast the listing. */
listing scan_source(const char *text, size_t size);
void listing_free(listing *l);

bool item_is(item i, const char *text);
bool item_starts_with(item i, const char *text);

#endif
