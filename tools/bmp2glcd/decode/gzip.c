/* gzip's wrapper, as an .svgz has it. stb_image inflates what is inside. */
#include "decoder.h"

#include <glcd_host/memory.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_MEGABYTES = 16,
    HEAD_BYTES = 10,
    TAIL_BYTES = 8,
    HAS_CHECK = 2,
    HAS_EXTRA = 4,
    HAS_NAME = 8,
    HAS_COMMENT = 16
};

bool looks_like_gzip(const uint8_t *data, size_t size)
{
    return size >= 3 && memcmp(data, "\x1F\x8B\x08", 3) == 0;
}

static uint32_t crc_of(const uint8_t *data, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t bit = 0; bit < 8 * size; bit++) {
        crc ^= bit % 8 ? 0 : data[bit / 8];
        crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return ~crc;
}

static size_t head_bytes(const uint8_t *data, size_t size)
{
    unsigned flags = data[3];
    size_t at = HEAD_BYTES + (flags & HAS_EXTRA ? 2 + little_endian(data + HEAD_BYTES, 2) : 0);
    for (unsigned text = HAS_NAME; text <= HAS_COMMENT; text *= 2) {
        at += flags & text && at < size ? strnlen((const char *)data + at, size - at) + 1 : 0;
    }
    return at + (flags & HAS_CHECK ? 2 : 0);
}

uint8_t *gzip_unpack(decoder *d, size_t *size)
{
    const size_t most = (size_t)MAX_MEGABYTES << 20;
    d->kind = "gzip";
    size_t start = d->size < HEAD_BYTES + TAIL_BYTES ? d->size : head_bytes(d->data, d->size);
    if (start + TAIL_BYTES > d->size) {
        decoder_cut_off(d);
        return NULL;
    }
    const uint8_t *tail = d->data + d->size - TAIL_BYTES;
    *size = little_endian(tail + 4, 4);
    if (*size <= most && d->size <= most) {
        uint8_t *plain = glcd_host_alloc(*size, 1);
        int made = stbi_zlib_decode_noheader_buffer(
            (char *)plain, (int)*size, (const char *)d->data + start, (int)(d->size - start));
        if (made == (int)*size && crc_of(plain, *size) == little_endian(tail, 4)) {
            return plain;
        }
        free(plain);
    }
    /* The length comes last, so that of a cut-off file is any number. */
    decoder_fail(d, "the gzip file is cut off or damaged, or holds more than the limit of %d MB",
                 MAX_MEGABYTES);
    return NULL;
}
