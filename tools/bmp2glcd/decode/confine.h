/* Limits for a library that a small file can keep busy for hours, or make run out of stack. */
#ifndef BMP2GLCD_CONFINE_H
#define BMP2GLCD_CONFINE_H

#include "decoder.h"

/* Fills `result`, or fails as a reader does. */
typedef bool confined_work(decoder *d, const void *request, void *result);

/* Does the work in a child process. Only `size` bytes of result come back, or the error. */
bool confine(decoder *d, confined_work *work, const void *request, void *result, size_t size);

#endif
