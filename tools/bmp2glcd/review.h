/* Compares a result with its source, and says what to try where much was lost. */
#ifndef BMP2GLCD_REVIEW_H
#define BMP2GLCD_REVIEW_H

#include "ink.h"

/* Prints the warnings. The frames must still have their tones. */
void review(const bitmap *b, const ink_rule *rule);

/* True if any pixel of any frame is `ink`, which is 0 or 1. */
bool bitmap_has(const bitmap *b, uint8_t ink);

#endif
