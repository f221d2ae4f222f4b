/* The simulated chip: libsimavr's core, its clock, and how a run stops. */
#ifndef GLCDSIM_MCU_H
#define GLCDSIM_MCU_H

#include "image.h"

#include <sim_avr.h>

#define NS_PER_US UINT64_C(1000)
#define NS_PER_MS UINT64_C(1000000)
#define NS_PER_S UINT64_C(1000000000)
#define NEVER UINT64_MAX

enum {
    MCU_MILLIVOLTS = 5000 /* the supply, and AREF */
};

typedef void mcu_hook_fn(void *context);

typedef struct mcu_hooks {
    struct {
        mcu_hook_fn *call;
        void *context;
    } list[8];
    size_t count;
} mcu_hooks;

typedef struct mcu {
    avr_io_t unit; /* first, so that libsimavr's reset call leads back here */
    avr_t *avr;
    const char *name;
    const image *firmware;
    uint32_t hz;
    uint16_t ram_start, ram_end;

    bool ended;      /* it spins or sleeps with interrupts off: only a reset changes that */
    char crash[128]; /* empty, or why it cannot go on */
    uint32_t crash_address;
    bool paused, was_awake;
    uint64_t until;
    uint64_t boot_ns; /* it runs nothing before this time */

    mcu_hooks on_reset;
    mcu_hooks on_sleep;                /* as it falls asleep */
    mcu_hooks before_step, after_step; /* around each instruction, which is slower */
} mcu;

/* Loads the firmware into the one chip of the process, or prints one line and returns false. */
bool mcu_open(mcu *self, const char *name, uint32_t hz, const image *firmware);
void mcu_close(mcu *self);
bool mcu_is_known(const char *name);
void mcu_print_names(void);

/* Runs to a time, or until the firmware ends, crashes or is paused. Time passes after its end. */
void mcu_run_until(mcu *self, uint64_t ns);
void mcu_pause(mcu *self);
void mcu_reset(mcu *self);

uint64_t mcu_ns(const mcu *self, uint64_t cycle);
uint64_t mcu_now(const mcu *self);

/* For register handlers: the running instruction, and the cycle at which its access is over. */
static inline uint16_t mcu_opcode(const mcu *self)
{
    const uint8_t *code = self->avr->flash + (self->avr->pc & 0xFFFFFF);
    return (uint16_t)(code[0] | code[1] << 8);
}

uint64_t mcu_access_end(const mcu *self);

/* The bits that it writes. libsimavr makes sbi and cbi write the whole register. */
uint8_t mcu_written_bits(const mcu *self);

/* "in main (0x1a4)", or "at 0x1a4". Free it. */
char *mcu_place(const mcu *self, uint32_t address);

/* The next of libsimavr's units of a kind, such as "twi", from the first if `after` is NULL. */
void *mcu_unit(const mcu *self, const char *kind, const void *after);

/* Replaces libsimavr's handlers. A write handler stores the value itself. */
void mcu_take_write(mcu *self, uint16_t address, avr_io_write_t write, void *context);
void mcu_take_read(mcu *self, uint16_t address, avr_io_read_t read, void *context);

/* A hook that is there already is not added again. */
void mcu_add_hook(mcu_hooks *hooks, mcu_hook_fn *call, void *context);

static inline void mcu_call_hooks(const mcu_hooks *hooks)
{
    for (size_t i = 0; i < hooks->count; i++) {
        hooks->list[i].call(hooks->list[i].context);
    }
}

#endif
