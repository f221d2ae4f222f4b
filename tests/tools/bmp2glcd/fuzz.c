#include "fuzz.h"

#include "array/array.h"
#include "decode/decoder.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_PIXELS = 1 << 16 /* larger pictures take the same paths, but slowly */
};

typedef struct tally {
    const decoder *measured;
    size_t frames;
} tally;

static void require(bool holds, const char *promise)
{
    if (!holds) {
        fprintf(stderr, "broken promise: %s\n", promise);
        abort();
    }
}

static void take(decoder *d, const picture *tones, unsigned milliseconds)
{
    (void)milliseconds;
    tally *t = d->context;
    extent size = t->measured->frame_size;
    int n = d->shrunk;
    require(
        extent_equal(tones->size, (extent){(size.width + n - 1) / n, (size.height + n - 1) / n}),
        "a frame has the size that was measured");
    require(++t->frames <= t->measured->frame_count, "no more frames come than were counted");
    free(picture_resized(tones, (extent){1, 1}).corner); /* reads every pixel */
}

void fuzz_arrays(const uint8_t *data, size_t size)
{
    static const char *const formats[] = {"glcd", "gfx", "xbm", "hd44780", "raw"};
    static const extent sizes[] = {{0, 0}, {13, 10}, {8, 2}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        options o = {
            .from = format_named(formats[i]), .size = sizes[(size + i) % 3], .quiet = true};
        o.animate = size % 2;
        input_list list = {0};
        bool good = read_arrays(&list, &(input){"file", (uint8_t *)data, .size = size}, &o);
        require(good == (list.count > 0), "arrays are refused, or give pictures");
        for (const input *in = list.all; list.all && in < list.all + list.count; in++) {
            require(in->frame_count > 0, "an array has a frame");
            require(!o.size.width || extent_equal(in->frame_size, o.size), "--size is the size");
            for (size_t k = 0; k < in->frame_count; k++) {
                require(extent_equal(in->frames[k].tones.size, in->frame_size), "frames are equal");
            }
        }
        input_list_close(&list);
    }
}

void fuzz_image(const uint8_t *data, size_t size)
{
    decoder measured = {.data = data, .size = size};
    if (looks_like_gzip(data, size)) {
        free(gzip_unpack(&measured, &size));
        return;
    }
    if (!decode(&measured)) {
        require(measured.error[0], "a refusal gives its cause");
        return;
    }
    size_t pixels = extent_pixels(measured.frame_size) * measured.frame_count;
    require(pixels > 0 && (pixels <= MAX_PIXELS || measured.is_drawing),
            "the size is within the limit");
    if (pixels > MOST_PIXELS) {
        return;
    }
    tally t = {.measured = &measured};
    decoder d = {
        .data = data, .size = size, .take = take, .context = &t, .may_shrink = (int)(size % 9)};
    if (decode(&d)) {
        require(t.frames == measured.frame_count, "every frame that was counted comes");
    } else {
        require(d.error[0], "a refusal gives its cause");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_image(data, size);
    fuzz_arrays(data, size);
    return 0;
}
