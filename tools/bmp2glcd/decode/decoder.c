#include "decoder.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BYTES(text) text, sizeof(text) - 1

enum {
    EARLY_BYTES = 4096,
    SOURCE_BYTES = 1 << 16,
    FEWEST_NUMBERS = 4
};

/* A kind without a reader is listed so that the error can name it. */
static const struct signature {
    size_t offset;
    const char *bytes;
    size_t length;
    const char *kind;
    bool (*read)(decoder *d);
} signatures[] = {
    {0, BYTES("\x89PNG"), "PNG", read_png}, {0, BYTES("\xFF\xD8"), "JPEG", read_jpeg},
    {0, BYTES("GIF8"), "GIF", read_gif},    {0, BYTES("BM"), "BMP", read_bmp},
    {0, BYTES("P1"), "PBM", read_netpbm},   {0, BYTES("P2"), "PGM", read_netpbm},
    {0, BYTES("P3"), "PPM", read_netpbm},   {0, BYTES("P4"), "PBM", read_netpbm},
    {0, BYTES("P5"), "PGM", read_netpbm},   {0, BYTES("P6"), "PPM", read_netpbm},
    {0, BYTES("P7\n"), "PAM", NULL},        {8, BYTES("WEBP"), "WebP", read_webp},
    {0, BYTES("II*\0"), "TIFF", NULL},      {0, BYTES("MM\0*"), "TIFF", NULL},
    {0, BYTES("II+\0"), "TIFF", NULL},      {0, BYTES("MM\0+"), "TIFF", NULL},
    {4, BYTES("ftypavi"), "AVIF", NULL},    {4, BYTES("ftyphei"), "HEIF", NULL},
    {4, BYTES("ftypmif"), "HEIF", NULL},    {4, BYTES("jP  "), "JPEG 2000", NULL},
    {4, BYTES("JXL "), "JPEG XL", NULL},    {0, BYTES("\xFF\x0A"), "JPEG XL", NULL},
    {0, BYTES("\0\0\1\0"), "ICO", NULL},    {0, BYTES("%PDF"), "PDF", NULL},
    {0, BYTES("8BPS"), "PSD", NULL},        {0, BYTES("gimp xcf"), "XCF", NULL},
    {0, BYTES("qoif"), "QOI", NULL},        {0, BYTES("/* XPM */"), "XPM", NULL},
};

const char animated_png_warning[] =
    "only the first frame of an animated PNG is read; convert it to GIF or WebP for all";

bool decoder_fail(decoder *d, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    if (!d->error[0]) { /* the first error is the cause */
        vsnprintf(d->error, sizeof d->error, format, list);
    }
    va_end(list);
    return false;
}

bool decoder_cut_off(decoder *d)
{
    return decoder_fail(d, "the %s file is cut off", d->kind);
}

bool decoder_out_of_memory(decoder *d)
{
    return decoder_fail(d, "memory ran out while the %s was read", d->kind);
}

bool decoder_damaged(decoder *d, const char *detail)
{
    return errno == ENOMEM ? decoder_out_of_memory(d)
                           : decoder_fail(d, "the %s file is damaged: %s", d->kind, detail);
}

bool decoder_set_size(decoder *d, int64_t width, int64_t height, size_t frames)
{
    if (width < 1 || height < 1) {
        return decoder_damaged(d, "it has no width or no height");
    }
    if (width > MAX_PIXELS / height / (int64_t)frames) {
        d->is_hopeless = true;
        return decoder_fail(d, "%" PRId64 "x%" PRId64 "%s is more than the limit of %d megapixels",
                            width, height, frames > 1 ? " over all frames" : "", MAX_MEGAPIXELS);
    }
    d->frame_size = (extent){(int)width, (int)height};
    d->frame_count = frames;
    return true;
}

bool decoder_finish(decoder *d, picture *still, unsigned turn, bool good)
{
    if (good) {
        picture upright = picture_turn(*still, turn);
        d->take(d, &upright, 0);
    }
    free(still->corner);
    still->corner = NULL;
    return good;
}

bool find_text(const uint8_t *data, size_t size, const char *text)
{
    size_t length = strlen(text);
    for (size_t i = 0; i + length <= size; i++) {
        if (data[i] == (uint8_t)*text && memcmp(data + i, text, length) == 0) {
            return true;
        }
    }
    return false;
}

bool occurs_early(const uint8_t *data, size_t size, const char *text)
{
    return find_text(data, size < EARLY_BYTES ? size : EARLY_BYTES, text);
}

/* Text with a list of numbers in it. */
static bool looks_like_array(const uint8_t *data, size_t size)
{
    int numbers = 0;
    bool is_in_number = false;
    for (size_t i = 0; i < size && i < SOURCE_BYTES && numbers < FEWEST_NUMBERS; i++) {
        uint8_t c = data[i];
        if (c < '\t') {
            return false;
        }
        numbers += is_in_number && (c == ',' || c == '}') ? 1 + (c == '}') * FEWEST_NUMBERS : 0;
        is_in_number = isdigit(c) || (is_in_number && (isxdigit(c) || c <= ' '));
    }
    return numbers >= FEWEST_NUMBERS;
}

bool refuse_array(decoder *d)
{
    d->kind = "C array";
    d->error[0] = 0;
    return decoder_fail(d, "this looks like a C array; read it with --from FORMAT --size WxH, "
                           "where FORMAT is gfx (Adafruit), xbm (u8g2), pages, hd44780 or glcd");
}

static bool refuse_web_page(decoder *d)
{
    d->is_hopeless = true;
    return decoder_fail(d, "this is a web page; download the image itself");
}

static struct signature identify(const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const struct signature *s = &signatures[i];
        if (s->offset + s->length <= size && memcmp(data + s->offset, s->bytes, s->length) == 0) {
            return *s;
        }
    }
    if (looks_like_tga(data, size)) {
        return (struct signature){.kind = "TGA", .read = read_tga};
    }
    if (data[0] <= '<' && data[0] != '/' && data[0] != '#' && occurs_early(data, size, "<html")) {
        return (struct signature){.kind = "HTML", .read = refuse_web_page};
    }
    if (looks_like_svg(data, size)) {
        return (struct signature){.kind = "SVG", .read = read_svg};
    }
    if (looks_like_xbm(data, size)) {
        return (struct signature){.kind = "XBM", .read = read_xbm};
    }
    return (struct signature){.read = looks_like_array(data, size) ? refuse_array : NULL};
}

static bool starts_with(const decoder *d, const char *text)
{
    return d->size >= strlen(text) && memcmp(d->data, text, strlen(text)) == 0;
}

bool decode(decoder *d)
{
    if (starts_with(d, "\xEF\xBB\xBF")) { /* a byte-order mark, from a text editor */
        d->data += 3;
        d->size -= 3;
    }
    if (d->size == 0) {
        return decoder_fail(d, "the file is empty");
    }
    struct signature found = identify(d->data, d->size);
    d->kind = found.kind;
    d->shrunk = 1;
    errno = 0;
    if (found.read) {
        return found.read(d);
    }
    d->is_hopeless = true;
    if (found.kind) {
        return decoder_fail(d, "%s is not supported; convert it to PNG first", found.kind);
    }
    if (starts_with(d, "\xFF\xFE") || starts_with(d, "\xFE\xFF")) {
        return decoder_fail(d, "the file is UTF-16 text; save it as UTF-8, or read a C array "
                               "in it with --from FORMAT --size WxH");
    }
    return decoder_fail(d, "unknown kind of file; expected PNG, SVG, WebP, BMP, JPEG, GIF, TGA, "
                           "PBM, PGM, PPM or XBM, or --from for an array");
}
