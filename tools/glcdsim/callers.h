/* The calls that are under way, so that a message can say how the firmware came to a place. */
#ifndef GLCDSIM_CALLERS_H
#define GLCDSIM_CALLERS_H

#include "mcu.h"

typedef struct callers {
    const mcu *chip;
    struct call *list; /* the outermost first */
    size_t count, room;
    uint16_t pointer; /* of the stack */
} callers;

/* The stack pointer has a new value. `is_set` if the firmware wrote it itself. */
void callers_follow(callers *self, uint16_t pointer, bool is_set);

/* "in digitalWrite (0x1a4), called from pulse (0x2f0), main (0x3c2)", for the running code. Free
 * it. */
char *callers_describe(const callers *self);

void callers_free(callers *self);

#endif
