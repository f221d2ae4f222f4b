#include "samples.h"

#include <stdlib.h>
#include <webp/encode.h>
#include <webp/mux.h>

static WebPData encode(bool lossless, bool opposite)
{
    uint8_t rgb[ART_HEIGHT * ART_WIDTH * 3];
    for (int i = 0; i < (int)sizeof rgb; i++) {
        rgb[i] = art_is_ink(i / 3 % ART_WIDTH, i / 3 / ART_WIDTH) != opposite ? 0 : 255;
    }
    uint8_t *bytes;
    size_t size = lossless
                      ? WebPEncodeLosslessRGB(rgb, ART_WIDTH, ART_HEIGHT, ART_WIDTH * 3, &bytes)
                      : WebPEncodeRGB(rgb, ART_WIDTH, ART_HEIGHT, ART_WIDTH * 3, 95, &bytes);
    return (WebPData){bytes, size};
}

void write_webp(FILE *out, bool lossless, int frames)
{
    WebPMux *mux = WebPMuxNew();
    for (int i = 0; i < frames; i++) {
        WebPMuxFrameInfo frame = {encode(lossless, i % 2), .duration = 10 * i + 20,
                                  .id = WEBP_CHUNK_ANMF};
        if (frames == 1) {
            WebPMuxSetImage(mux, &frame.bitstream, 1);
        } else {
            WebPMuxPushFrame(mux, &frame, 1);
            WebPMuxSetAnimationParams(mux, &(WebPMuxAnimParams){0, 0});
        }
        WebPDataClear(&frame.bitstream);
    }
    WebPData file;
    if (WebPMuxAssemble(mux, &file) != WEBP_MUX_OK) {
        abort();
    }
    fwrite(file.bytes, 1, file.size, out);
    WebPDataClear(&file);
    WebPMuxDelete(mux);
}
