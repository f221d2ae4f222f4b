#ifndef TEST_SPI_H
#define TEST_SPI_H

#include <Arduino.h>

enum BitOrder {
    LSBFIRST,
    MSBFIRST
};

enum SPIMode {
    SPI_MODE0,
    SPI_MODE3 = 3
};

struct SPISettings {
    SPISettings(unsigned long hertz, BitOrder bit_order, SPIMode spi_mode)
        : clock(hertz), order(bit_order), mode(spi_mode)
    {
    }

    unsigned long clock;
    BitOrder order;
    SPIMode mode;
};

class SPIClass
{
  public:
    void begin();
    void beginTransaction(SPISettings settings);
    uint8_t transfer(uint8_t byte);
    void endTransaction();

    /* For the tests. */
    bool is_begun = false;
    unsigned long clock = 0; /* 0 outside a transaction */
};

extern SPIClass SPI, SPI1;

#endif
