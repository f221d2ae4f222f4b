#include <glcdkit/number.h>
#include <tuning/compiler.h>

static uint8_t at_most(uint8_t value, uint8_t limit)
{
    return value < limit ? value : limit;
}

static char *terminate(glcd_digits *out)
{
    char *end = &out->chars[GLCD_MAX_NUMBER_WIDTH];
    *end = 0;
    return end;
}

static char *pad(char *text, const char *first, char with)
{
    while (text > first) {
        *--text = with;
    }
    return text;
}

/* Divides by ten a byte at a time, several times as fast on an AVR as a 32-bit division. */
GLCD_INLINE uint8_t take_digit(uint32_t *value)
{
    uint8_t rest = 0;
    for (uint8_t left = sizeof *value; left; left--) {
        uint8_t byte = (uint8_t)(*value >> 24);
        *value <<= 8;
        if (rest | byte) {
            /* 256 * rest + byte = 250 * rest + (6 * rest + byte), and 205 / 2048 acts as 1 / 10. */
            uint16_t low = (uint16_t)(6 * rest + byte);
            uint8_t tens = (uint8_t)((uint8_t)((uint8_t)(low >> 1) * 205U >> 8) >> 2);
            *value |= (uint8_t)(25 * rest + tens);
            rest = (uint8_t)(low - 10U * tens);
        }
    }
    return rest;
}

static NO_INLINE char *put_digits(glcd_digits *out, uint32_t value, uint8_t decimals)
{
    char *text = terminate(out);
    int8_t to_point = (int8_t)at_most(decimals, GLCD_MAX_DECIMALS);
    do {
        *--text = (char)('0' + take_digit(&value));
        if (--to_point == 0) {
            *--text = '.';
        }
    } while (value || to_point >= 0);
    return text;
}

NO_INLINE const char *glcd_format_fixed(glcd_digits *out, int32_t value, uint8_t decimals)
{
    bool negative = value < 0;
    char *text = put_digits(out, negative ? 0 - (uint32_t)value : (uint32_t)value, decimals);
    if (negative) {
        *--text = '-';
    }
    return text;
}

/* Adds the plus and the padding to a number that ends where `out` does. */
static const char *widen(glcd_digits *out, const char *number, const glcd_number_format *format)
{
    char *end = &out->chars[GLCD_MAX_NUMBER_WIDTH];
    char *first = end - at_most(format->width, GLCD_MAX_NUMBER_WIDTH);
    char *text = end - (end - number);
    char sign = format->plus ? '+' : 0;
    if (*text == '-') {
        sign = *text++;
    }
    if (format->padding == GLCD_PAD_ZEROS) {
        text = pad(text, sign ? first + 1 : first, '0');
    }
    if (sign) {
        *--text = sign;
    }
    if (format->padding == GLCD_PAD_AFTER && text > first) {
        for (char *to = first; to != end; to++) {
            *to = (char)(*text ? *text++ : ' ');
        }
        return first;
    }
    return pad(text, first, ' ');
}

const char *glcd_format_int(glcd_digits *out, int32_t value, const glcd_number_format *format)
{
    const char *text = glcd_format_fixed(out, value, format ? format->decimals : 0);
    return format ? widen(out, text, format) : text;
}

const char *glcd_format_uint(glcd_digits *out, uint32_t value, const glcd_number_format *format)
{
    const char *text = put_digits(out, value, format ? format->decimals : 0);
    return format ? widen(out, text, format) : text;
}

const char *glcd_format_hex(glcd_digits *out, uint32_t value, uint8_t width)
{
    char *end = terminate(out);
    char *text = end;
    do {
        uint8_t digit = value & 15;
        *--text = (char)(digit + (digit < 10 ? '0' : 'A' - 10));
        value >>= 4;
    } while (value);
    return pad(text, end - at_most(width, GLCD_MAX_NUMBER_WIDTH), '0');
}
