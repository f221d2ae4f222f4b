/* What the firmware did wrong: each kind once, with its first time and place, and a count. */
#ifndef GLCDSIM_FAULTS_H
#define GLCDSIM_FAULTS_H

#include "callers.h"

#include <models/fault.h>

/* The kinds that glcdsim finds itself. They go on from the models' glcd_fault_kind. */
enum {
    FAULT_SPI_PINS = GLCD_FAULT_KINDS,
    FAULT_SPI_MODE,
    FAULT_SPI_COLLISION,
    FAULT_SPI_SELECT,
    FAULT_XMEM_OFF,
    FAULT_CRASH,
    FAULT_RESTART,
    FAULT_NO_HANDLER,
    FAULT_STACK,
    FAULT_NOT_SET_UP,
    FAULT_NOT_ENDED,
    FAULT_MISSED_MOMENT,
    FAULT_KINDS
};

/* A bit for each kind. */
typedef uint64_t fault_kinds;
#define FAULT_BIT(kind) ((fault_kinds)1 << (kind))

/* Adds the kinds of a list with commas, or prints one line and returns false. */
bool faults_read_kinds(fault_kinds *kinds, const char *list);
void faults_print_kinds(void);

typedef struct faults {
    const callers *calls;
    /* These are reported, but do not fail the run: some kinds, and whatever comes now. */
    fault_kinds allowed;
    bool excusing;

    fault_kinds seen;
    struct fault *list;
    size_t count;
} faults;

/* A fault of the running instruction. */
__attribute__((format(printf, 3, 4))) void faults_add(faults *self, int kind, const char *format,
                                                      ...);

/* Counts a kind that is known already. The models' faults can come by the million. */
bool faults_repeat(faults *self, int kind);

/* A fault of the whole run, with no time or place. */
__attribute__((format(printf, 3, 4))) void faults_conclude(faults *self, int kind,
                                                           const char *format, ...);

/* The words of the newest kind, or NULL. */
const char *faults_latest(const faults *self);

/* Prints them on standard error, and frees them. Returns true if none fails the run. */
bool faults_report(faults *self);

#endif
