/* JPEG, WebP and SVG, through the browser's decoders. What can be refused is refused first. */
#include "page.h"

#include <stdlib.h>

enum {
    MAX_SHRINK = 8,
    START_OF_SCAN = 0xDA
};

static bool check(decoder *d, int result)
{
    switch (result) {
    case PAGE_DAMAGED:
        return decoder_damaged(d, "it cannot be decoded");
    case PAGE_TOO_DEEP:
        return decoder_fail(d, "the SVG is nested too deeply");
    case PAGE_TOO_MANY_ELEMENTS:
        return decoder_fail(d, "the SVG is over the limit on its number of elements");
    default:
        return true;
    }
}

/* Returns the frame's milliseconds, or why it failed. */
static int draw(const decoder *d, size_t index, window part, const picture *into)
{
    int result = page_draw(d->kind, d->data, d->size, index, &part, d->light_is_ink,
                           into->size.width, into->size.height, into->corner);
    picture_set_rgba(into, (const uint8_t *)into->corner);
    return result;
}

bool svg_measure(decoder *d, double *width, double *height)
{
    double measures[3] = {0};
    bool good = check(d, page_measure(d->kind, d->data, d->size, measures));
    *width = measures[0];
    *height = measures[1];
    return good;
}

bool svg_render(decoder *d, window part, const picture *into)
{
    return check(d, draw(d, 0, part, into));
}

static bool read_frames(decoder *d)
{
    double measures[3] = {0};
    bool good =
        check(d, page_measure(d->kind, d->data, d->size, measures)) &&
        decoder_set_size(d, (int64_t)measures[0], (int64_t)measures[1], (size_t)measures[2]);
    if (!good || !d->take) {
        return good;
    }
    extent size = d->frame_size;
    int n = d->shrunk;
    picture canvas = picture_new((extent){(size.width + n - 1) / n, (size.height + n - 1) / n});
    for (size_t i = 0; good && i < d->frame_count; i++) {
        int milliseconds = draw(d, i, (window){0, 0, size.width, size.height}, &canvas);
        good = check(d, milliseconds);
        if (good) {
            d->take(d, &canvas, (unsigned)milliseconds);
        }
    }
    free(canvas.corner);
    return good;
}

bool webp_read_frames(decoder *d)
{
    bool good = read_frames(d);
    if (good && d->frame_count == 1 && occurs_early(d->data, d->size, "ANMF")) {
        d->warning = "this browser gives only the first frame of an animated WebP";
    }
    return good;
}

static bool is_start_of_frame(uint8_t marker)
{
    return marker >> 4 == 0xC && (marker % 4 != 0 || marker == 0xC0);
}

/* A browser would decode a picture of any size, and make up what is cut off. */
static bool check_jpeg(decoder *d)
{
    size_t at = 2;
    while (at + 9 <= d->size && d->data[at + 1] != START_OF_SCAN) {
        const uint8_t *segment = d->data + at;
        if (segment[0] != 0xFF || segment[1] == 0xFF) {
            at++; /* padding */
            continue;
        }
        if (is_start_of_frame(segment[1]) &&
            !decoder_set_size(d, big_endian(segment + 7, 2), big_endian(segment + 5, 2), 1)) {
            return false;
        }
        at += 2 + big_endian(segment + 2, 2);
    }
    return (at < d->size && find_text(d->data + at, d->size - at, "\xFF\xD9")) ||
           decoder_cut_off(d);
}

bool read_jpeg(decoder *d)
{
    while (d->shrunk < MAX_SHRINK && d->shrunk * 2 <= d->may_shrink) {
        d->shrunk *= 2;
    }
    return check_jpeg(d) && read_frames(d);
}
