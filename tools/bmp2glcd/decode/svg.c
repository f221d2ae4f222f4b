#include "svg.h"

#include "crisp.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_FILE_MB = 16,
    PROLOGUE_BYTES = 1 << 16, /* licences and entities may come first */
    MAX_STATED_SIDE = 1000 * 1000 * 1000,
    MAX_DRAWN_SIDE = 32767,
    MAX_CRISP_PIXELS = 128 * 128 /* in a larger picture, a pixel more or less does not show */
};

bool looks_like_svg(const uint8_t *data, size_t size)
{
    size = size < PROLOGUE_BYTES ? size : PROLOGUE_BYTES;
    size_t at = 0;
    while (at < size && isspace(data[at])) {
        at++;
    }
    return at < size && data[at] == '<' &&
           (find_text(data, size, "<svg") || find_text(data, size, ":svg"));
}

static const char *find_warning(const decoder *d)
{
    if (find_text(d->data, d->size, "<image") && !find_text(d->data, d->size, "data:image/")) {
        return "the images that it links to are left out, as no other file is read; embed them";
    }
    if (find_text(d->data, d->size, "<text")) {
        return "its text is drawn in this computer's fonts; convert the text to paths for the same "
               "result everywhere";
    }
    return NULL;
}

bool svg_draw(decoder *d, window part, extent size, bool is_crisp, picture *result)
{
    *result = (picture){0};
    if (!extent_holds((extent){MAX_DRAWN_SIDE, MAX_DRAWN_SIDE}, size) ||
        extent_pixels(size) > MAX_PIXELS) {
        return decoder_fail(d, "%dx%d is too large to draw; shrink it with --fit", size.width,
                            size.height);
    }
    is_crisp = is_crisp && extent_pixels(size) <= MAX_CRISP_PIXELS &&
               size.width + size.height < MAX_DRAWN_SIDE / CRISP_STEPS;
    int steps = is_crisp ? CRISP_STEPS : 1;
    *result = picture_new((extent){size.width * steps, size.height * steps});
    if (!svg_render(d, part, result)) {
        return false;
    }
    if (is_crisp) {
        picture fine = *result;
        *result = crisp_picture(&fine);
        free(fine.corner);
    }
    return true;
}

static int whole_pixels(double length)
{
    return length < 1 ? 1 : (int)(length + 0.5);
}

bool read_svg(decoder *d)
{
    if (d->size > (size_t)MAX_FILE_MB << 20) {
        d->is_hopeless = true;
        return decoder_fail(d, "the file is over the limit of %d MB for an SVG", MAX_FILE_MB);
    }
    double width = 0;
    double height = 0;
    if (!svg_measure(d, &width, &height)) {
        return false;
    }
    if (!(width > 0 && height > 0)) {
        return decoder_fail(d, "the SVG has no size; give it a viewBox, or a width and a height");
    }
    if (width > MAX_STATED_SIDE || height > MAX_STATED_SIDE) {
        return decoder_fail(d, "%gx%g is too large for an SVG", width, height);
    }
    d->is_drawing = true;
    d->frame_size = (extent){whole_pixels(width), whole_pixels(height)};
    d->frame_count = 1;
    d->warning = find_warning(d);
    if (!d->take) {
        return true;
    }
    picture still;
    window all = {0, 0, d->frame_size.width, d->frame_size.height};
    bool good = svg_draw(d, all, d->frame_size, false, &still);
    return decoder_finish(d, &still, 0, good);
}
