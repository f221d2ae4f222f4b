/* The workings of <glcdkit/arduino_pins.h>. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_PINS_H
#define GLCDKIT_PRIVATE_ARDUINO_PINS_H

#include <glcdkit/private/arduino_maps.h>
#include <stdint.h>

#if defined(ARDUINO_AVR_UNO) || defined(ARDUINO_AVR_NANO) || defined(ARDUINO_AVR_PRO) ||           \
    defined(ARDUINO_AVR_MINI) || defined(ARDUINO_AVR_DUEMILANOVE) || defined(ARDUINO_AVR_NG) ||    \
    defined(ARDUINO_AVR_FIO) || defined(ARDUINO_AVR_LILYPAD)
#define GLCD_PRIVATE_ARDUINO_MAP GLCD_PRIVATE_UNO_MAP
#elif defined(ARDUINO_AVR_MEGA2560) || defined(ARDUINO_AVR_MEGA) || defined(ARDUINO_AVR_ADK)
#define GLCD_PRIVATE_ARDUINO_MAP GLCD_PRIVATE_MEGA_MAP
#elif defined(ARDUINO_AVR_LEONARDO) || defined(ARDUINO_AVR_MICRO) || defined(ARDUINO_AVR_YUN)
#define GLCD_PRIVATE_ARDUINO_MAP GLCD_PRIVATE_LEONARDO_MAP
#else
#define GLCD_PRIVATE_ARDUINO_MAP ""
#endif

/* There is no port I. */
constexpr uint8_t glcd_private_arduino_code(const char *name)
{
    return (uint8_t)((name[0] - 'A' + (name[0] < 'I')) * 8 + name[1] - '0');
}

template <int number> struct glcd_private_arduino {
    static constexpr int count = sizeof GLCD_PRIVATE_ARDUINO_MAP / 2;
    static constexpr bool exists = number >= 0 && number < count;
    static_assert(count > 0 || exists, "glcdkit does not know this board's pins: use GLCD_PIN");
    static_assert(count == 0 || exists, "this board has no digital pin of that number");
    static constexpr uint8_t code =
        exists ? glcd_private_arduino_code(&GLCD_PRIVATE_ARDUINO_MAP[2 * number]) : 0;
};

template <int... numbers> struct glcd_private_arduino_group {
    static constexpr uint64_t codes = 0;
};

template <int first, int... rest> struct glcd_private_arduino_group<first, rest...> {
    static_assert(sizeof...(rest) < 8, "GLCD_ARDUINO_PINS takes at most 8 pins");
    static constexpr uint64_t codes =
        glcd_private_arduino<first>::code | glcd_private_arduino_group<rest...>::codes << 8;
};

#endif
