#include <glcdkit/private/widgets.h>
#include <widgets/ratio.h>

/*
 * part * length / whole, for part < whole. Unless all is small, it multiplies and divides in one
 * pass over the bits of the length, so that no product needs more than 32 bits.
 */
static uint16_t share(uint32_t part, uint32_t whole, uint16_t length)
{
    if (whole <= UINT16_MAX && part <= UINT8_MAX && length <= UINT8_MAX) {
        return (uint16_t)((uint8_t)part * length) / (uint16_t)whole;
    }
    uint16_t result = 0;
    uint32_t rest = 0;
    for (uint16_t bit = length > UINT8_MAX ? 0x4000 : 0x80; bit != 0; bit >>= 1) {
        result = (uint16_t)(result << 1);
        uint32_t room = whole - rest;
        if (rest >= room) {
            rest -= room;
            result++;
        } else {
            rest <<= 1;
        }
        if (length & bit) {
            rest += part;
            if (rest < part || rest >= whole) {
                rest -= whole;
                result++;
            }
        }
    }
    return result;
}

int16_t glcd_scale(int32_t value, int32_t min, int32_t max, int16_t length)
{
    if (min > max) {
        value = ~value;
        min = ~min;
        max = ~max;
    }
    if (value <= min || min == max || length < 0) {
        return 0;
    }
    if (value >= max) {
        return length;
    }
    return (int16_t)share((uint32_t)value - (uint32_t)min, (uint32_t)max - (uint32_t)min,
                          (uint16_t)length);
}

int16_t glcd_private_scale_percent(int32_t value, GLCD_UNUSED int32_t min, GLCD_UNUSED int32_t max,
                                   int16_t length)
{
    if (value <= 0 || length < 0) {
        return 0;
    }
    return (int16_t)percent_of((unsigned)length, value < 100 ? (uint8_t)value : 100);
}
