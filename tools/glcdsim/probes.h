/* The pins of --trace, such as a beeper's, which go into the trace beside the panel's lines. */
#ifndef GLCDSIM_PROBES_H
#define GLCDSIM_PROBES_H

#include "vcd.h"

typedef struct probes {
    ports *io;
    vcd *trace;
    pin pins[VCD_MOST_PROBES];
    char *names[VCD_MOST_PROBES + 1]; /* ended by NULL */
    size_t count;
} probes;

/* `list` may be NULL. Prints one line if it returns false. */
bool probes_read(probes *self, ports *io, const char *list);

/* Once the trace is open. */
void probes_attach(probes *self, vcd *trace);
void probes_free(probes *self);

#endif
