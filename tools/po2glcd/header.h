/* Writes catalogues in the form of <glcdkit/language_format.h>, and reports on them. */
#ifndef PO2GLCD_HEADER_H
#define PO2GLCD_HEADER_H

#include "catalogue.h"

#include <stdio.h>

/* Returns how many translations are missing. A message that any file has is expected in all. */
size_t header_write(FILE *out, FILE *report, const catalogue *languages, size_t count,
                    const char *recipe);

#endif
