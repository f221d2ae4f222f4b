/* Watches the stack pointer: for its depth, for a clash with static data, and for a restart. */
#ifndef GLCDSIM_STACK_H
#define GLCDSIM_STACK_H

#include "faults.h"

typedef struct stack_depth {
    uint16_t bytes;
    uint32_t address; /* of the instruction that reached it */
} stack_depth;

typedef struct stack {
    mcu *chip;
    faults *log;
    callers calls;
    uint16_t static_bytes, static_end;
    stack_depth deepest;
    stack_depth recent;   /* the deepest since stack_take_recent */
    uint32_t last_user;   /* the instruction that moved it last */
    uint32_t initialiser; /* the instruction that set it after reset, or 0 */
    bool used;
    bool overflowed;
    uint8_t halves_written;
} stack;

/* From now on, the faults of `log` name their callers. */
void stack_attach(stack *self, mcu *chip, faults *log);
stack_depth stack_take_recent(stack *self);

#endif
