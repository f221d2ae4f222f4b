#include <glcdkit/number.h>

glcd_string glcd_quantity_string(glcd_digits *out, int32_t value, uint8_t decimals,
                                 glcd_string unit)
{
    char *end = out->chars;
    for (const char *from = glcd_format_fixed(out, value, decimals); *from != '\0';) {
        *end++ = *from++;
    }
    /* Whole characters only. */
    for (const char *from = unit.bytes;
         glcd_next_char(&unit) != 0 &&
         unit.bytes - from <= &out->chars[GLCD_MAX_NUMBER_WIDTH] - end;) {
        for (; from != unit.bytes; from++) {
            *end++ = (char)(unit.in_flash ? glcd_flash_byte(from) : (uint8_t)*from);
        }
    }
    *end = '\0';
    return glcd_ram_string(out->chars);
}
