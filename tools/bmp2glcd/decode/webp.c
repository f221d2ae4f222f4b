/* WebP: what its first bytes tell. The pixels are left to `webp_read_frames`. */
#include "decoder.h"

#include <string.h>

enum {
    RIFF_HEADER_BYTES = 8,
    SIZE_KNOWN_AFTER = 30
};

static bool read_size(decoder *d)
{
    const uint8_t *chunk = d->data + 12;
    const uint8_t *body = chunk + 8;
    if (memcmp(chunk, "VP8X", 4) == 0) {
        return decoder_set_size(d, little_endian(body + 4, 3) + 1, little_endian(body + 7, 3) + 1,
                                1);
    }
    if (memcmp(chunk, "VP8L", 4) == 0) {
        uint32_t bits = little_endian(body + 1, 4);
        return decoder_set_size(d, (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1, 1);
    }
    if (memcmp(chunk, "VP8 ", 4) == 0) {
        return decoder_set_size(d, little_endian(body + 6, 2) & 0x3FFF,
                                little_endian(body + 8, 2) & 0x3FFF, 1);
    }
    return decoder_damaged(d, "it holds no picture");
}

bool read_webp(decoder *d)
{
    if (d->size >= SIZE_KNOWN_AFTER && !read_size(d)) {
        return false;
    }
    if (d->size < SIZE_KNOWN_AFTER || little_endian(d->data + 4, 4) > d->size - RIFF_HEADER_BYTES) {
        return decoder_cut_off(d);
    }
    return webp_read_frames(d);
}
