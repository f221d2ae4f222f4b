/* WebP's frames, through libwebp, which lays them over one another. */
#include "decoder.h"

#ifdef HAS_LIBWEBP

#include <stdlib.h>
#include <webp/demux.h>

static bool fail(decoder *d)
{
    return decoder_damaged(d, "it cannot be decoded");
}

static bool count_frames(decoder *d, const WebPData *file)
{
    WebPDemuxer *parts = WebPDemux(file);
    if (!parts) {
        return fail(d);
    }
    uint32_t width = WebPDemuxGetI(parts, WEBP_FF_CANVAS_WIDTH);
    uint32_t height = WebPDemuxGetI(parts, WEBP_FF_CANVAS_HEIGHT);
    uint32_t count = WebPDemuxGetI(parts, WEBP_FF_FRAME_COUNT);
    WebPDemuxDelete(parts);
    return count ? decoder_set_size(d, width, height, count) : fail(d);
}

static bool take_frames(decoder *d, WebPAnimDecoder *frames)
{
    picture canvas = picture_new(d->frame_size);
    bool good = true;
    int start = 0;
    for (size_t i = 0; good && i < d->frame_count; i++) {
        uint8_t *rgba;
        int end = 0;
        good = WebPAnimDecoderGetNext(frames, &rgba, &end) || fail(d);
        if (good) {
            picture_set_rgba(&canvas, rgba);
            d->take(d, &canvas, (unsigned)end - (unsigned)start);
        }
        start = end;
    }
    free(canvas.corner);
    return good;
}

bool webp_read_frames(decoder *d)
{
    WebPData file = {d->data, d->size};
    if (!count_frames(d, &file)) {
        return false;
    }
    if (!d->take) {
        return true;
    }
    WebPAnimDecoder *frames = WebPAnimDecoderNew(&file, NULL);
    bool good = frames ? take_frames(d, frames) : fail(d);
    WebPAnimDecoderDelete(frames);
    return good;
}

#else

bool webp_read_frames(decoder *d)
{
    d->is_hopeless = true;
    return decoder_fail(d, "WebP needs libwebp; install the package libwebp-dev and build bmp2glcd "
                           "again, or convert the file to PNG");
}

#endif
