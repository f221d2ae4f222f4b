/* The boards that the demos are built for, and the Arduinos. */
#ifndef GLCDSIM_BOARDS_H
#define GLCDSIM_BOARDS_H

#include <stdint.h>

typedef struct board {
    const char *name, *mcu;
    uint32_t hz;
    const char *panel, *pins;
    const char *knob; /* as --knob takes it; may be NULL */
} board;

/* A board whose pins have numbers printed beside them. */
typedef struct arduino {
    board preset;
    const char *map;      /* a port and a bit for each number */
    int first_analogue;   /* the number of A0 */
    const char *channels; /* a hex digit for A0, A1 and so on: its input of the ADC */
} arduino;

enum {
    ARDUINO_BOOT_MS = 65 /* its fuses hold the chip this long after power-on */
};

/* NULL if the board is none. */
const arduino *boards_find_arduino(const char *name);

/* NULL after one line that names the known ones. */
const board *boards_find(const char *name);
void boards_print(void);

#endif
