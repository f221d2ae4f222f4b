/* A rule of the datasheet that the host broke, as a model reports it. */
#ifndef MODELS_FAULT_H
#define MODELS_FAULT_H

#include <models/panel.h>

/* Nanoseconds since power-on. */
typedef uint64_t glcd_time;

#define GLCD_US(count) ((glcd_time)(count)*1000U)
#define GLCD_MS(count) ((glcd_time)(count)*1000000U)

typedef enum glcd_fault_kind {
    GLCD_FAULT_E_HIGH,
    GLCD_FAULT_E_LOW,
    GLCD_FAULT_E_CYCLE,
    GLCD_FAULT_ADDRESS_SETUP, /* RS, RW and the selects are the address lines */
    GLCD_FAULT_ADDRESS_HOLD,
    GLCD_FAULT_ADDRESS_CHANGE, /* while E was high */
    GLCD_FAULT_DATA_SETUP,
    GLCD_FAULT_DATA_HOLD,
    GLCD_FAULT_READ_DELAY,
    GLCD_FAULT_RESET_PULSE,
    GLCD_FAULT_BUSY,       /* the access is dropped, unless the model is lenient */
    GLCD_FAULT_NOT_READY,  /* too soon after power-on or reset; likewise */
    GLCD_FAULT_IN_RESET,   /* the access is dropped */
    GLCD_FAULT_CONTENTION, /* host and panel both drive the data lines */
    GLCD_FAULT_SHARED_READ,
    GLCD_FAULT_UNKNOWN_COMMAND, /* `measured` is the command */
    GLCD_FAULT_BAD_ADDRESS,     /* `measured` is the address */
    GLCD_FAULT_I2C_CLOCK,       /* `measured` and `needed` are periods */
    GLCD_FAULT_SPI_CLOCK,       /* likewise */
    GLCD_FAULT_NO_RESET,        /* the access is dropped */
    GLCD_FAULT_SHARED_CLOCK,
    GLCD_FAULT_PUMP_WHILE_LIT,
    GLCD_FAULT_KINDS
} glcd_fault_kind;

typedef struct glcd_fault {
    glcd_fault_kind kind;
    uint64_t measured, needed; /* in ns; 0 where the rule is not about time */
    glcd_time time;
    bool is_taken; /* by a lenient model, where a strict one drops the access */
} glcd_fault;

typedef void glcd_fault_fn(void *context, const glcd_fault *fault);

/* One word for the kind, such as "e-high". */
const char *glcd_fault_name(glcd_fault_kind kind);

/* Puts a fault in words, without its time: "E high for 125 ns, needs 450". Returns `text`. */
const char *glcd_fault_describe(const glcd_fault *fault, char text[GLCD_MESSAGE_SIZE]);

#endif
