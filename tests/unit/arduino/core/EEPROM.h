#ifndef TEST_EEPROM_H
#define TEST_EEPROM_H

#include <stdint.h>
#include <string.h>

/* As on an ESP or an RP2040: a copy in RAM, which begin() fills and commit() writes back. */
class TestEeprom
{
  public:
    void begin(size_t wanted)
    {
        size = static_cast<uint16_t>(wanted < sizeof ram ? wanted : sizeof ram);
        memcpy(ram, flash, size);
    }

    uint16_t length() const
    {
        return size;
    }

    uint8_t read(int address) const
    {
        return address < size ? ram[address] : 0;
    }

    void write(int address, uint8_t byte)
    {
        ram[address] = byte;
    }

    bool commit()
    {
        memcpy(flash, ram, works ? size : 0);
        return works;
    }

    /* For the tests. */
    uint8_t ram[4096] = {}, flash[4096] = {};
    uint16_t size = 0;
    bool works = true;
};

extern TestEeprom EEPROM;

#endif
