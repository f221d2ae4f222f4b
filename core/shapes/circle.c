/*
 * The midpoint circle, where it is less than 256 pixels across: its columns and rows can then be
 * clipped modulo 256.
 */
#include <glcdkit/shapes.h>
#include <surface/raster.h>

static NO_INLINE range clip_around(const glcd_private_axis *axis, int16_t centre, uint8_t radius)
{
    uint16_t room = distance(INT16_MIN, centre);
    uint8_t before = (uint8_t)(room < radius ? room : radius);
    return glcd_private_clip(axis, (int16_t)(centre - before), (uint8_t)(before + radius + 1));
}

/*
 * Each turn draws the pixels at (±x, ±y). Then x and y swap, and where x is not the larger the walk
 * moves on. `excess` is x * x + y * y - y - radius * radius. cx counts from the first column.
 */
#ifdef WITH_ASSEMBLY

/* clang-format off */

/*
 * T is set for a stride of 256, and the stride's high byte serves as zero. Both bytes of a row are
 * read before either is written, since they may be the same.
 */
GLCD_INLINE void draw_turns(const glcd_surface *s, range columns, range rows, uint8_t cx,
                            uint8_t cy, uint8_t y)
{
    uint8_t x = 0;
    int16_t excess = (int16_t)-y;
    uint16_t stride = stride_of(s);
    uint8_t *left;
    uint8_t apart;
    uint8_t row;
    uint8_t bit;
    __asm__ volatile(
        "   bst  %B[stride], 0\n"
        "   clr  %B[stride]\n"
        "   rjmp .Lturn%=\n"

        /* A column that is hidden becomes the other one. With both hidden the turn is over. */
        ".Lleft_is_hidden%=:\n"
        "   mov  %[row], %[apart]\n"
        "   cp   %[last], %[row]\n"
        "   brlo .Lswap%=\n"
        ".Lone_column%=:\n"
        "   mov  %[apart], %[row]\n"
        "   rjmp .Lcolumns%=\n"

        /* The columns cx - x, in `row` for now, and cx + x. */
        ".Lturn%=:\n"
        "   mov  %[row], %[cx]\n"
        "   sub  %[row], %[x]\n"
        "   mov  %[apart], %[cx]\n"
        "   add  %[apart], %[x]\n"
        "   cp   %[last], %[row]\n"
        "   brlo .Lleft_is_hidden%=\n"
        "   cp   %[last], %[apart]\n"
        "   brlo .Lone_column%=\n"

        /* `left` is the left column's byte in the first page, and the other lies `apart` from it. */
        ".Lcolumns%=:\n"
        "   sub  %[apart], %[row]\n"
        "   movw %[left], %[origin]\n"
        "   add  %A[left], %[row]\n"
        "   adc  %B[left], %B[stride]\n"

        /* The row cy + y, if it shows: its bit, and its page's offset. */
        ".Lrow%=:\n"
        "   mov  %[row], %[cy]\n"
        "   add  %[row], %[y]\n"
        "   cp   %[row], %[top]\n"
        "   brlo .Lmirror%=\n"
        "   cp   %[bottom], %[row]\n"
        "   brlo .Lmirror%=\n"
            ROW_BIT("%[bit]", "%[row]")
            ROW_TO_PAGE("%[row]")
        "   mul  %[row], %A[stride]\n"
        "   brts .Lwidest%=\n"

        /* Z and X are its two bytes. */
        ".Lbytes%=:\n"
        "   movw r30, r0\n"
        "   add  r30, %A[left]\n"
        "   adc  r31, %B[left]\n"
        "   movw r26, r30\n"
        "   add  r26, %[apart]\n"
        "   adc  r27, %B[stride]\n"

        /* Paint both: `row` has the bit to set, and `bit` the one to flip. */
        "   mov  %[row], %[bit]\n"
        "   and  %[row], %[set]\n"
        "   and  %[bit], %[flip]\n"
        "   ld   r0, Z\n"
        "   or   r0, %[row]\n"
        "   eor  r0, %[bit]\n"
        "   ld   r1, X\n"
        "   or   r1, %[row]\n"
        "   eor  r1, %[bit]\n"
        "   st   Z, r0\n"
        "   st   X, r1\n"

        /* Once more for -y, unless that is 0. */
        ".Lmirror%=:\n"
        "   neg  %[y]\n"
        "   brmi .Lrow%=\n"

        /* x and y swap. If x is then the larger, that is a turn of its own. */
        ".Lswap%=:\n"
        "   mov  r0, %[x]\n"
        "   mov  %[x], %[y]\n"
        "   mov  %[y], r0\n"
        "   cp   %[y], %[x]\n"
        "   brlo .Lturn%=\n"

        /* excess += 2 * x++ + 1 */
        "   mov  r0, %[x]\n"
        "   inc  %[x]\n"
        "   add  r0, %[x]\n"
        "   add  %A[excess], r0\n"
        "   adc  %B[excess], %B[stride]\n"
        "   brmi .Lmoved%=\n"

        /* excess -= 2 * --y */
        "   dec  %[y]\n"
        "   mov  r0, %[y]\n"
        "   lsl  r0\n"
        "   sub  %A[excess], r0\n"
        "   sbc  %B[excess], %B[stride]\n"

        /* The walk ends past the diagonal. */
        ".Lmoved%=:\n"
        "   cp   %[y], %[x]\n"
        "   brlt .Ldone%=\n"
        "   rjmp .Lturn%=\n"

        /* With a stride of 256, the page is the offset's high byte. */
        ".Lwidest%=:\n"
        "   mov  r1, %[row]\n"
        "   rjmp .Lbytes%=\n"

        ".Ldone%=:\n"
        "   clr  __zero_reg__\n"
        : [x] "+&r"(x), [y] "+&r"(y), [excess] "+&r"(excess), [stride] "+&r"(stride),
          [left] "=&r"(left), [apart] "=&r"(apart), [row] "=&r"(row), [bit] "=&d"(bit)
        : [origin] "r"(s->buffer + columns.first),
          [last] "r"((uint8_t)(columns.last - columns.first)), [top] "r"(rows.first),
          [bottom] "r"(rows.last), [cx] "r"(cx), [cy] "r"(cy), [set] "r"(s->ink_set),
          [flip] "r"(s->ink_flip)
        : "r26", "r27", "r30", "r31", "memory");
}

/* clang-format on */

#else

static void draw_row(const glcd_surface *s, range columns, uint8_t row, uint8_t cx, uint8_t x)
{
    uint8_t *origin = page_of(s, row) + columns.first;
    uint8_t last = (uint8_t)(columns.last - columns.first);
    if ((uint8_t)(cx - x) <= last) {
        paint_bits(s, origin + (uint8_t)(cx - x), row_bit(row));
    }
    if (x && (uint8_t)(cx + x) <= last) {
        paint_bits(s, origin + (uint8_t)(cx + x), row_bit(row));
    }
}

static void draw_turns(const glcd_surface *s, range columns, range rows, uint8_t cx, uint8_t cy,
                       uint8_t radius)
{
    for (int x = 0, y = radius, excess = -y; x <= y;) {
        for (int turn = x < y ? 2 : 1; turn; turn--) {
            int down = turn == 1 ? y : x;
            for (int side = down ? -1 : 1; side <= 1; side += 2) {
                uint8_t row = (uint8_t)(cy + side * down);
                if (row >= rows.first && row <= rows.last) {
                    draw_row(s, columns, row, cx, (uint8_t)(x + y - down));
                }
            }
        }
        excess += 2 * x++ + 1;
        if (excess >= 0) {
            excess -= 2 * --y;
        }
    }
}

#endif

void glcd_private_small_circle(glcd_surface *s, int16_t cx, int16_t cy, uint8_t radius)
{
    range rows = clip_around(&s->y, cy, radius);
    range columns = clip_around(&s->x, cx, radius);
    if (!is_empty(rows) && !is_empty(columns)) {
        HOLD_IN_BASE(s);
        draw_turns(s, columns, rows, (uint8_t)(in_buffer(&s->x, cx) - columns.first),
                   in_buffer(&s->y, cy), radius);
    }
}
