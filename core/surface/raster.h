/* The layer under every primitive: clip once, then work on the buffer's bytes. */
#ifndef GLCDKIT_SURFACE_RASTER_H
#define GLCDKIT_SURFACE_RASTER_H

#include <glcdkit/surface.h>
#include <surface/assembly.h>

/* Columns or rows of the buffer, both ends included. */
typedef struct range {
    uint8_t first, last;
} range;

GLCD_INLINE range range_of(uint8_t first, uint8_t last)
{
    range r = {first, last};
    return r;
}

GLCD_INLINE bool is_empty(range r)
{
    return r.first > r.last;
}

/* Exact for any two coordinates with from <= to. */
GLCD_INLINE uint16_t distance(int16_t from, int16_t to)
{
    return (uint16_t)((uint16_t)to - (uint16_t)from);
}

/* The caller knows that the sum is a coordinate. */
GLCD_INLINE int16_t moved(int16_t from, uint16_t by)
{
    return (int16_t)((uint16_t)from + by);
}

/* How many pixels from `start` on lie before the window. */
GLCD_INLINE uint16_t hidden_before(const glcd_private_axis *axis, int16_t start)
{
    return start < axis->low ? distance(start, axis->low) : 0;
}

GLCD_INLINE uint8_t in_buffer(const glcd_private_axis *axis, int16_t at)
{
    return (uint8_t)((uint8_t)at + axis->to_buffer);
}

/* A row's bit in its page. */
GLCD_INLINE uint8_t row_bit(uint8_t row)
{
#ifdef WITH_ASSEMBLY
    uint8_t bit;
    __asm__(ROW_BIT("%[bit]", "%[row]") : [bit] "=&d"(bit) : [row] "r"(row));
    return bit;
#else
    return (uint8_t)(1U << (row & 7));
#endif
}

GLCD_INLINE uint8_t rows_from(uint8_t row)
{
    return (uint8_t)-row_bit(row);
}

GLCD_INLINE uint8_t rows_through(uint8_t row)
{
    return (uint8_t)(row_bit(row) * 2 - 1);
}

GLCD_INLINE uint16_t stride_of(const glcd_surface *s)
{
    return (uint16_t)s->band.width;
}

GLCD_INLINE uint8_t *page_of(const glcd_surface *s, uint8_t row)
{
    return s->buffer + (uint8_t)(row >> 3) * stride_of(s);
}

GLCD_INLINE void paint(uint8_t *at, uint8_t set, uint8_t flip)
{
    *at = (uint8_t)((*at | set) ^ flip);
}

GLCD_INLINE void paint_bits(const glcd_surface *s, uint8_t *at, uint8_t bits)
{
    paint(at, bits & s->ink_set, bits & s->ink_flip);
}

/* Paints the byte at `at` and `more` after it. */
GLCD_INLINE void paint_run(uint8_t *at, uint8_t more, uint8_t set, uint8_t flip)
{
#ifdef WITH_ASSEMBLY
    __asm__ volatile(PAINT_RUN("%a[at]", "%[more]", "%[set]", "%[flip]")
                     : [at] "+&e"(at), [more] "+&d"(more)
                     : [set] "r"(set), [flip] "r"(flip)
                     : "memory");
#else
    do {
        paint(at++, set, flip);
    } while (more--);
#endif
}

/* Follows any change of the axes or the ink, if glcd_pixel may be called under it. */
GLCD_INLINE void drop_shortcut(glcd_surface *s)
{
    s->shortcut.plain_rows = s->shortcut.rows = 0;
}

/* The visible part of `size` pixels from `start` on. */
GLCD_PURE range glcd_private_clip(const glcd_private_axis *axis, int16_t start, int16_t size);

/* Inks a block of the buffer. Neither range is empty. */
void glcd_private_fill(const glcd_surface *s, range columns, range rows);

/* Cuts an axis to the coordinates from `low` to `high`. */
void glcd_private_narrow_axis(glcd_private_axis *axis, int32_t low, int32_t high);

#endif
