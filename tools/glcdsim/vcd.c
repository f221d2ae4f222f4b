#include "vcd.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <inttypes.h>
#include <string.h>
#include <sys/mman.h>

bool vcd_open(vcd *self, const char *path, const wiring *wires, uint32_t traced,
              char *const probe_names[])
{
    if (!glcd_host_claim_output(path) || !glcd_host_check_output_name(path, NULL, "it is a VCD")) {
        return false;
    }
    *self = (vcd){.spool = tmpfile(), .path = path, .wires = traced};
    if (!self->spool) {
        return glcd_host_error("%s: no temporary file for the trace: %s", path, strerror(errno));
    }
    fputs("$version glcdsim $end\n$timescale 1ns $end\n$scope module panel $end\n", self->spool);
    for (wire which = 0; which < WIRE_COUNT; which++) {
        if (traced & WIRE_BIT(which)) {
            fprintf(self->spool, "$var wire 1 %c %s $end\n", 'A' + (int)which,
                    wiring_name(wires, which));
        }
    }
    if (probe_names[0]) {
        fputs("$upscope $end\n$scope module pins $end\n", self->spool);
    }
    for (int i = 0; probe_names[i]; i++) {
        fprintf(self->spool, "$var wire 1 %c %s $end\n", 'A' + WIRE_COUNT + i, probe_names[i]);
        self->wires |= WIRE_BIT(WIRE_COUNT + i);
    }
    fputs("$upscope $end\n$enddefinitions $end\n#0\n", self->spool);
    return true;
}

static void advance(vcd *self, uint64_t ns)
{
    if (ns > self->ns) {
        self->ns = ns;
        fprintf(self->spool, "#%" PRIu64 "\n", ns);
    }
}

void vcd_change(vcd *self, uint64_t ns, uint32_t wires, uint32_t levels)
{
    uint32_t changed = wires & self->wires & ((levels ^ self->levels) | ~self->known);
    if (changed == 0) {
        return;
    }
    advance(self, ns);
    self->known |= changed;
    self->levels = (self->levels & ~changed) | (levels & changed);
    for (; changed != 0; changed &= changed - 1) {
        int which = __builtin_ctz(changed);
        fprintf(self->spool, "%u%c\n", levels >> which & 1U, 'A' + which);
    }
}

bool vcd_save(vcd *self, uint64_t ns)
{
    if (!self->spool) {
        return true;
    }
    advance(self, ns);
    bool whole = fflush(self->spool) == 0 && !ferror(self->spool);
    size_t size = (size_t)ftello(self->spool);
    void *text =
        whole ? mmap(NULL, size, PROT_READ, MAP_PRIVATE, fileno(self->spool), 0) : MAP_FAILED;
    if (text == MAP_FAILED) {
        return glcd_host_error("%s: cannot keep the trace: %s", self->path, strerror(errno));
    }
    bool saved = glcd_host_write_file(self->path, text, size);
    munmap(text, size);
    return saved;
}

void vcd_close(vcd *self)
{
    if (self->spool) {
        fclose(self->spool);
    }
}
