/* Things that are to happen at a time, at a mark, or after a pulse on the bus. */
#ifndef GLCDSIM_SCHEDULE_H
#define GLCDSIM_SCHEDULE_H

#include "mcu.h"

typedef enum moment_kind {
    MOMENT_NS,
    MOMENT_MARK,
    MOMENT_PULSE
} moment_kind;

typedef struct moment {
    moment_kind kind;
    uint64_t value;
    uint64_t delay_ns;
    bool is_key; /* a time that moves with the script of --keys */
} moment;

typedef struct span {
    moment start, end;
    bool ends;
} span;

typedef struct appointment {
    moment when;
    mcu_hook_fn *call;
    void *context;
    const char *label;
    bool done;
} appointment;

typedef struct schedule {
    mcu *chip;
    appointment *list;
    size_t count;
    uint64_t next_ns, next_pulse;
    uint64_t *key_ns; /* the time of keyN, for N from 1 */
    size_t key_count;
    bool uses_marks;
} schedule;

void schedule_init(schedule *self, mcu *chip);
void schedule_free(schedule *self);

/* Each reads the whole text, or prints one line that starts with `option` and returns false. */
bool schedule_read_moment(const schedule *self, const char *option, const char *text, moment *when);
bool schedule_read_span(const schedule *self, const char *option, const char *text, span *during);

/* With a `label`, which is not copied, schedule_missed tells if the moment never came. */
void schedule_add(schedule *self, moment when, mcu_hook_fn *call, void *context, const char *label);

/* What waits for this mark or pulse becomes due, and the chip pauses after its instruction. */
void schedule_notice(schedule *self, moment_kind kind, uint64_t value);

/* The script of --keys starts this much later. */
void schedule_postpone_keys(schedule *self, uint64_t ns);

/* Calls what is due, in the order of adding. */
void schedule_run(schedule *self);

/* The label of the first thing that has not happened, from `*index` on; NULL after the last. */
const char *schedule_missed(const schedule *self, size_t *index);

#endif
