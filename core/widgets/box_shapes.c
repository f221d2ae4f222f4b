/* Opening a box, and painting its part. */
#include <glcdkit/private/watch.h>
#include <surface/raster.h>
#include <widgets/box.h>

/* The last coordinate at which both a row and a column of cells start. */
#define LAST_CELL 32760

#define SAVED_BYTES (offsetof(glcd_surface, ink_flip) + 1)
_Static_assert(sizeof(box_window) >= SAVED_BYTES &&
                   offsetof(box_window, ink_flip) == offsetof(glcd_surface, ink_flip) &&
                   offsetof(glcd_surface, x) == 0,
               "a box saves the axes and the ink in one piece");

GLCD_INLINE void keep_whole_cells(int *start, int *size, uint8_t cell)
{
    int skipped = (int)((LAST_CELL - (unsigned)*start) % cell);
    if (*start > LAST_CELL || *size < skipped) {
        *size = 0;
        return;
    }
    *start += skipped;
    *size -= skipped;
    *size -= (int)((unsigned)*size % cell);
}

static bool enter_axis(glcd_private_axis *axis, int16_t start, int16_t size)
{
    if (size <= 0 || start > axis->high) {
        return false;
    }
    uint16_t low = hidden_before(axis, start);
    uint16_t high = distance(start, axis->high);
    if (high >= (uint16_t)size) {
        high = (uint16_t)(size - 1);
    }
    axis->low = (int16_t)low;
    axis->high = (int16_t)high;
    axis->to_buffer = in_buffer(axis, start);
    return low <= high;
}

bool box_enter(box *b)
{
    bool shows = enter_axis(&b->s->y, (int16_t)b->y, (int16_t)b->height) &&
                 enter_axis(&b->s->x, (int16_t)b->x, (int16_t)b->width);
    b->x = b->y = 0;
    return shows;
}

void box_save(const box *b, box_window *window)
{
    __builtin_memcpy(window, b->s, SAVED_BYTES);
}

void box_restore(const box *b, const box_window *window)
{
    __builtin_memcpy(b->s, window, SAVED_BYTES);
}

bool box_start(box *b)
{
    GLCD_PRIVATE_WATCH(
        open, b->s,
        glcd_area_of((int16_t)b->x, (int16_t)b->y, (int16_t)b->width, (int16_t)b->height));
    b->motion = NULL;
    box_save(b, &b->outer);
    if (glcd_has_cells(b->s)) {
        keep_whole_cells(&b->x, &b->width, GLCD_CELL_WIDTH);
        keep_whole_cells(&b->y, &b->height, GLCD_CELL_HEIGHT);
    }
    if (box_enter(b)) {
        return true;
    }
    box_close(b);
    return false;
}

void box_close(const box *b)
{
    GLCD_PRIVATE_WATCH(close, b->s);
    box_restore(b, &b->outer);
}

void box_cut_top(box *b, int height)
{
    b->y += height;
    b->height -= height;
}

void box_inset(box *b, int x, int y)
{
    box_place(b, b->x + x, b->y + y, b->width - 2 * x, b->height - 2 * y);
}

void box_fill(const box *b, int8_t left, int8_t top, int8_t right, int8_t bottom)
{
    int x = b->x + left;
    int y = b->y + top;
    int width = right - left;
    int height = bottom - top;
    if (left < 0) {
        x += b->width;
    } else if (right <= 0) {
        width += b->width;
    }
    if (top < 0) {
        y += b->height;
    } else if (bottom <= 0) {
        height += b->height;
    }
    box_rect(b, x, y, width, height);
}

DROPPABLE(invert)
void box_invert(const box *b, int8_t left, int8_t top, int8_t right, int8_t bottom)
{
    box_use_xor(b);
    box_fill(b, left, top, right, bottom);
    box_use_ink(b);
}

DROPPABLE(column) void box_column(const box *b, int x, int top, int bottom)
{
    const glcd_surface *s = b->s;
    top = larger(top, s->y.low);
    bottom = smaller(bottom, s->y.high);
    if (top > bottom || x < s->x.low || x > s->x.high) {
        return;
    }
    uint8_t column = in_buffer(&s->x, (int16_t)x);
    glcd_private_fill(s, range_of(column, column),
                      range_of(in_buffer(&s->y, (int16_t)top), in_buffer(&s->y, (int16_t)bottom)));
}

void box_clear(const box *b)
{
    box_use_paper(b);
    box_fill(b, 0, 0, 0, 0);
    box_use_ink(b);
}

DROPPABLE(frame) void box_frame(const box *b)
{
    box_fill(b, 1, 0, -1, 1);
    box_fill(b, 1, -1, -1, 0);
    box_fill(b, 0, 1, 1, -1);
    box_fill(b, -1, 1, 0, -1);
}

DROPPABLE(highlight) void box_highlight(const box *b)
{
    if (b->width >= 2) {
        box_invert(b, 0, 1, 1, -1);
        box_invert(b, 1, 0, -1, 0);
        box_invert(b, -1, 1, 0, -1);
    }
}

/* Dot by dot, since every widget links glcd_fill_rect and few link bitmaps. */
void box_mark(const box *b, int x, const cell_mark mark)
{
    int top = b->y + (larger(b->height - 7, 0) >> 1);
    for (uint8_t column = 0; column < CELL_DOTS; column++) {
        int y = top;
        for (uint8_t dots = glcd_flash_byte(&mark[column]); dots != 0; dots >>= 1, y++) {
            if (dots & 1) {
                box_rect(b, b->x + x + column, y, 1, 1);
            }
        }
    }
}
