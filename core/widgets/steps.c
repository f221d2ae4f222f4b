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
        number origin = (number)step->origin;                                                      \
        distance way = 0;                                                                          \
        if (size != 0 && (value == min || value == max)) {                                         \
            origin = origin > min && origin < max ? origin : min;                                  \
            way = (distance)(value == max ? (distance)max - (distance)origin                       \
                                          : (distance)origin - (distance)min);                     \
            way = (distance)(way % size);                                                          \
        }                                                                                          \
        if (way == 0) {                                                                            \
            distance most = (distance)((distance)max - (distance)min) / 100;                       \
            way = size;                                                                            \
            for (uint8_t left = step->repeats; left >= REPEATS_PER_DECADE && way <= most;) {       \
                left = (uint8_t)(left - REPEATS_PER_DECADE);                                       \
                way = (distance)(way * 10);                                                        \
            }                                                                                      \
        }                                                                                          \
        if (value < min) {                                                                         \
            return min;                                                                            \
        }                                                                                          \
        if (value > max) {                                                                         \
            return max;                                                                            \
        }                                                                                          \
        if (step->direction > 0) {                                                                 \
            return way < (distance)((distance)max - (distance)value)                               \
                       ? (number)((distance)value + way)                                           \
                       : max;                                                                      \
        }                                                                                          \
        if (step->direction < 0) {                                                                 \
            return way < (distance)((distance)value - (distance)min)                               \
                       ? (number)((distance)value - way)                                           \
                       : min;                                                                      \
        }                                                                                          \
        return value;                                                                              \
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
