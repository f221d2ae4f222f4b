/*
 * Makes Arduino's EEPROM the glcd_eeprom of <glcdkit/settings.h>. Include it in your sketch.
 *
 * The ESP8266, ESP32 and RP2040 have no EEPROM. Their cores keep a copy in RAM, and each save ends
 * with EEPROM.commit(), which rewrites flash and holds the loop up while it does. Where that erases
 * the one sector that holds both copies, as on the ESP8266 and the RP2040, a cut of power within
 * the commit can lose both. The settings then have their defaults, and are never a mixture.
 */
#ifndef GLCDKIT_ARDUINO_EEPROM_H
#define GLCDKIT_ARDUINO_EEPROM_H

#include <Arduino.h>
#include <glcdkit/settings.h>

/* A classic AVR has its glcd_eeprom in the library, where a write goes on in the background. */
#ifndef EECR
#include <EEPROM.h>

namespace glcd_private_eeprom
{

/* Its result has one byte where the core's EEPROM has commit(). */
template <class Eeprom> auto has_commit(Eeprom *eeprom) -> decltype(eeprom->commit(), char());
long has_commit(...);

template <class Eeprom, bool is_buffered = sizeof(has_commit(static_cast<Eeprom *>(nullptr))) == 1>
struct calls {
    static bool open(void *context, uint16_t size)
    {
        return static_cast<Eeprom *>(context)->length() >= size;
    }

    static constexpr glcd_status (*commit)(void *) = nullptr;
};

template <class Eeprom> struct calls<Eeprom, true> {
    /* A sketch that has called begin() for more bytes keeps them. */
    static bool open(void *context, uint16_t size)
    {
        Eeprom *eeprom = static_cast<Eeprom *>(context);
        if (eeprom->length() < size) {
            eeprom->begin(size);
        }
        return eeprom->length() >= size;
    }

    static glcd_status commit(void *context)
    {
        return static_cast<Eeprom *>(context)->commit() ? GLCD_OK : GLCD_BUS_ERROR;
    }
};

inline uint8_t read(void *, uint16_t address)
{
    return EEPROM.read(address);
}

inline void write(void *, uint16_t address, uint8_t byte)
{
    EEPROM.write(address, byte);
}

} // namespace glcd_private_eeprom

/* It is weak so that several files may include this one. */
extern "C" __attribute__((weak))
const glcd_storage glcd_eeprom = {glcd_private_eeprom::read,
                                  glcd_private_eeprom::write,
                                  nullptr,
                                  glcd_private_eeprom::calls<decltype(EEPROM)>::commit,
                                  glcd_private_eeprom::calls<decltype(EEPROM)>::open,
                                  &EEPROM};
#endif

#endif
