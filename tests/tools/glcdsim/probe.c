#include "probe.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <bench/mark.h>

void print(char letter)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)letter;
}

void print_hex(uint8_t byte)
{
    static const char digits[] = "0123456789ABCDEF";
    print(digits[byte >> 4]);
    print(digits[byte & 0x0F]);
    print(' ');
}

static char receive(void)
{
    loop_until_bit_is_set(UCSR0A, RXC0);
    return (char)UDR0;
}

/* 100 cycles with its return. */
static NAMED void hundred_cycles(void)
{
    __asm__ volatile(".rept 96\n nop\n .endr");
}

static NAMED void large_frame(void)
{
    volatile uint8_t frame[600];
    frame[0] = 1;
    (void)frame[0];
}

static void marked_scenes(void)
{
    mark_start(7);
    hundred_cycles();
    hundred_cycles();
    hundred_cycles();
    mark_end();
    mark_start(9);
    large_frame();
    mark_end();
}

static NAMED void huge_frame(void)
{
    volatile uint8_t frame[4090];
    frame[4089] = 1;
    (void)frame[4089];
}

static NAMED void wild_write(void)
{
    *(volatile uint8_t *)0x4000 = 1;
}

/* Prints the pins that are low at each change, for good. */
static void watch_pins(const volatile uint8_t *pins, uint8_t mask)
{
    for (uint8_t before = 0;; _delay_ms(1)) {
        uint8_t pressed = (uint8_t)(~*pins & mask);
        if (pressed != before) {
            print_hex(pressed);
        }
        before = pressed;
    }
}

ISR(INT2_vect)
{
    print('!');
}

static void sleep_until_pressed(void)
{
    EICRA = _BV(ISC21);
    EIMSK = _BV(INT2);
    sei();
    sleep_mode();
    cli();
}

static void read_adc(void)
{
    ADMUX = _BV(REFS0) | _BV(ADLAR) | 3;
    ADCSRA = _BV(ADEN) | _BV(ADSC) | 7;
    loop_until_bit_is_clear(ADCSRA, ADSC);
    print_hex((uint8_t)(ADC >> 8));
}

static void dim_by_timer(uint8_t mode)
{
    DDRB |= _BV(7);
    OCR2 = 64;
    TCCR2 = mode | _BV(COM21) | _BV(CS21);
}

static void dim_by_software(void)
{
    DDRB |= _BV(7);
    for (;;) {
        PORTB |= _BV(7);
        _delay_us(200);
        PORTB &= (uint8_t)~_BV(7);
        _delay_us(800);
    }
}

static void run_chip_case(char letter)
{
    switch (letter) {
    case 'm':
        marked_scenes();
        break;
    case 'M':
        mark_done();
        break;
    case 'w':
        _delay_ms(10);
        break;
    case 'b':
        PORTD = 0xFC;
        watch_pins(&PIND, 0xFC);
        break;
    case 'B':
        watch_pins(&PINE, 0x30);
        break;
    case 'z':
        sleep_until_pressed();
        break;
    case 'a':
        read_adc();
        break;
    case 'l':
        dim_by_timer(_BV(WGM21) | _BV(WGM20));
        break;
    case 'j':
        dim_by_timer(_BV(WGM20));
        break;
    case 'L':
        dim_by_software();
        break;
    case 'g':
        PINB = 0xFF;
        print_hex(PORTB);
        break;
    case 'H':
        huge_frame();
        break;
    case 'W':
        wild_write();
        break;
    case 'J':
        __asm__ volatile("jmp 0");
        break;
    case 'F':
        __asm__ volatile("jmp 0x10000");
        break;
    case 'I':
        TCCR0 = 1;
        TIMSK = _BV(TOIE0);
        sei();
        _delay_us(100);
        break;
    case 'D':
        wdt_enable(WDTO_15MS);
        _delay_ms(100);
        break;
    default:
        break;
    }
}

int main(void)
{
    MCUCSR = 0;
    wdt_disable();
    TIMSK = 0;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
    for (char letter; (letter = receive()) != '.';) {
        if (letter == '\'') {
            print(receive());
        } else {
            run_chip_case(letter);
            run_parallel_case(letter);
            run_serial_case(letter);
        }
    }
    return 0;
}
