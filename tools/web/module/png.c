/* PNG, through stb_image, with the checks that libpng makes and stb_image does not. */
#include "decode/decoder.h"

#include <limits.h>
#include <stb_image.h>
#include <stdio.h>
#include <string.h>

enum {
    SIGNATURE_BYTES = 8,
    CHUNK_BYTES = 12 /* around its data: length, name and checksum */
};

static uint32_t checksum(const uint8_t *data, size_t size)
{
    static uint32_t table[256];
    for (uint32_t byte = table[1] ? 256 : 0; byte < 256; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++) {
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? 0xEDB88320 : 0);
        }
    }
    uint32_t sum = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        sum = sum >> 8 ^ table[(sum ^ data[i]) & 0xFF];
    }
    return ~sum;
}

static bool is_named(const uint8_t *name, const char *text)
{
    return memcmp(name, text, 4) == 0;
}

/* A chunk whose name starts with a small letter may be left out, and so may be damaged. */
static bool check_chunk(decoder *d, const uint8_t *name, size_t length)
{
    char detail[20];
    snprintf(detail, sizeof detail, "%.4s: CRC error", (const char *)name);
    return name[0] >= 'a' || checksum(name, 4 + length) == big_endian(name + 4 + length, 4) ||
           decoder_damaged(d, detail);
}

/* Measuring stops where the pixels start. */
static bool walk_chunks(decoder *d, unsigned *turn)
{
    bool has_pixels = false;
    for (size_t at = SIGNATURE_BYTES; at + CHUNK_BYTES <= d->size;) {
        const uint8_t *name = d->data + at + 4;
        size_t length = big_endian(d->data + at, 4);
        has_pixels = has_pixels || is_named(name, "IDAT");
        if (has_pixels && !d->take) {
            return true;
        }
        if (length > d->size - at - CHUNK_BYTES) {
            break;
        }
        if (!check_chunk(d, name, length)) {
            return false;
        }
        if (is_named(name, "IEND")) {
            return true;
        }
        if (is_named(name, "acTL")) {
            d->warning = animated_png_warning;
        } else if (is_named(name, "eXIf") && !has_pixels) {
            *turn = exif_turn(name + 4, length);
        }
        at += CHUNK_BYTES + length;
    }
    return decoder_cut_off(d);
}

/* stb_image would cut 16 bits down to 8, where libpng rounds. */
static uint8_t *load_rgba(const decoder *d, extent *size)
{
    int length = d->size < INT_MAX ? (int)d->size : INT_MAX;
    if (!stbi_is_16_bit_from_memory(d->data, length)) {
        return stbi_load_from_memory(d->data, length, &size->width, &size->height, NULL, 4);
    }
    uint16_t *wide =
        stbi_load_16_from_memory(d->data, length, &size->width, &size->height, NULL, 4);
    uint8_t *narrow = (uint8_t *)wide;
    for (size_t i = 0; wide && i < 4 * extent_pixels(*size); i++) {
        narrow[i] = (uint8_t)((wide[i] + LEVEL_STEP / 2) / LEVEL_STEP);
    }
    return narrow;
}

bool read_png(decoder *d)
{
    if (d->size < 24) {
        return decoder_cut_off(d);
    }
    if (memcmp(d->data + 4, "\r\n\x1A\n", 4) != 0 || !is_named(d->data + 12, "IHDR")) {
        return decoder_damaged(d, "it has no header");
    }
    unsigned turn = 0;
    if (!decoder_set_size(d, big_endian(d->data + 16, 4), big_endian(d->data + 20, 4), 1) ||
        !walk_chunks(d, &turn)) {
        return false;
    }
    d->frame_size = extent_turn(d->frame_size, turn);
    if (!d->take) {
        return true;
    }
    extent size = {0, 0};
    uint8_t *rgba = load_rgba(d, &size);
    if (!rgba) {
        const char *reason = stbi_failure_reason();
        return reason && strcmp(reason, "outofmem") == 0
                   ? decoder_fail(d, "out of memory")
                   : decoder_damaged(d, reason && *reason ? reason : "it cannot be decoded");
    }
    picture still = {(pixel *)(void *)rgba, size, 1, size.width};
    picture_set_rgba(&still, rgba);
    return decoder_finish(d, &still, turn, true);
}
