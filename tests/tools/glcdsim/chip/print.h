/* printf on the first UART, and a stopwatch. These programs use nothing of glcdkit. */
#ifndef CHIP_PRINT_H
#define CHIP_PRINT_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <firmware/core/output.h>
#include <util/delay.h>

/* Timer 1 then counts half microseconds. */
static inline void start_stopwatch(void)
{
    TCCR1B = 1 << CS11;
}

#endif
