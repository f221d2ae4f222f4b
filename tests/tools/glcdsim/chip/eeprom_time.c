/* Prints how long writes to the EEPROM take, in tenths of a millisecond, and what they leave. */
#include "print.h"

#include <avr/eeprom.h>

static volatile uint8_t handled;

ISR(EE_READY_vect)
{
    if (++handled == 3) {
        EECR = 0;
    }
}

#ifndef EEPE
#define EEPE EEWE
#define EEMPE EEMWE
#endif

static void write_in_mode(uint8_t mode, uint8_t byte)
{
    EEAR = 2;
    EEDR = byte;
    EECR = mode;
    uint16_t before = TCNT1;
    EECR |= 1 << EEMPE;
    EECR |= 1 << EEPE;
    eeprom_busy_wait();
    uint16_t taken = TCNT1 - before;
    printf("%u:%02X ", taken / 200, eeprom_read_byte((const uint8_t *)2));
}

int main(void)
{
    open_output();
    start_stopwatch();
    write_in_mode(0, 0x3C);
#ifdef EEPM0
    write_in_mode(1 << EEPM1, 0x0F);
    write_in_mode(1 << EEPM0, 0x00);
#endif

    EEDR = 0;
    EECR = 1 << EEMPE;
    _delay_us(1);
    EECR |= 1 << EEPE; /* too late */
    printf("%s ", eeprom_is_ready() ? "ignored" : "written");

    eeprom_write_byte((uint8_t *)0, 'A');
    EECR |= 1 << EERIE;
    sei();
    _delay_ms(3);
    uint8_t early = handled;
    _delay_ms(6);
    printf("%u %u\n", early, handled);
    eeprom_write_byte((uint8_t *)1, 'B'); /* it is still under way as main returns */
}
