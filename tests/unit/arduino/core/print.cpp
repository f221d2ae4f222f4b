/* As in Arduino's cores, a string in flash goes out a byte at a time, and any other at once. */
#include <Arduino.h>
#include <stdio.h>

size_t Print::write(const uint8_t *bytes, size_t count)
{
    size_t done = 0;
    while (done < count && write(bytes[done]) != 0) {
        done++;
    }
    return done;
}

size_t Print::write(const char *text)
{
    return write(reinterpret_cast<const uint8_t *>(text), strlen(text));
}

size_t Print::print(const __FlashStringHelper *text)
{
    const char *bytes = reinterpret_cast<const char *>(text);
    size_t done = 0;
    for (uint8_t byte; (byte = (uint8_t)bytes[done]) != 0 && write(byte) != 0;) {
        done++;
    }
    return done;
}

size_t Print::print(const String &text)
{
    return write(text.c_str());
}

size_t Print::print(const char *text)
{
    return write(text);
}

size_t Print::print(char c)
{
    return write((uint8_t)c);
}

size_t Print::print(int number)
{
    return print((double)number, 0);
}

size_t Print::print(long number)
{
    return print((double)number, 0);
}

size_t Print::print(unsigned long number)
{
    return print((double)number, 0);
}

size_t Print::print(double number, int decimals)
{
    char text[40];
    snprintf(text, sizeof text, "%.*f", decimals, number);
    return write(text);
}
