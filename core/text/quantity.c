#include <glcdkit/number.h>
#include <text/glyphs.h>

/* Copies whole characters only, and returns the new end. */
static char *append(glcd_digits *out, char *end, glcd_string text)
{
    char *whole = end;
    for (const char *from = text.bytes; from != NULL; from++) {
        uint8_t byte = first_byte(from, text.in_flash);
        if ((byte & 0xC0) != 0x80) {
            whole = end;
        }
        if (byte == 0 || end == &out->chars[GLCD_MAX_NUMBER_WIDTH]) {
            break;
        }
        *end++ = (char)byte;
    }
    *whole = '\0';
    return whole;
}

glcd_string glcd_join(glcd_digits *out, glcd_string first, glcd_string second)
{
    append(out, append(out, out->chars, first), second);
    return glcd_ram_string(out->chars);
}

glcd_string glcd_quantity_string(glcd_digits *out, int32_t value, uint8_t decimals,
                                 glcd_string unit)
{
    return glcd_join(out, glcd_ram_string(glcd_format_fixed(out, value, decimals)), unit);
}
