/* Fractions for scaling, which save a division for each sample. */
#ifndef GLCDKIT_WIDGETS_RATIO_H
#define GLCDKIT_WIDGETS_RATIO_H

#include <glcdkit/base.h>

/* In 65,536ths. */
typedef uint32_t ratio;

/* total / parts, rounded; 1 if there are no parts. */
__attribute__((const)) ratio glcd_private_ratio(uint16_t total, uint16_t parts);

/* count * factor, rounded, modulo 65,536. */
__attribute__((const)) uint16_t glcd_private_times(uint16_t count, ratio factor);

/* Rounded down, in two steps that stay within 16 bits. `percent` is 100 at most. */
GLCD_INLINE unsigned percent_of(unsigned length, uint8_t percent)
{
    return length / 100 * percent + length % 100 * percent / 100;
}

#endif
