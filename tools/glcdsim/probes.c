#include "probes.h"

#include "scan.h"

#include <ctype.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

static bool is_word(const char *name)
{
    const char *end = name;
    while (isalnum((unsigned char)*end) || *end == '_' || *end == '-') {
        end++;
    }
    return end != name && *end == '\0';
}

static bool add_probe(void *context, const char *name, const char *value)
{
    probes *self = context;
    if (!is_word(name)) {
        return glcd_host_error("--trace: '%s' is not a name of letters, digits, - and _", name);
    }
    for (size_t i = 0; i < self->count; i++) {
        if (strcmp(self->names[i], name) == 0) {
            return glcd_host_error("--trace: '%s' is named twice", name);
        }
    }
    if (self->count == VCD_MOST_PROBES) {
        return glcd_host_error("--trace takes %d pins at most", VCD_MOST_PROBES);
    }
    if (!ports_find(self->io, "--trace", value, &self->pins[self->count])) {
        return false;
    }
    self->names[self->count++] = glcd_host_format("%s", name);
    return true;
}

bool probes_read(probes *self, ports *io, const char *list)
{
    self->io = io;
    return !list || scan_pairs("--trace", list, add_probe, self);
}

static void sample(void *context)
{
    const probes *self = context;
    for (size_t i = 0; i < self->count; i++) {
        vcd_set(self->trace, mcu_now(self->io->chip), (wire)(WIRE_COUNT + i),
                pin_is_high(self->pins[i]));
    }
}

void probes_attach(probes *self, vcd *trace)
{
    self->trace = trace;
    for (size_t i = 0; i < self->count; i++) {
        mcu_add_hook(&self->pins[i].port->on_change, sample, self);
    }
    sample(self);
}

void probes_free(probes *self)
{
    for (size_t i = 0; i < self->count; i++) {
        free(self->names[i]);
    }
}
