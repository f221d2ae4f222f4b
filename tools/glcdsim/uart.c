#include "uart.h"

#include <avr_uart.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

enum {
    PATIENCE_MS = 1000,
    FRAME_BITS = 10,
    URSEL = 0x80
};

static bool shares_ubrrh(const avr_uart_t *unit)
{
    return unit->ubrrh.reg != 0 && unit->ubrrh.reg == unit->r_ucsrc;
}

static void write_shared(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    uart *self = context;
    if (value & URSEL) {
        avr->data[address] = value;
    } else {
        self->shared_ubrrh = value & 0x0F;
    }
}

/* libsimavr looks at the rate only as UBRRL is written, and takes UCSRC for UBRRH. */
static void set_rates(const uart *self)
{
    avr_t *avr = self->chip->avr;
    for (avr_uart_t *unit = mcu_unit(self->chip, "uart", NULL); unit;
         unit = mcu_unit(self->chip, "uart", unit)) {
        unsigned high = shares_ubrrh(unit) ? self->shared_ubrrh : avr_regbit_get(avr, unit->ubrrh);
        uint64_t divider = (high << 8 | avr_regbit_get(avr, unit->ubrrl)) + 1;
        unit->cycles_per_byte = divider * (avr_regbit_get(avr, unit->u2x) ? 8 : 16) * FRAME_BITS;
    }
}

static void print_byte(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    uart *self = context;
    set_rates(self);
    putchar((uint8_t)value);
    self->has_printed = true;
    self->in_line = value != '\n';
}

/* libsimavr clears UDRE with TXEN, and for good. On the chip it only says that UDR is empty. */
static void after_control(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    avr_uart_t *unit = context;
    if (unit->tx_cnt == 0) {
        avr_raise_interrupt(unit->io.avr, &unit->udrc);
    }
}

void uart_attach(uart *self, mcu *chip, bool live)
{
    *self = (uart){.chip = chip, .patient = !live && !isatty(STDIN_FILENO)};
    for (avr_uart_t *unit = mcu_unit(chip, "uart", NULL); unit;
         unit = mcu_unit(chip, "uart", unit)) {
        unit->flags = 0; /* or it logs each line, and sleeps in real time when polled */
        avr_irq_register_notify(unit->io.irq + UART_IRQ_OUTPUT, print_byte, self);
        if (unit->udrc.vector) {
            unit->udrc.raise_sticky = true; /* entering the handler does not clear UDRE */
            avr_irq_register_notify(
                avr_iomem_getirq(chip->avr, unit->txen.reg, NULL, AVR_IOMEM_IRQ_ALL), after_control,
                unit);
        }
        if (shares_ubrrh(unit)) {
            mcu_take_write(chip, unit->r_ucsrc, write_shared, self);
        }
    }
}

static avr_uart_t *first_receiver(const mcu *chip)
{
    avr_uart_t *first = NULL;
    for (avr_uart_t *unit = mcu_unit(chip, "uart", NULL); unit;
         unit = mcu_unit(chip, "uart", unit)) {
        if (avr_regbit_get(chip->avr, unit->rxen) && (!first || unit->name < first->name)) {
            first = unit;
        }
    }
    return first;
}

static bool has_input(uart *self)
{
    /* Reading the terminal from the background would stop the process. */
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    if (foreground > 0 && foreground != getpgrp()) {
        return false;
    }
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    bool ready = poll(&input, 1, self->patient ? PATIENCE_MS : 0) > 0;
    self->patient = self->patient && ready;
    return ready;
}

void uart_feed(uart *self)
{
    avr_uart_t *unit = self->input_ended ? NULL : first_receiver(self->chip);
    if (!unit || unit->input.read != unit->input.write || !has_input(self)) {
        return;
    }
    uint8_t byte = 0;
    self->input_ended = read(STDIN_FILENO, &byte, 1) != 1;
    if (!self->input_ended) {
        set_rates(self);
        avr_raise_irq(unit->io.irq + UART_IRQ_INPUT, byte);
    }
}

void uart_end_line(uart *self)
{
    if (self->in_line) {
        putchar('\n');
        self->in_line = false;
    }
}
