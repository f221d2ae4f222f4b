/* Advice for an array whose length does not go with the size. */
#ifndef BMP2GLCD_SIZES_H
#define BMP2GLCD_SIZES_H

#include "format.h"

/*
 * Ends the sentence "logo has 32 bytes"; free it. `given` is --size and `stated` what the source
 * says; either may be 0x0. The bytes divide into `groups`, which may be frames.
 */
char *sizes_advice(const format *from, extent given, extent stated, size_t bytes, size_t groups);

#endif
