/* I2C by the TWI unit or on E4 (SDA) and E5; SPI by its unit or on E4 (MOSI) and E5. */
#include "probe.h"

#include <avr/interrupt.h>
#include <util/twi.h>

enum {
    BACKPACK = 0x27 << 1,
    OLED = 0x3C << 1,
    DATA_PIN = _BV(4),
    CLOCK_PIN = _BV(5),
    DC = 1, /* on port C */
    CS = 2,
    GO = _BV(TWINT) | _BV(TWEN)
};

/* The status, or that of no state if the step takes over 2 ms. */
static uint8_t twi_step(uint8_t control)
{
    TWCR = control;
    for (uint16_t left = 2000; left > 0 && !(TWCR & _BV(TWINT)); left--) {
        _delay_us(1);
    }
    return TW_STATUS;
}

static uint8_t twi_put(uint8_t byte)
{
    TWDR = byte;
    return twi_step(GO);
}

static void twi_stop(void)
{
    TWCR = GO | _BV(TWSTO);
    loop_until_bit_is_clear(TWCR, TWSTO);
}

static void twi_statuses(void)
{
    TWBR = 72;
    uint8_t status = twi_step(GO | _BV(TWSTA));
    print_hex(status);
    if (status != TW_START) {
        TWCR = 0;
        return;
    }
    print_hex(twi_put(BACKPACK));
    print_hex(twi_put(0x51));
    print_hex(twi_step(GO | _BV(TWSTA)));
    print_hex(twi_put(BACKPACK | TW_READ));
    print_hex(twi_step(GO));
    print_hex(TWDR);
    twi_stop();
    TWCR = 0;
}

static void backpack_cycle(bool is_data, uint8_t lines)
{
    uint8_t port = (uint8_t)((lines & 0xF0) | 0x08 | is_data);
    twi_step(GO | _BV(TWSTA));
    twi_put(BACKPACK);
    twi_put(port);
    twi_put(port | 0x04);
    twi_put(port);
    twi_stop();
}

ISR(TWI_vect)
{
    if (TW_STATUS == TW_START) {
        TWDR = OLED;
        TWCR = GO | _BV(TWIE);
    } else {
        print_hex(TW_STATUS);
        TWCR = GO | _BV(TWSTO);
    }
}

static void twi_by_interrupt(void)
{
    TWBR = 12;
    sei();
    TWCR = GO | _BV(TWSTA) | _BV(TWIE);
    _delay_ms(1);
    cli();
}

/* The same picture as on the KS0108. */
static void oled_fill(void (*send)(bool is_data, uint8_t byte))
{
    static const uint8_t set_up[] = {0x8D, 0x14, 0xA1, 0xC8, 0xAF};
    for (uint8_t i = 0; i < (uint8_t)sizeof set_up; i++) {
        send(false, set_up[i]);
    }
    for (uint8_t page = 0; page < 8; page++) {
        send(false, 0xB0 | page);
        for (uint8_t column = 0; column < 128; column++) {
            send(true, (uint8_t)(column + page));
        }
    }
}

static void oled_by_twi(bool is_data, uint8_t byte)
{
    twi_put(is_data ? 0xC0 : 0x80);
    twi_put(byte);
}

static void set_line(uint8_t line, bool high)
{
    DDRE = (uint8_t)(high ? DDRE & ~line : DDRE | line);
}

static bool soft_bit(bool high)
{
    set_line(DATA_PIN, high);
    _delay_us(1);
    set_line(CLOCK_PIN, true);
    _delay_us(1);
    bool level = PINE & DATA_PIN;
    set_line(CLOCK_PIN, false);
    return level;
}

static uint8_t soft_byte(uint8_t byte)
{
    for (uint8_t i = 0; i < 8; i++) {
        byte = (uint8_t)(byte << 1 | soft_bit(byte & 0x80));
    }
    return byte;
}

/* 0 if the address was acknowledged. */
static bool soft_start(uint8_t address)
{
    set_line(CLOCK_PIN, true);
    set_line(DATA_PIN, false);
    set_line(CLOCK_PIN, false);
    soft_byte(address);
    return soft_bit(true);
}

static void oled_by_soft_i2c(bool is_data, uint8_t byte)
{
    soft_byte(is_data ? 0xC0 : 0x80);
    soft_bit(true);
    soft_byte(byte);
    soft_bit(true);
}

static void soft_write_and_read(void)
{
    print_hex(soft_start(BACKPACK));
    soft_byte(0x51);
    soft_bit(true);
    soft_start(BACKPACK | TW_READ);
    print_hex(soft_byte(0xFF));
    soft_bit(true);
}

/* Prints how many pulses on the TWI unit's SCL it takes to free SDA, up to 12. */
static void clock_bus_free(void)
{
    uint8_t pulses = 0;
    for (; pulses < 12 && !(PIND & _BV(1)); pulses++) {
        DDRD = _BV(0);
        _delay_us(5);
        DDRD = 0;
        _delay_us(5);
    }
    print_hex(pulses);
}

static void oled_by_spi(bool is_data, uint8_t byte)
{
    PORTC = is_data;
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
}

static void oled_by_soft_spi(bool is_data, uint8_t byte)
{
    PORTC = is_data;
    for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
        PORTE = byte & bit ? DATA_PIN : 0;
        PORTE |= CLOCK_PIN;
    }
    PORTC |= CS;
}

static void start_spi(void)
{
    DDRC = DC | CS;
    DDRB = 0x07;
    SPCR = _BV(SPE) | _BV(MSTR);
    SPSR = _BV(SPI2X);
}

void run_serial_case(char letter)
{
    switch (letter) {
    case 't':
        twi_statuses();
        break;
    case 'p':
    case 'P':
        TWBR = letter == 'p' ? 72 : 12;
        hd44780_show(backpack_cycle, true, "backpack");
        break;
    case 'i':
        twi_by_interrupt();
        break;
    case 'o':
        TWBR = 12;
        twi_step(GO | _BV(TWSTA));
        twi_put(OLED);
        oled_fill(oled_by_twi);
        twi_stop();
        break;
    case 'O':
        soft_start(OLED);
        oled_fill(oled_by_soft_i2c);
        break;
    case 'T':
        soft_write_and_read();
        break;
    case 'f':
        clock_bus_free();
        break;
    case 's':
        start_spi();
        oled_fill(oled_by_spi);
        break;
    case 'v': /* after 's': the charge pump goes off */
        oled_by_spi(false, 0x8D);
        oled_by_spi(false, 0x10);
        break;
    case 'S':
        DDRC = DC | CS;
        DDRE = DATA_PIN | CLOCK_PIN;
        oled_fill(oled_by_soft_spi);
        break;
    case 'C':
        SPDR = 0;
        PORTC |= CS;
        break;
    case 'c':
        SPDR = 0;
        SPDR = 0;
        break;
    default:
        break;
    }
}
