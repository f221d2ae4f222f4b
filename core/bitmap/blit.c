#include <bitmap/placement.h>

GLCD_INLINE void draw_plain(placement *place, const uint8_t *pixels)
{
    for (pixels += place->start;; pixels += place->width) {
        glcd_private_paint_flash(&place->strip, place->columns.first, pixels,
                                 (uint8_t)(place->columns.last - place->columns.first));
        if (!next_strip(&place->strip)) {
            return;
        }
    }
}

void glcd_private_draw_plain(placement *place, const uint8_t *pixels)
{
    draw_plain(place, pixels);
}

void glcd_blit(glcd_surface *s, int16_t x, int16_t y, const glcd_bitmap *bitmap)
{
    placement place;
    glcd_area whole = {0, 0, glcd_bitmap_width(bitmap), glcd_bitmap_height(bitmap)};
    if (place_part(&place, s, x, y, whole.width, whole)) {
        const glcd_frame *frame = GLCD_FLASH_POINTER(&bitmap->frames);
        const uint8_t *pixels = GLCD_FLASH_POINTER(&frame->pixels);
        /* The compiler can see this in a program that draws one bitmap. */
        bool is_plain = __builtin_constant_p(!bitmap->decoder) && !bitmap->decoder;
        glcd_private_decoder *decoder = is_plain ? NULL : GLCD_FLASH_POINTER(&bitmap->decoder);
        if (decoder) {
            decoder(&place, pixels);
        } else {
            draw_plain(&place, pixels);
        }
    }
}
