#ifndef TEST_WIRE_H
#define TEST_WIRE_H

#include <Arduino.h>

class TestI2c
{
  public:
    void begin();
    void setClock(uint32_t hertz);
    void beginTransmission(uint8_t address);
    size_t write(uint8_t byte)
    {
        return write(&byte, 1);
    }
    size_t write(const uint8_t *bytes, size_t count);
    uint8_t endTransmission();

    /* For the tests. */
    bool is_begun = false, has_panel = true, is_stuck = false;
    uint32_t clock = 100000, timeout_us = 0;
    unsigned clock_changes = 0, transfers = 0;

    /* The habits of real cores. */
    size_t room = 31;            /* ATTinyCore's */
    uint8_t no_answer = 2;       /* 3 on a Nano Every, and 1 on mbed */
    bool has_two_clocks = false; /* a Nano Every's: 100 and 400 kHz */

  private:
    uint8_t target = 0;
    uint8_t buffer[256] = {};
    size_t length = 0;
};

/* Cores differ in what else their Wire has, and in the name of its class. */
class TwoWire : public TestI2c
{
  public:
    void setWireTimeout(uint32_t microseconds, bool)
    {
        timeout_us = microseconds;
    }
};

#ifdef TEST_TWO_UNITS
typedef TwoWire SecondWire;
#else
class SecondWire : public TestI2c
{
  public:
    uint32_t getClock()
    {
        return clock;
    }
};
#endif

extern TwoWire Wire;
extern SecondWire Wire1;

#endif
