/*
 * A pixel takes one of three ways. The slowest serves every case, and notes in the surface where
 * the other two may serve the pixels that follow.
 */
#include <surface/raster.h>

/* Neither axis is empty. One of 256 pixels counts as 0, and so gets no shortcut. */
static NO_INLINE void find_shortcut(glcd_surface *s)
{
    HOLD_IN_BASE(s);
    glcd_private_shortcut *shortcut = &s->shortcut;
    uint8_t stride = (uint8_t)stride_of(s);
    uint8_t columns = s->ink_flip ? 0 : (uint8_t)(s->x.high - s->x.low + 1);
    shortcut->rows = (uint8_t)(s->y.high - s->y.low + 1);
    shortcut->columns = stride % 8 ? 0 : columns;
    shortcut->eighth = (uint8_t)((uint8_t)(stride - 1) / 8 + 1);
    shortcut->corner = s->buffer + in_buffer(&s->x, s->x.high);
    if (columns == stride && s->y.to_buffer == 0 && (s->x.low | s->y.low) == 0) {
        shortcut->plain_rows = shortcut->rows;
    }
}

static NO_INLINE void draw_any(glcd_surface *s, int16_t x, int16_t y)
{
    HOLD_IN_BASE(s);
    if (y >= s->y.low && y <= s->y.high && x >= s->x.low && x <= s->x.high) {
        uint8_t row = in_buffer(&s->y, y);
        paint_bits(s, page_of(s, row) + in_buffer(&s->x, x), row_bit(row));
        if (s->shortcut.rows == 0) {
            find_shortcut(s);
        }
    }
}

/* Assembly that can jump to a label of C has no outputs, so it picks its own registers. */
#define BACK_LOW "r18"
#define BACK_HIGH "r19"
#define STRIDE "r24"
#define MASK "r25"
#define ROW "r26"

/* clang-format off */
#define SET_BIT_AT_X \
    "   ld   r0, X\n" \
    "   or   r0, " MASK "\n" \
    "   st   X, r0\n"
/* clang-format on */

/* Sets a pixel under any origin, clip window and band. */
static NO_INLINE void draw_in_window(glcd_surface *s, int16_t x, int16_t y)
{
#ifdef WITH_ASSEMBLY
    /* clang-format off */
    __asm__ goto(
        /* Each coordinate's way back from `high` must be within the shortcut. */
        "   ldd  " BACK_LOW ", Z+%[y_high]\n"
        "   ldd  " BACK_HIGH ", Z+%[y_high]+1\n"
        "   sub  " BACK_LOW ", %A[y]\n"
        "   sbc  " BACK_HIGH ", %B[y]\n"
        "   ldd  r0, Z+%[rows]\n"
        "   cp   " BACK_LOW ", r0\n"
        "   cpc  " BACK_HIGH ", __zero_reg__\n"
        "   brsh %l[elsewhere]\n"
        "   ldd  " BACK_LOW ", Z+%[x_high]\n"
        "   ldd  " BACK_HIGH ", Z+%[x_high]+1\n"
        "   sub  " BACK_LOW ", %A[x]\n"
        "   sbc  " BACK_HIGH ", %B[x]\n"
        "   ldd  r0, Z+%[columns]\n"
        "   cp   " BACK_LOW ", r0\n"
        "   cpc  " BACK_HIGH ", __zero_reg__\n"
        "   brsh %l[elsewhere]\n"

        /* X = corner + (row & ~7) * eighth - back */
        "   ldd  " ROW ", Z+%[to_buffer]\n"
        "   add  " ROW ", %A[y]\n"
            ROW_BIT(MASK, ROW)
        "   andi " ROW ", 0xF8\n"
        "   ldd  r0, Z+%[eighth]\n"
        "   mul  " ROW ", r0\n"
        "   ldd  r26, Z+%[corner]\n"
        "   ldd  r27, Z+%[corner]+1\n"
        "   add  r26, r0\n"
        "   adc  r27, r1\n"
        "   clr  __zero_reg__\n"
        "   sub  r26, " BACK_LOW "\n"
        "   sbc  r27, __zero_reg__\n"

            SET_BIT_AT_X
        :
        : "z"(s), [x] "r"(x), [y] "r"(y), [x_high] MEMBER(x.high), [y_high] MEMBER(y.high),
          [to_buffer] MEMBER(y.to_buffer), [rows] MEMBER(shortcut.rows),
          [columns] MEMBER(shortcut.columns), [eighth] MEMBER(shortcut.eighth),
          [corner] MEMBER(shortcut.corner)
        : BACK_LOW, BACK_HIGH, MASK, "r26", "r27", "memory"
        : elsewhere);
    /* clang-format on */
#else
    uint16_t back = distance(x, s->x.high);
    if (distance(y, s->y.high) >= s->shortcut.rows || back >= s->shortcut.columns) {
        goto elsewhere;
    }
    uint8_t row = in_buffer(&s->y, y);
    s->shortcut.corner[(row & ~7) * s->shortcut.eighth - (int)back] |= row_bit(row);
#endif
    return;
elsewhere:
    draw_any(s, x, y);
}

/* Sets a pixel where there is no origin or clip window. */
GLCD_INLINE void draw_plain(glcd_surface *s, uint8_t x, uint8_t y)
{
#ifdef WITH_ASSEMBLY
    /* clang-format off */
    __asm__ goto(
        /* y < plain_rows && x < stride */
        "   ldd  r0, Z+%[rows]\n"
        "   cp   %[y], r0\n"
        "   brsh .Lmiss%=\n"
        "   ldd  " STRIDE ", Z+%[stride]\n"
        "   cp   %[x], " STRIDE "\n"
        "   brlo .Lhit%=\n"
        ".Lmiss%=:\n"
        "   %~jmp %l[elsewhere]\n"

        /* X = buffer + y / 8 * stride + x, where y / 8 is the high byte of y * 32 */
        ".Lhit%=:\n"
        "   ldi  " MASK ", 32\n"
        "   mul  %[y], " MASK "\n"
        "   mul  r1, " STRIDE "\n"
        "   ldd  r26, Z+%[buffer]\n"
        "   ldd  r27, Z+%[buffer]+1\n"
        "   add  r26, r0\n"
        "   adc  r27, r1\n"
        "   clr  __zero_reg__\n"
        "   add  r26, %[x]\n"
        "   adc  r27, __zero_reg__\n"

            ROW_BIT(MASK, "%[y]")
            SET_BIT_AT_X
        :
        : "z"(s), [x] "r"(x), [y] "r"(y), [rows] MEMBER(shortcut.plain_rows),
          [stride] MEMBER(band.width), [buffer] MEMBER(buffer)
        : MASK, STRIDE, "r26", "r27", "memory"
        : elsewhere);
    /* clang-format on */
#else
    if (y >= s->shortcut.plain_rows || x >= (uint8_t)stride_of(s)) {
        goto elsewhere;
    }
    page_of(s, y)[x] |= row_bit(y);
#endif
    return;
elsewhere:
    draw_in_window(s, x, y);
}

/*
 * Under -flto each caller gets one way. The plain one is inlined where the compiler sees
 * coordinates that vary and are bytes, as in a loop over pixels.
 */
#if defined(__AVR__) && defined(__OPTIMIZE__) && !defined(__clang__)
inline
    __attribute__((always_inline))
#endif
    void
    glcd_pixel(glcd_surface *s, int16_t x, int16_t y)
{
    bool are_bytes = (uint16_t)x <= UINT8_MAX && (uint16_t)y <= UINT8_MAX;
#ifdef __AVR__
    are_bytes = __builtin_constant_p(are_bytes) && are_bytes && !__builtin_constant_p(x + y);
#endif
    if (are_bytes) {
        draw_plain(s, (uint8_t)x, (uint8_t)y);
    } else {
        draw_in_window(s, x, y);
    }
}

static bool holds(const glcd_private_extent *band, int32_t at)
{
    return at >= band->first && at <= band->last;
}

bool glcd_get_pixel(const glcd_surface *s, int16_t x, int16_t y)
{
    int32_t frame_x = (int32_t)x + s->view.origin_x;
    int32_t frame_y = (int32_t)y + s->view.origin_y;
    uint8_t row = in_buffer(&s->y, y);
    return holds(&s->band.x, frame_x) && holds(&s->band.y, frame_y) &&
           page_of(s, row)[in_buffer(&s->x, x)] & row_bit(row);
}
