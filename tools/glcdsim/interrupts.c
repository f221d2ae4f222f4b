#include "interrupts.h"

#include <avr_timer.h>

/*
 * libsimavr leaves an interrupt in its queue when the flag is cleared. Firmware that polls a flag
 * with interrupts off would fill the queue, and an interrupt that finds it full never comes again.
 */
static void drop_withdrawn(avr_irq_t *irq, uint32_t is_pending, void *context)
{
    (void)irq;
    avr_t *avr = context;
    if (is_pending) {
        return;
    }
    avr_int_pending_t *queue = &avr->interrupts.pending;
    unsigned kept = queue->read;
    for (unsigned at = queue->read; at != queue->write; at = (at + 1) % avr_int_pending_fifo_size) {
        if (queue->buffer[at]->pending) {
            queue->buffer[kept] = queue->buffer[at];
            kept = (kept + 1) % avr_int_pending_fifo_size;
        }
    }
    queue->write = (uint16_t)kept;
    if (kept == queue->read && avr->interrupt_state > 0) {
        avr->interrupt_state = 0;
    }
}

/* A 1 clears its flag, and a 0 leaves it. libsimavr clears all the flags of the timer. */
static void write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    value &= mcu_written_bits(context);
    for (int i = 0; i < avr->interrupts.vector_count; i++) {
        avr_int_vector_t *vector = avr->interrupts.vector[i];
        if (vector->raised.reg == address && value >> vector->raised.bit & 1) {
            avr_clear_interrupt(avr, vector);
        }
    }
}

/* An interrupt whose flag was set while it was masked comes as soon as it is enabled. */
static void write_mask(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = value;
    for (int i = 0; i < avr->interrupts.vector_count; i++) {
        avr_int_vector_t *vector = avr->interrupts.vector[i];
        if (vector->enable.reg == address && avr_regbit_get(avr, vector->raised)) {
            avr_raise_interrupt(avr, vector);
        }
    }
}

void interrupts_attach(mcu *chip)
{
    avr_t *avr = chip->avr;
    for (int i = 0; i < avr->interrupts.vector_count; i++) {
        avr_irq_register_notify(avr->interrupts.vector[i]->irq + AVR_INT_IRQ_PENDING,
                                drop_withdrawn, avr);
    }
    for (avr_timer_t *timer = mcu_unit(chip, "timer", NULL); timer;
         timer = mcu_unit(chip, "timer", timer)) {
        if (timer->overflow.vector) {
            mcu_take_write(chip, timer->overflow.raised.reg, write_flags, chip);
            mcu_take_write(chip, timer->overflow.enable.reg, write_mask, chip);
        }
    }
}
