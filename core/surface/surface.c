#include <surface/band.h>

/* Without the initialisers they would be common symbols, which the compiler does not fold. */
bool glcd_private_cells_in_use = false;
bool glcd_private_pixels_in_use = false;

glcd_status glcd_surface_init(glcd_surface *s, uint8_t *buffer, int16_t width, int16_t height)
{
    bool good =
        buffer && width > 0 && width <= GLCD_MAX_SIZE && height > 0 && height <= GLCD_MAX_SIZE;
    glcd_private_pixels_in_use = true;
    *s = (glcd_surface){0};
    s->buffer = buffer;
    if (!good) {
        s->x.high = s->y.high = -1;
        return GLCD_BAD_SETUP;
    }
    s->width = width;
    s->height = height;
    open_band(s, 0, (uint8_t)((uint16_t)(height + 7) / 8));
    return GLCD_OK;
}

void glcd_clear(glcd_surface *s)
{
    clear_bytes(s->buffer, (uint16_t)((uint8_t)((uint16_t)s->band.height / 8) * stride_of(s)));
}

void glcd_set_ink(glcd_surface *s, glcd_ink ink)
{
    s->view.ink = ink;
    s->ink_set = ink == GLCD_INK_XOR ? 0 : 0xFF;
    s->ink_flip = ink == GLCD_INK_SET ? 0 : 0xFF;
    note_plain_rows(s);
}

GLCD_INLINE void set_plain_pixel(uint8_t *at, uint8_t stride, uint8_t x, uint8_t y)
{
#ifdef WITH_ASSEMBLY
    uint8_t bit;
    /* clang-format off */
    __asm__ volatile(
        ROW_BIT("%[bit]", "%[y]") "lsr %[y]\n lsr %[y]\n lsr %[y]\n mul %[y], %[stride]\n"
        "add %A[at], r0\n adc %B[at], r1\n clr r1\n add %A[at], %[x]\n adc %B[at], r1\n"
        "ld r0, %a[at]\n or r0, %[bit]\n st %a[at], r0"
        : [at] "+&e"(at), [y] "+&r"(y), [bit] "=&d"(bit)
        : [x] "r"(x), [stride] "r"(stride)
        : "memory");
    /* clang-format on */
#else
    at[y / 8 * stride + x] |= row_bit(y);
#endif
}

/* As a function it stays a comparison of bytes. */
static bool is_below(uint8_t value, uint8_t limit)
{
    return value < limit;
}

void glcd_pixel(glcd_surface *s, int16_t x, int16_t y)
{
    uint8_t stride = s->plain_columns;
    if ((uint16_t)(x | y) <= UINT8_MAX && is_below((uint8_t)x, stride) &&
        is_below((uint8_t)y, s->plain_rows)) {
        set_plain_pixel(s->buffer, stride, (uint8_t)x, (uint8_t)y);
    } else if (y >= s->y.low && y <= s->y.high && x >= s->x.low && x <= s->x.high) {
        uint8_t row = in_buffer(&s->y, y);
        paint_bits(s, page_of(s, row) + in_buffer(&s->x, x), row_bit(row));
    }
}

bool glcd_get_pixel(const glcd_surface *s, int16_t x, int16_t y)
{
    uint32_t frame_x = (uint32_t)((int32_t)x + s->view.origin_x);
    uint32_t frame_y = (uint32_t)((int32_t)y + s->view.origin_y);
    if (frame_x >= (uint16_t)s->width || frame_y >= (uint16_t)s->height) {
        return false;
    }
    uint16_t column = distance(s->band.x, (int16_t)frame_x);
    uint16_t row = distance(s->band.y, (int16_t)frame_y);
    return column < stride_of(s) && row < (uint16_t)s->band.height &&
           page_of(s, (uint8_t)row)[column] & row_bit((uint8_t)row);
}
