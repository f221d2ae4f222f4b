#include <widgets/steps.h>

#define REPEATS_PER_DECADE 10

uint16_t glcd_private_next_index(uint16_t index, uint16_t last, bool on, uint8_t repeats)
{
    if (index != (on ? last : 0)) {
        return (uint16_t)(on ? index + 1 : index - 1);
    }
    return repeats > 0 ? index : (uint16_t)(last - index);
}

/*
 * One rule in two widths, so that a program with small variables links no sums of 32 bits. All is
 * counted from the minimum.
 *
 * The steps are those of the value with which the edit began, and a limit may lie between two of
 * them. The way back from that limit then leads onto them again.
 */
#define DEFINE_STEP(name, number, distance)                                                        \
    number name(const glcd_private_step *step, number min, number max, distance size)              \
    {                                                                                              \
        number value = (number)step->value;                                                        \
        if (value < min || value > max) {                                                          \
            return value < min ? min : max;                                                        \
        }                                                                                          \
        if (step->direction == 0 || size == 0) {                                                   \
            return value;                                                                          \
        }                                                                                          \
        distance span = (distance)((distance)max - (distance)min);                                 \
        distance at = (distance)((distance)value - (distance)min);                                 \
        distance origin = (distance)((distance)step->origin - (distance)min);                      \
        origin = origin < span ? origin : 0;                                                       \
        distance off = (distance)(at == 0 ? origin : at == span ? span - origin : 0);              \
        off = (distance)(off % size);                                                              \
        for (uint8_t left = step->repeats; left >= REPEATS_PER_DECADE && size <= span / 100;) {    \
            left = (uint8_t)(left - REPEATS_PER_DECADE);                                           \
            size = (distance)(size * 10);                                                          \
        }                                                                                          \
        size = off != 0 ? off : size;                                                              \
        if (step->direction > 0) {                                                                 \
            return size < (distance)(span - at) ? (number)((distance)value + size) : max;          \
        }                                                                                          \
        return size < at ? (number)((distance)value - size) : min;                                 \
    }

DEFINE_STEP(glcd_private_step_short, int16_t, uint16_t)
DEFINE_STEP(glcd_private_step_long, int32_t, uint32_t)

uint16_t glcd_private_stride(uint16_t last, uint8_t repeats)
{
    uint16_t stride = 1;
    for (uint8_t left = repeats / REPEATS_PER_DECADE; left > 0 && stride <= last / 100; left--) {
        stride = (uint16_t)(stride * 10);
    }
    return stride;
}
