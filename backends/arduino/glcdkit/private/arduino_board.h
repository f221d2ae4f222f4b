/* Pins and waits by Arduino's own calls, which the portable buses are made of. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_BOARD_H
#define GLCDKIT_PRIVATE_ARDUINO_BOARD_H

#include <Arduino.h>
#include <glcdkit/base.h>

/* In place of a pin number, for a line that is not wired. -1 means the same. */
enum : uint8_t {
    GLCD_NOT_WIRED = 255
};

namespace glcd_private
{

/*
 * A base for objects that point into themselves. Before C++17, `Type x = Type(...)` needs a move
 * constructor, which the compiler then leaves out.
 */
struct stays_put {
    stays_put() = default;
    stays_put(stays_put &&) noexcept
        __attribute__((error("this object cannot be copied or moved: pass it by reference")));
};

typedef void (*pause_fn)();

/* Set by controls that no timer samples. */
inline pause_fn &on_pause()
{
    static pause_fn function;
    return function;
}

/* Between two transfers: an ESP8266 must tend its radio, and the buttons may need a look. */
inline void pause()
{
    if (on_pause()) {
        on_pause()();
    }
#ifdef ESP8266
    optimistic_yield(1000); /* yield() panics in a Ticker's callback */
#else
    yield();
#endif
}

/*
 * Some cores wait for ticks of a microsecond, and so up to one less than they are asked to. delay()
 * would hang with interrupts off, and delayMicroseconds() overflows past 16 ms on an AVR.
 */
inline void wait_us(void *, uint16_t microseconds)
{
    for (; microseconds > 1000; microseconds = (uint16_t)(microseconds - 1000)) {
        delayMicroseconds(1001);
        pause();
    }
    delayMicroseconds(microseconds + 1U);
    if (microseconds > UINT8_MAX) {
        pause();
    }
}

/* Keeps a microsecond between two changes of a pin. On an AVR, digitalWrite itself takes that. */
inline void settle()
{
#ifndef __AVR__
    delayMicroseconds(2);
#endif
}

inline void set_pin(uint8_t pin, bool high)
{
    if (pin != GLCD_NOT_WIRED) {
        digitalWrite(pin, high ? HIGH : LOW);
    }
}

inline void make_output(uint8_t pin, bool high)
{
    if (pin != GLCD_NOT_WIRED) {
        pinMode(pin, OUTPUT);
        set_pin(pin, high);
    }
}

inline void make_outputs(const uint8_t *pins, uint8_t count)
{
    for (; count > 0; count--) {
        make_output(*pins++, false);
    }
}

/* Bit n of `levels` goes to pin n, if that bit is set in `changed`. */
inline void set_pins(const uint8_t *pins, uint8_t levels, uint8_t changed)
{
    for (; changed != 0; changed >>= 1, levels >>= 1, pins++) {
        if (changed & 1) {
            set_pin(*pins, levels & 1);
        }
    }
}

inline void pulse_pin(uint8_t pin)
{
    settle();
    set_pin(pin, true);
    settle();
    set_pin(pin, false);
    settle();
}

/* A reset line, which several panels may share. */
class reset_line
{
  public:
    explicit reset_line(uint8_t number) : pin(number)
    {
    }

    /* Once a second bus has started on this pin, a pulse would undo the other panel's set-up. */
    void pulse()
    {
        if (pin == GLCD_NOT_WIRED) {
            return;
        }
        static reset_line *started;
        reset_line **last = &started;
        bool is_shared = false, is_listed = false;
        for (; *last; last = &(*last)->next) {
            is_listed = is_listed || *last == this;
            is_shared = is_shared || (*last != this && (*last)->pin == pin);
        }
        if (!is_listed) {
            *last = this;
        }
        if (!is_shared) {
            make_output(pin, false);
            wait_us(nullptr, 10);
            set_pin(pin, true);
            wait_us(nullptr, 10);
        }
    }

  private:
    reset_line *next = nullptr;
    uint8_t pin;
};

} // namespace glcd_private

#endif
