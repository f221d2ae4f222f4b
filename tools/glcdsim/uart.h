/* Joins the chip's UARTs to standard output and standard input. */
#ifndef GLCDSIM_UART_H
#define GLCDSIM_UART_H

#include "mcu.h"

typedef struct uart {
    mcu *chip;
    bool patient; /* input is worth waiting for, so that a pipe gives the same run each time */
    bool input_ended;
    bool in_line, has_printed;
    uint8_t shared_ubrrh; /* on chips where it has the address of UCSRC */
} uart;

void uart_attach(uart *self, mcu *chip, bool live);

/* Hands waiting input to the first UART whose receiver is on. Until one is, none is read. */
void uart_feed(uart *self);

/* Ends a line that the firmware left open, before glcdsim's own output. */
void uart_end_line(uart *self);

#endif
