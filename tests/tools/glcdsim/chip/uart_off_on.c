/* Switches the UART off, as Arduino's init() does. Then it prints by polling, and by interrupt. */
#include "print.h"

#ifdef USART0_UDRE_vect
#define USART_UDRE_vect USART0_UDRE_vect
#endif

static const char *volatile next = " steady";

ISR(USART_UDRE_vect)
{
    if (*next != '\0') {
        UDR0 = (uint8_t)*next++;
    } else {
        UCSR0B = 1 << TXEN0;
    }
}

int main(void)
{
    UCSR0B = 0;
    UBRR0L = 103;
    open_output();
    printf("ready");
    UCSR0B = 0; /* within a byte */
    _delay_ms(2);
    UCSR0B = 1 << UDRIE0;
    UCSR0B |= 1 << TXEN0;
    sei();
    while (*next != '\0') {
    }
}
