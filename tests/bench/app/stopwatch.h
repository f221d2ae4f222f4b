/*
 * Times the calls of glcd_app_run in a program that includes this first. On the UART it prints, in
 * microseconds, "pass N" for each call that is the longest so far, and "click N" for the time from
 * the call that takes a button until the frame has been sent. It takes timer 1.
 */
#ifndef BENCH_STOPWATCH_H
#define BENCH_STOPWATCH_H

#include <avr/io.h>
#include <glcdkit.h>
#include <stdlib.h>

#define STOPWATCH_PRESCALER 256UL /* so that it counts to a second at 16 MHz */

static inline void stopwatch_print(const char *text)
{
    for (; *text != '\0'; text++) {
        UDR0 = (uint8_t)*text;
        loop_until_bit_is_set(UCSR0A, UDRE0);
    }
}

static inline void stopwatch_report(const char *name, uint16_t ticks)
{
    char digits[sizeof "4294967295"];
    UCSR0B = _BV(TXEN0);
    stopwatch_print(name);
    stopwatch_print(ultoa(ticks * (STOPWATCH_PRESCALER / (F_CPU / 1000000)), digits, 10));
    stopwatch_print("\n");
}

static inline glcd_status stopwatch_app_run(glcd_app *timed, glcd_event event)
{
    static uint16_t longest, reported, clicked_at;
    static bool is_answering;
    if (TCCR1B != _BV(CS12)) {
        TCCR1A = 0;
        TCCR1B = _BV(CS12);
    }

    uint16_t start = TCNT1;
    glcd_status status = glcd_app_run(timed, event);
    uint16_t end = TCNT1;

    if ((uint16_t)(end - start) > longest) {
        longest = (uint16_t)(end - start);
    }
    if (event.button != GLCD_BUTTON_NONE) {
        clicked_at = start;
        is_answering = true;
    }
    /* Printing takes time, so it waits for the end of the frame. */
    if (status != GLCD_MORE && is_answering) {
        stopwatch_report("click ", (uint16_t)(end - clicked_at));
        is_answering = false;
    }
    if (status != GLCD_MORE && reported != longest) {
        stopwatch_report("pass ", longest);
        reported = longest;
    }
    return status;
}

#define glcd_app_run stopwatch_app_run

#endif
