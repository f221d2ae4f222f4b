#include "picture.h"

#include <glcd_host/memory.h>

extent extent_turn(extent size, unsigned turn)
{
    return turn & TURN_TRANSPOSE ? (extent){size.height, size.width} : size;
}

static int scaled(int64_t length, int64_t times, int64_t over)
{
    int64_t rounded = (length * times + over / 2) / over;
    return rounded < 1 ? 1 : (int)rounded;
}

extent extent_fit(extent size, extent box)
{
    if ((int64_t)size.width * box.height > (int64_t)box.width * size.height) {
        return (extent){box.width, scaled(size.height, box.width, size.width)};
    }
    return (extent){scaled(size.width, box.height, size.height), box.height};
}

picture picture_new(extent size)
{
    return (picture){glcd_host_alloc(extent_pixels(size), sizeof(pixel)), size, 1, size.width};
}

picture picture_crop(picture p, area part)
{
    return (picture){picture_at(&p, part.x, part.y), part.size, p.right, p.down};
}

picture picture_turn(picture p, unsigned turn)
{
    if (turn & TURN_TRANSPOSE) {
        p = (picture){p.corner, extent_turn(p.size, turn), p.down, p.right};
    }
    if (turn & TURN_MIRROR) {
        p.corner = picture_at(&p, p.size.width - 1, 0);
        p.right = -p.right;
    }
    if (turn & TURN_FLIP) {
        p.corner = picture_at(&p, 0, p.size.height - 1);
        p.down = -p.down;
    }
    return p;
}

void picture_set_rgba(const picture *p, const uint8_t *rgba)
{
    for (size_t i = 0; i < extent_pixels(p->size); i++, rgba += 4) {
        p->corner[i] = pixel_of(rgba[0], rgba[1], rgba[2], rgba[3]);
    }
}

bool picture_is_opaque(const picture *p)
{
    size_t i = 0;
    while (i < extent_pixels(p->size) && p->corner[i].alpha == LEVEL_FULL) {
        i++;
    }
    return i == extent_pixels(p->size);
}

bool picture_has_colour(const picture *p)
{
    size_t quarters[4] = {0}; /* of the range of greys; white is in none */
    for (int y = 0; y < p->size.height; y++) {
        for (int x = 0; x < p->size.width; x++) {
            pixel here = *picture_at(p, x, y);
            if (here.alpha < LEVEL_HALF || here.grey >= LEVEL_NEARLY_WHITE) {
                continue;
            }
            if (here.grey > LEVEL_FULL - LEVEL_NEARLY_WHITE && here.grey % LEVEL_STEP &&
                here.alpha == LEVEL_FULL) {
                return true; /* the luma of a grey is a whole step */
            }
            quarters[here.grey >> 14]++;
        }
    }
    return quarters[1] + quarters[2] + quarters[3] >= 3 * quarters[0];
}

void picture_ignore_empty_alpha(const picture *p)
{
    size_t count = extent_pixels(p->size);
    for (size_t i = 0; i < count; i++) {
        if (p->corner[i].alpha) {
            return;
        }
    }
    for (size_t i = 0; i < count; i++) {
        p->corner[i].alpha = LEVEL_FULL;
    }
}

/* The source pixels under one new pixel, along one axis, in units that make the overlaps whole. */
typedef struct span {
    int first, last;
    uint64_t start, end, unit;
} span;

static span span_of(int index, int source_length, int length)
{
    uint64_t start = (uint64_t)index * (uint64_t)source_length;
    uint64_t end = start + (uint64_t)source_length;
    uint64_t unit = (uint64_t)length;
    return (span){(int)(start / unit), (int)((end - 1) / unit), start, end, unit};
}

static uint64_t overlap(const span *s, int index)
{
    uint64_t start = (uint64_t)index * s->unit;
    return (index == s->last ? s->end : start + s->unit) - (index == s->first ? s->start : start);
}

/* Grey is weighted by alpha, so that the colour of what is transparent does not bleed in. */
static pixel average(const picture *source, const span *columns, const span *rows)
{
    uint64_t grey = 0;
    uint64_t alpha = 0;
    for (int y = rows->first; y <= rows->last; y++) {
        uint64_t height = overlap(rows, y);
        for (int x = columns->first; x <= columns->last; x++) {
            const pixel *p = picture_at(source, x, y);
            uint64_t weight = height * overlap(columns, x) * p->alpha;
            alpha += weight;
            grey += weight * p->grey;
        }
    }
    if (alpha == 0) {
        return (pixel){0, 0};
    }
    uint64_t whole = extent_pixels(source->size);
    return (pixel){(uint16_t)((grey + alpha / 2) / alpha), (uint16_t)((alpha + whole / 2) / whole)};
}

picture picture_resized(const picture *source, extent size)
{
    picture result = picture_new(size);
    pixel *next = result.corner;
    bool same = extent_equal(size, source->size);
    for (int y = 0; y < size.height; y++) {
        span rows = span_of(y, source->size.height, size.height);
        for (int x = 0; x < size.width; x++) {
            if (same) {
                *next++ = *picture_at(source, x, y);
            } else {
                span columns = span_of(x, source->size.width, size.width);
                *next++ = average(source, &columns, &rows);
            }
        }
    }
    return result;
}
