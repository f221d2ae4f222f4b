/* Turns the bytes of an image file, of any kind that is known, into frames. */
#ifndef BMP2GLCD_DECODER_H
#define BMP2GLCD_DECODER_H

#include "picture.h"

enum {
    MAX_MEGAPIXELS = 250,
    MAX_PIXELS = MAX_MEGAPIXELS * 1000 * 1000
};

typedef struct decoder decoder;

/* The picture lasts only for the call. */
typedef void frame_taker(decoder *d, const picture *frame, unsigned milliseconds);

struct decoder {
    /* Set by the caller. */
    const uint8_t *data;
    size_t size;
    frame_taker *take; /* NULL to find the size and the frame count, and no more */
    void *context;
    int may_shrink;    /* frames may come up to this many times smaller, where that is faster */
    bool light_is_ink; /* so currentColor in an SVG is white, and not black */

    /* Set by `decode`. */
    const char *kind;  /* "PNG" */
    extent frame_size; /* upright, and before shrinking */
    size_t frame_count;
    int shrunk;
    bool is_drawing; /* svg_draw takes it, at any size */
    const char *warning;
    char error[200];
    bool is_hopeless; /* the error would stand whatever bytes followed */
};

bool decode(decoder *d);

/* Returns what a gzip file holds, which is to be freed; or NULL, with the error set. */
bool looks_like_gzip(const uint8_t *data, size_t size);
uint8_t *gzip_unpack(decoder *d, size_t *size);

/* The rest is for the readers of each kind. All that take a decoder return false on an error. */

__attribute__((format(printf, 2, 3))) bool decoder_fail(decoder *d, const char *format, ...);
bool decoder_cut_off(decoder *d);
bool decoder_out_of_memory(decoder *d);

/* Libraries fail alike when memory runs out, so this looks at errno first. */
bool decoder_damaged(decoder *d, const char *detail);

/* To be called before memory is taken for pixels, and again as more frames turn up. */
bool decoder_set_size(decoder *d, int64_t width, int64_t height, size_t frames);

/* Hands over a still picture if it is `good`, frees it, and returns `good`. */
bool decoder_finish(decoder *d, picture *still, unsigned turn, bool good);

bool read_bmp(decoder *d);
bool read_gif(decoder *d);
bool read_jpeg(decoder *d);
bool read_netpbm(decoder *d);
bool read_png(decoder *d);
bool read_svg(decoder *d);
bool read_tga(decoder *d);
bool read_webp(decoder *d);
bool read_xbm(decoder *d);
bool webp_read_frames(decoder *d);

extern const char animated_png_warning[];

/* Says how to read a C array, in place of any earlier error. */
bool refuse_array(decoder *d);

/* These kinds have no signature. */
bool looks_like_svg(const uint8_t *data, size_t size);
bool looks_like_tga(const uint8_t *data, size_t size);
bool looks_like_xbm(const uint8_t *data, size_t size);

/* True if `text` occurs anywhere; or in the first few kilobytes. */
bool find_text(const uint8_t *data, size_t size, const char *text);
bool occurs_early(const uint8_t *data, size_t size, const char *text);

/* The turn that sets a picture upright, from the TIFF structure of EXIF data. 0 if in doubt. */
unsigned exif_turn(const uint8_t *tiff, size_t size);

static inline uint32_t little_endian(const uint8_t *bytes, unsigned count)
{
    uint32_t value = 0;
    while (count-- > 0) {
        value = value << 8 | bytes[count];
    }
    return value;
}

static inline uint32_t big_endian(const uint8_t *bytes, unsigned count)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < count; i++) {
        value = value << 8 | bytes[i];
    }
    return value;
}

#endif
