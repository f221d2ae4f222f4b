#include <surface/band.h>

/* Without the initialisers they would be common symbols, which the compiler does not fold. */
uint8_t glcd_private_cells = GLCD_PRIVATE_CELLS_NOT_USED;
uint8_t glcd_private_pixels = GLCD_PRIVATE_PIXELS_NOT_USED;

glcd_status glcd_surface_init(glcd_surface *s, uint8_t *buffer, int16_t width, int16_t height)
{
    bool good =
        buffer && width > 0 && width <= GLCD_MAX_SIZE && height > 0 && height <= GLCD_MAX_SIZE;
    glcd_private_pixels = GLCD_PRIVATE_USED;
    *s = (glcd_surface){0};
    s->buffer = buffer;
    if (!good) {
        s->x.high = s->y.high = -1;
        s->band.x.first = s->band.y.first = 1;
        return GLCD_BAD_SETUP;
    }
    s->width = width;
    s->height = height;
    open_band(s, 0, (uint8_t)((uint16_t)(height + 7) / 8));
    return GLCD_OK;
}

void glcd_clear(glcd_surface *s)
{
    HOLD_IN_BASE(s);
    clear_band(s);
}

void glcd_set_ink(glcd_surface *s, glcd_ink ink)
{
    HOLD_IN_BASE(s);
    s->view.ink = ink;
    s->ink_set = s->ink_flip = 0xFF;
    if (ink == GLCD_INK_SET) {
        s->ink_flip = 0;
    } else if (ink == GLCD_INK_XOR) {
        s->ink_set = 0;
    }
    drop_shortcut(s);
}
