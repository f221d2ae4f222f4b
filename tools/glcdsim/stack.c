#include "stack.h"

enum {
    LOW = 1,
    HIGH = 2
};

static uint16_t pointer(const stack *self)
{
    const uint8_t *data = self->chip->avr->data;
    return (uint16_t)(data[R_SPL] | data[R_SPH] << 8);
}

static stack_depth depth_now(const stack *self)
{
    uint16_t at = pointer(self);
    uint16_t top = self->chip->ram_end;
    return (stack_depth){at < top ? (uint16_t)(top - at) : 0, self->chip->avr->pc};
}

static void measure(stack *self)
{
    stack_depth now = depth_now(self);
    self->last_user = now.address;
    if (now.bytes > self->recent.bytes) {
        self->recent = now;
    }
    if (now.bytes <= self->deepest.bytes) {
        return;
    }
    self->deepest = now;
    unsigned room = self->chip->ram_end + 1U - self->static_end;
    if (now.bytes > room && !self->overflowed) {
        self->overflowed = true;
        faults_add(self->log, FAULT_STACK,
                   "the stack ran into %s: it needs %u bytes or more, and has %u",
                   self->static_bytes ? "static data" : "the registers", now.bytes, room);
    }
}

/* Start-up code that runs again without a reset has been jumped to. */
static void notice_restart(stack *self)
{
    const avr_t *avr = self->chip->avr;
    if (!self->used) {
        self->initialiser = avr->pc;
    } else if (avr->pc == self->initialiser && avr->interrupts.running_ptr > 0) {
        const avr_int_vector_t *running = avr->interrupts.running[avr->interrupts.running_ptr - 1];
        faults_add(self->log, FAULT_NO_HANDLER,
                   "the MCU crashed and started again: interrupt %u has no handler",
                   running->vector);
        self->chip->avr->interrupts.running_ptr = 0;
    } else if (avr->pc == self->initialiser) {
        faults_add(self->log, FAULT_RESTART,
                   "the MCU crashed and started again: it jumped to address 0");
    }
}

static bool is_out_to(uint16_t opcode, uint16_t address)
{
    unsigned port = (opcode >> 5 & 0x30U) | (opcode & 0x0FU);
    return (opcode & 0xF800) == 0xB800 && port == AVR_DATA_TO_IO((unsigned)address);
}

/*
 * Between a prologue's two writes the pointer can be 255 bytes off, so it counts only when both
 * halves are written. For a push or a call, libsimavr writes the low half, then the high one.
 */
static void write_half(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    stack *self = context;
    avr->data[address] = value;
    bool is_set = is_out_to(mcu_opcode(self->chip), address);
    if (is_set) {
        self->halves_written |= address == R_SPL ? LOW : HIGH;
        if (self->halves_written != (LOW | HIGH) && self->chip->ram_end > 0xFF) {
            return;
        }
        notice_restart(self);
    } else if (address == R_SPL) {
        return;
    }
    self->halves_written = 0;
    self->used = true;
    measure(self);
    callers_follow(&self->calls, pointer(self), is_set);
}

static void forget_start(void *context)
{
    stack *self = context;
    self->used = false;
    self->initialiser = 0;
    self->halves_written = 0;
    callers_follow(&self->calls, self->chip->ram_end, true);
}

void stack_attach(stack *self, mcu *chip, faults *log)
{
    *self = (stack){.chip = chip, .log = log, .static_end = chip->ram_start};
    self->calls = (callers){.chip = chip, .pointer = chip->ram_end};
    log->calls = &self->calls;
    for (size_t i = 0; i < chip->firmware->static_count; i++) {
        image_range range = chip->firmware->static_data[i];
        if (range.start > chip->ram_end) {
            continue; /* external memory */
        }
        uint16_t end = (uint16_t)(range.end > chip->ram_end ? chip->ram_end + 1U : range.end);
        self->static_bytes = (uint16_t)(self->static_bytes + range.end - range.start);
        self->static_end = end > self->static_end ? end : self->static_end;
    }
    mcu_take_write(chip, R_SPL, write_half, self);
    mcu_take_write(chip, R_SPH, write_half, self);
    mcu_add_hook(&chip->on_reset, forget_start, self);
}

stack_depth stack_take_recent(stack *self)
{
    stack_depth recent = self->recent;
    self->recent = depth_now(self);
    return recent;
}
