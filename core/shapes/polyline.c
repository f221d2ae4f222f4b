#include <glcdkit/shapes.h>
#include <surface/raster.h>

#define TILE_WIDTH 32

static void draw_lines(glcd_surface *s, const glcd_point *point, uint16_t count)
{
    const glcd_point *from = point;
    for (point += count > 1, count = (uint16_t)(count - (count > 1)); count; count--) {
        glcd_line(s, from->x, from->y, point->x, point->y);
        from = point++;
    }
}

static void bound(glcd_surface *s, const glcd_point *point, uint16_t count)
{
    glcd_point low = *point;
    glcd_point high = *point;
    for (; count; count--, point++) {
        low.x = (int16_t)(point->x < low.x ? point->x : low.x);
        low.y = (int16_t)(point->y < low.y ? point->y : low.y);
        high.x = (int16_t)(point->x > high.x ? point->x : high.x);
        high.y = (int16_t)(point->y > high.y ? point->y : high.y);
    }
    glcd_private_narrow_axis(&s->x, low.x, high.x);
    glcd_private_narrow_axis(&s->y, low.y, high.y);
}

/* Cuts `tile` to the next `size` pixels of `whole`. False when there are no more. */
static bool next_tile(glcd_private_axis *tile, const glcd_private_axis *whole, uint8_t size)
{
    if (tile->high == whole->high) {
        return false;
    }
    tile->low = (int16_t)(tile->high + 1);
    tile->high = whole->high;
    if (distance(tile->low, tile->high) >= size) {
        tile->high = (int16_t)(tile->low + size - 1);
    }
    return true;
}

/* Lines may share pixels, so under XOR they are joined in a small tile, and that is drawn. */
static NO_INLINE void flip_lines(const glcd_surface *s, const glcd_point *points, uint16_t count)
{
    uint8_t pixels[TILE_WIDTH];
    glcd_surface tile = *s;
    bound(&tile, points, count);
    const glcd_private_axis x = tile.x;
    const glcd_private_axis y = tile.y;
    if (x.low > x.high || y.low > y.high) {
        return;
    }
    tile.buffer = pixels;
    tile.band.width = TILE_WIDTH;
    tile.band.pages = 1;
    glcd_set_ink(&tile, GLCD_INK_SET);

    /* No origin makes INT16_MIN visible, so there is a coordinate before `low`. */
    tile.y.high = (int16_t)(y.low - 1);
    for (uint8_t row = in_buffer(&y, y.low); next_tile(&tile.y, &y, (uint8_t)(8 - row % 8));
         row = (uint8_t)((row | 7) + 1)) {
        tile.y.to_buffer = (uint8_t)(y.to_buffer - (row & ~7));
        uint8_t *at = page_of(s, row) + in_buffer(&x, x.low);
        for (tile.x.high = (int16_t)(x.low - 1); next_tile(&tile.x, &x, TILE_WIDTH);) {
            tile.x.to_buffer = (uint8_t)-tile.x.low;
            glcd_clear(&tile);
            draw_lines(&tile, points, count);
            uint8_t more = (uint8_t)distance(tile.x.low, tile.x.high);
            for (uint8_t i = 0; i <= more; i++) {
                *at++ ^= pixels[i];
            }
        }
    }
}

void glcd_polyline(glcd_surface *s, const glcd_point *points, uint16_t count)
{
    if (count > 2 && glcd_get_ink(s) == GLCD_INK_XOR) {
        flip_lines(s, points, count);
    } else {
        draw_lines(s, points, count);
    }
}

void glcd_triangle(glcd_surface *s, int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2,
                   int16_t y2)
{
    const glcd_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}, {x0, y0}};
    glcd_polyline(s, corners, GLCD_COUNT(corners));
}
