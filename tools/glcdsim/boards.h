/* The boards that the demos are built for. */
#ifndef GLCDSIM_BOARDS_H
#define GLCDSIM_BOARDS_H

#include <stdint.h>

typedef struct board {
    const char *name, *mcu;
    uint32_t hz;
    const char *panel, *pins;
    const char *knob; /* as --knob takes it; may be NULL */
} board;

/* NULL after one line that names the known ones. */
const board *boards_find(const char *name);
void boards_print(void);

#endif
