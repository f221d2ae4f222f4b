/* Puts a surface on a band of the frame. */
#ifndef GLCDKIT_SURFACE_BAND_H
#define GLCDKIT_SURFACE_BAND_H

#include <surface/raster.h>

/* Completes a surface that is all zeros but for its buffer and size. */
GLCD_INLINE void open_band(glcd_surface *s, uint8_t page, uint8_t pages)
{
    uint8_t top = (uint8_t)(page * 8);
    uint8_t bottom = (uint8_t)((page + pages) * 8 - 1);
    if (bottom > (uint8_t)(s->height - 1)) {
        bottom = (uint8_t)(s->height - 1);
    }
    s->x.high = s->band.x.last = (uint8_t)(s->width - 1);
    s->y.low = s->band.y.first = s->band.y.start = top;
    s->y.high = s->band.y.last = bottom;
    s->y.to_buffer = (uint8_t)-top;
    s->band.width = s->width;
    s->band.pages = pages;
    s->ink_set = 0xFF;
}

GLCD_INLINE void clear_bytes(uint8_t *at, uint16_t count)
{
#ifdef WITH_ASSEMBLY
    /* clang-format off */
    __asm__ volatile(
        /* Four bytes a turn: 3 cycles a byte, where memset takes 6. */
        "   rjmp .Lcount%=\n"
        ".Lfour%=:\n"
        "   .rept 4\n"
        "   st   %a[at]+, __zero_reg__\n"
        "   .endr\n"
        ".Lcount%=:\n"
        "   sbiw %[count], 4\n"
        "   brcc .Lfour%=\n"

        /* The two low bits of the count tell what is left. */
        "   .rept 2\n"
        "   sbrc %[count], 1\n"
        "   st   %a[at]+, __zero_reg__\n"
        "   .endr\n"
        "   sbrc %[count], 0\n"
        "   st   %a[at], __zero_reg__\n"
        : [at] "+e"(at), [count] "+w"(count)
        :
        : "memory");
    /* clang-format on */
#else
    if (at) { /* a surface that was set up wrongly may have no buffer */
        __builtin_memset(at, 0, count);
    }
#endif
}

GLCD_INLINE void clear_band(const glcd_surface *s)
{
    clear_bytes(s->buffer, (uint16_t)(s->band.pages * stride_of(s)));
}

/* What a buffer of `size` pixels from `start` on holds of a frame of `limit` pixels. */
GLCD_INLINE glcd_private_extent extent_of(int16_t start, int16_t size, int16_t limit)
{
    glcd_private_axis frame = {0, (int16_t)(limit - 1), 0};
    range held = glcd_private_clip(&frame, start, size);
    return (glcd_private_extent){held.first, held.last, (uint8_t)start};
}

/* Works out what can be drawn, after a change of band, origin or clip window. */
void glcd_private_update_axes(glcd_surface *s);

#endif
