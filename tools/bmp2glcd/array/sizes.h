/* The size of an array's picture: what the source says of it, and what its bytes suggest. */
#ifndef BMP2GLCD_SIZES_H
#define BMP2GLCD_SIZES_H

#include "format.h"
#include "scan.h"

enum {
    MOST_SUGGESTIONS = 5,
    FEWEST_BYTES = 7 /* a shorter array, such as one of pins, is seldom a picture */
};

typedef struct suggestions {
    extent sizes[MOST_SUGGESTIONS + 1]; /* the likeliest first */
    double odds[MOST_SUGGESTIONS + 1];  /* lower is likelier, also among layouts */
    size_t count;
    bool is_stated; /* the first is what the source says */
} suggestions;

/* What comments and macros say. A side that they leave open comes from the length, or is 0. */
extent sizes_stated(const listing *source, const initialiser *array, layout l);

/* Sizes that fit the array. `given` is --size, or 0x0. Binary data has a count, but no items. */
suggestions sizes_suggest(const listing *source, const initialiser *array, layout l, extent given);

/* Ends the sentence "logo has 32 bytes"; free it. */
char *sizes_advice(const listing *source, const initialiser *array, const format *from,
                   extent given);

#endif
