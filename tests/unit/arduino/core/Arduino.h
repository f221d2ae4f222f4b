/* As much of Arduino's API as the library may use, for a board that is not an AVR. */
#ifndef TEST_ARDUINO_H
#define TEST_ARDUINO_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* The newer cores take enums here, and not numbers. */
enum PinStatus {
    LOW,
    HIGH,
    CHANGE
};

enum PinMode {
    INPUT,
    OUTPUT,
    INPUT_PULLUP
};

/* Some boards have no other analogue pin, and no LED_BUILTIN. */
enum {
    A0 = 31
};

/* The two I2C units of an ATmega328PB. */
extern struct twi_unit {
    volatile uint8_t rate, control;
} twi_units[2];

#ifdef TEST_TWO_UNITS
#define F_CPU 16000000UL
#define TWEN 2
#define TWBR twi_units[0].rate
#define TWCR twi_units[0].control
#define TWBR1 twi_units[1].rate
#define TWCR1 twi_units[1].control
#endif

void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
int analogRead(uint8_t pin);
void analogWrite(uint8_t pin, int level);
long map(long value, long from_low, long from_high, long to_low, long to_high);
unsigned long millis();
void delay(unsigned long ms);
void delayMicroseconds(unsigned microseconds);
void yield();
void optimistic_yield(uint32_t microseconds);
int digitalPinToPinName(uint8_t pin);
int digitalPinToInterrupt(uint8_t pin);
void attachInterrupt(int interrupt, void (*handler)(), PinStatus change);
void noInterrupts();
void interrupts();

#define PROGMEM

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

class String
{
  public:
    explicit String(const char *text) : bytes(text)
    {
    }

    const char *c_str() const
    {
        return bytes;
    }

  private:
    const char *bytes;
};

class Print
{
  public:
    virtual size_t write(uint8_t byte) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count);
    size_t write(const char *text);

    size_t print(const __FlashStringHelper *text);
    size_t print(const String &text);
    size_t print(const char *text);
    size_t print(char c);
    size_t print(int number);
    size_t print(long number);
    size_t print(unsigned long number);
    size_t print(double number, int decimals = 2);

    template <class Value> size_t println(const Value &value)
    {
        size_t count = print(value);
        return count + write("\r\n");
    }

    int getWriteError() const
    {
        return error;
    }

  protected:
    void setWriteError(int code)
    {
        error = code;
    }

  private:
    int error = 0;
};

#endif
