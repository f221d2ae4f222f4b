/* Turns C arrays, or binary data, back into pictures. */
#ifndef BMP2GLCD_ARRAY_H
#define BMP2GLCD_ARRAY_H

#include "input.h"

/* Adds an input for each picture in `file`. Prints the error, if there is one. */
bool read_arrays(input_list *list, const input *file, const options *o);

#endif
