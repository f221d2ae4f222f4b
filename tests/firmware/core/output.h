/* Standard output for a program that runs on the host and on an AVR. */
#ifndef FIRMWARE_CORE_OUTPUT_H
#define FIRMWARE_CORE_OUTPUT_H

#include <stdint.h>
#include <stdio.h>

#ifdef __AVR__
#include <avr/io.h>

static inline int put_on_uart(char byte, FILE *stream)
{
    (void)stream;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
    return 0;
}
#endif

static inline void open_output(void)
{
#ifdef __AVR__
    /* NOLINTNEXTLINE(misc-non-copyable-objects): avr-libc lets the caller own it */
    static FILE uart = FDEV_SETUP_STREAM(put_on_uart, NULL, _FDEV_SETUP_WRITE);
    UCSR0B = 1 << TXEN0;
    stdout = &uart;
#endif
}

#endif
