/* Prints all 16 inputs. As printers do, it chooses the next one before it reads a result. */
#include "print.h"

static void choose(uint8_t input)
{
    ADMUX = (uint8_t)(1 << REFS0 | (input & 7));
    ADCSRB = input & 8 ? 1 << MUX5 : 0;
}

int main(void)
{
    open_output();
    choose(0);
    for (uint8_t input = 0; input < 16; input++) {
        ADCSRA = 1 << ADEN | 1 << ADSC | 7;
        loop_until_bit_is_clear(ADCSRA, ADSC);
        choose((uint8_t)(input + 1));
        printf(input == 0 ? "%u" : " %u", ADC);
    }
}
