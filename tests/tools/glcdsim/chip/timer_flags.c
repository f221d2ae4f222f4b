/* Prints a 1 for each rule of the interrupt flags that holds. */
#include "print.h"

#ifndef TIFR1
#define TIFR1 TIFR
#define TIMSK1 TIMSK
#endif

enum {
    BOTH = 1 << OCF1A | 1 << OCF1B
};

static volatile uint8_t handled;

ISR(TIMER1_COMPA_vect)
{
    handled++;
}

/* Sets both compare flags, and stops the timer. */
static void match_both(void)
{
    OCR1A = 10;
    OCR1B = 20;
    TCNT1 = 0;
    start_stopwatch();
    _delay_us(20);
    TCCR1B = 0;
}

static void print_handled(uint8_t wanted)
{
    sei();
    _delay_us(5);
    cli();
    printf("%d", handled == wanted);
    handled = 0;
}

int main(void)
{
    open_output();
    match_both();
    TIFR1 = 1 << OCF1B; /* clears that flag alone */
    printf("%d", (TIFR1 & BOTH) == 1 << OCF1A);

    TIMSK1 = 1 << OCIE1A; /* the flag has waited */
    print_handled(1);

    match_both();
    TIMSK1 = 0; /* a mask puts it off, and does not lose it */
    print_handled(0);
    TIMSK1 = 1 << OCIE1A;
    print_handled(1);

    for (uint8_t i = 0; i < 100; i++) { /* a flag that is cleared is forgotten */
        match_both();
        TIFR1 = BOTH;
    }
    print_handled(0);

    UCSR0B |= 1 << UDRIE0; /* another interrupt is due and withdrawn, again and again */
    printf("%100s", "");
    UCSR0B = 1 << TXEN0;
    match_both();
    print_handled(1);
}
