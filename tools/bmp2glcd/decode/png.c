/* PNG, through libpng, which checks the checksums. Gamma and colour profiles are left aside. */
#include "decoder.h"

#include <glcd_host/memory.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

typedef struct png_reader {
    decoder *d;
    size_t at;
    png_structp png;
    png_infop info;
    picture still;
    unsigned turn;
} png_reader;

static void on_error(png_structp png, const char *message)
{
    decoder_damaged(png_get_error_ptr(png), message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
    (void)png;
    (void)message;
}

static void on_read(png_structp png, png_bytep to, size_t count)
{
    png_reader *r = png_get_io_ptr(png);
    if (count > r->d->size - r->at) {
        decoder_cut_off(r->d);
        png_longjmp(png, 1);
    }
    memcpy(to, r->d->data + r->at, count);
    r->at += count;
}

static int on_unknown_chunk(png_structp png, png_unknown_chunkp chunk)
{
    decoder *d = png_get_user_chunk_ptr(png);
    if (memcmp(chunk->name, "acTL", 4) == 0) {
        d->warning = animated_png_warning;
    }
    return chunk->name[0] >= 'a'; /* small letters mark the chunks that may be left out */
}

static bool read_header(png_reader *r)
{
    png_set_read_fn(r->png, r, on_read);
    png_set_read_user_chunk_fn(r->png, r->d, on_unknown_chunk);
    png_set_user_limits(r->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_read_info(r->png, r->info);

    png_bytep exif;
    png_uint_32 exif_size;
    if (png_get_eXIf_1(r->png, r->info, &exif_size, &exif)) {
        r->turn = exif_turn(exif, exif_size);
    }
    extent stored = {(int)png_get_image_width(r->png, r->info),
                     (int)png_get_image_height(r->png, r->info)};
    extent upright = extent_turn(stored, r->turn);
    return decoder_set_size(r->d, upright.width, upright.height, 1);
}

static void read_pixels(png_reader *r)
{
    png_set_expand(r->png);
    png_set_scale_16(r->png);
    png_set_gray_to_rgb(r->png);
    png_set_add_alpha(r->png, 0xFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(r->png);
    png_read_update_info(r->png, r->info);

    r->still = picture_new(extent_turn(r->d->frame_size, r->turn));
    for (int pass = 0; pass < passes; pass++) {
        for (int y = 0; y < r->still.size.height; y++) {
            png_read_row(r->png, (png_bytep)picture_at(&r->still, 0, y), NULL);
        }
    }
    png_read_end(r->png, NULL);
    picture_set_rgba(&r->still, (const uint8_t *)r->still.corner);
}

static bool read_guarded(png_reader *r)
{
    if (setjmp(png_jmpbuf(r->png))) {
        return false;
    }
    if (!read_header(r)) {
        return false;
    }
    if (r->d->take) {
        read_pixels(r);
    }
    return true;
}

/* libpng gives no size until it has reached the pixels, and the size is the better cause. */
static bool check_first_chunk(decoder *d)
{
    const uint8_t *chunk = d->data + 12;
    return d->size < 24 || memcmp(chunk, "IHDR", 4) != 0 ||
           decoder_set_size(d, big_endian(chunk + 4, 4), big_endian(chunk + 8, 4), 1);
}

bool read_png(decoder *d)
{
    if (d->size > 12 && !check_first_chunk(d)) {
        return false;
    }
    png_reader r = {.d = d};
    r.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, d, on_error, on_warning);
    r.info = png_create_info_struct(r.png);
    if (!r.info) {
        glcd_host_out_of_memory();
    }
    bool good = read_guarded(&r);
    png_destroy_read_struct(&r.png, &r.info, NULL);
    return d->take ? decoder_finish(d, &r.still, r.turn, good) : good;
}
