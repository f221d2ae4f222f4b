#include <glcdkit/number.h>
#include <text/glyphs.h>

glcd_string glcd_quantity_string(glcd_digits *out, int32_t value, uint8_t decimals,
                                 glcd_string unit)
{
    char *end = out->chars;
    for (const char *from = glcd_format_fixed(out, value, decimals); *from != '\0';) {
        *end++ = *from++;
    }
    /* Whole characters only. */
    char *whole = end;
    for (const char *from = unit.bytes; from != NULL; from++) {
        uint8_t byte = first_byte(from, unit.in_flash);
        if ((byte & 0xC0) != 0x80) {
            whole = end;
        }
        if (byte == 0 || end == &out->chars[GLCD_MAX_NUMBER_WIDTH]) {
            break;
        }
        *end++ = (char)byte;
    }
    *whole = '\0';
    return glcd_ram_string(out->chars);
}
