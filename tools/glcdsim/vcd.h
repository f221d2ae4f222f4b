/* A trace of the panel's wires as a value change dump. */
#ifndef GLCDSIM_VCD_H
#define GLCDSIM_VCD_H

#include "wiring.h"

#include <stdio.h>

/* The pins of --trace take the numbers after the last wire. */
enum {
    VCD_MOST_PROBES = 32 - WIRE_COUNT
};

/* All zeros takes no trace. */
typedef struct vcd {
    FILE *spool; /* a long trace is too large for memory */
    const char *path;
    uint32_t wires, levels, known; /* a bit for each wire */
    uint64_t ns;
} vcd;

/* Each of the two prints one line if it returns false. */
bool vcd_open(vcd *self, const char *path, const wiring *wires, uint32_t traced,
              char *const probe_names[]);
bool vcd_save(vcd *self, uint64_t ns);
void vcd_close(vcd *self);

/* Gives `wires` their `levels`. A time in the past counts as the latest so far. */
void vcd_change(vcd *self, uint64_t ns, uint32_t wires, uint32_t levels);

static inline void vcd_set(vcd *self, uint64_t ns, wire which, bool high)
{
    vcd_change(self, ns, WIRE_BIT(which), high ? WIRE_BIT(which) : 0);
}

#endif
