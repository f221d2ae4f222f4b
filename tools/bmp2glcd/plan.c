#include "plan.h"

#include "decode/decoder.h"
#include "store.h"

#include <glcd_host/error.h>

enum {
    LIKELY_GAP = 8 /* the widest that a message suggests */
};

static bool is_given(extent size)
{
    return size.width > 0;
}

extent plan_fitted(extent size, const options *o)
{
    return is_given(o->fit) ? extent_fit(size, o->fit) : size;
}

extent plan_padded(extent size, const options *o)
{
    return is_given(o->pad) ? o->pad : size;
}

static bool check_pixels(const char *source, double pixels)
{
    return pixels <= MAX_PIXELS ||
           glcd_host_error("%s: the frames come to more than the limit of %d megapixels", source,
                           MAX_MEGAPIXELS);
}

bool plan_check_result(const char *source, extent size, size_t frames, const options *o)
{
    extent whole = plan_padded(size, o);
    if (!extent_holds(whole, size)) {
        return glcd_host_error("%s: %dx%d is larger than --pad %dx%d; shrink it with --fit", source,
                               size.width, size.height, whole.width, whole.height);
    }
    if (format_is_source(o->format) && (!extent_holds((extent){MAX_SIDE, MAX_SIDE}, whole) ||
                                        layout_size(o->format->layout, whole) > MAX_ARRAY_BYTES)) {
        return glcd_host_error("%s: %dx%d is too large: a bitmap has at most %d bytes, and as many "
                               "pixels each way; shrink it with --fit, such as --fit 128x64",
                               source, whole.width, whole.height, MAX_ARRAY_BYTES);
    }
    return check_pixels(source, (double)extent_pixels(whole) * (double)frames);
}

/* The cells along one side, or 0 if they do not fill it. The last may have a gap after it too. */
static int cells_along(int side, int cell, int gap)
{
    int pitch = cell + gap;
    return (side + gap) % pitch == 0 || side % pitch == 0 ? (side + gap) / pitch : 0;
}

static extent grid_of(extent sheet, extent cell, int gap)
{
    return (extent){cells_along(sheet.width, cell.width, gap),
                    cells_along(sheet.height, cell.height, gap)};
}

static bool refuse_sheet(const char *source, extent sheet, extent cell, int given_gap)
{
    char with[40] = "";
    char advice[80] = "--gap skips gaps between frames, and --crop can cut off a margin";
    if (given_gap) {
        snprintf(with, sizeof with, " with gaps of %d", given_gap);
    }
    for (int gap = LIKELY_GAP; gap >= 0; gap--) {
        if ((sheet.width + gap) % (cell.width + gap) == 0 &&
            (sheet.height + gap) % (cell.height + gap) == 0) {
            snprintf(advice, sizeof advice, "--gap %d would fit, or --crop can cut off a margin",
                     gap);
        }
    }
    return glcd_host_error("%s: %dx%d does not divide into frames of %dx%d%s; %s", source,
                           sheet.width, sheet.height, cell.width, cell.height, with, advice);
}

area plan_cell(const plan *p, size_t index, const options *o)
{
    int column = (int)(index % (size_t)p->grid.width);
    int row = (int)(index / (size_t)p->grid.width);
    return (area){p->crop.x + column * (p->cell.width + o->gap),
                  p->crop.y + row * (p->cell.height + o->gap), p->cell};
}

bool plan_make(plan *p, const input *in, const options *o)
{
    extent size = in->frame_size;
    area crop = is_given(o->crop.size) ? o->crop : (area){0, 0, size};
    extent cell = is_given(o->sheet) ? o->sheet : crop.size;
    extent turned = extent_turn(cell, o->rotation);
    extent grid = grid_of(crop.size, cell, o->gap);
    bool waits = o->trim && !(in->is_drawing && is_given(o->fit));
    *p = (plan){crop, cell, grid, waits ? turned : plan_fitted(turned, o),
                in->frame_count * extent_pixels(grid)};

    if (!extent_holds(size, (extent){crop.x + crop.size.width, crop.y + crop.size.height})) {
        return glcd_host_error("%s: --crop reaches outside the picture, which is %dx%d", in->name,
                               size.width, size.height);
    }
    return p->cells > 0 || refuse_sheet(in->name, crop.size, cell, o->gap);
}

/* A drawing has no pixels until it is drawn, so only those of its result count. */
static double decoded_pixels(const input *in)
{
    return in->is_drawing ? 0 : (double)extent_pixels(in->frame_size) * (double)in->frame_count;
}

/* With --trim the result's size is not known yet, but that of the frames before it is. */
static bool check_kept(const input *in, const plan *p, size_t frames, const options *o)
{
    return o->trim ? check_pixels(in->name, (double)extent_pixels(p->kept) * (double)frames)
                   : plan_check_result(in->name, p->kept, frames, o);
}

bool plan_check_inputs(const input *inputs, size_t count, const options *o, size_t *frames)
{
    extent first = {0, 0};
    size_t cells = 0;
    double pixels = 0;
    for (const input *in = inputs; in < inputs + count; in++) {
        plan p;
        pixels += decoded_pixels(in);
        if (!check_pixels(in->name, pixels) || !plan_make(&p, in, o)) {
            return false;
        }
        extent size = o->trim ? p.kept : plan_padded(p.kept, o);
        first = in == inputs ? size : first;
        if (!extent_equal(size, first)) {
            return glcd_host_error("%s: its frames are %dx%d, but those of %s are %dx%d%s",
                                   in->name, size.width, size.height, inputs->name, first.width,
                                   first.height, o->trim ? "" : "; --pad makes them equal");
        }
        cells += p.cells;
        *frames = o->frame_limit ? o->frame_limit - o->first_frame : cells;
        if (!check_kept(in, &p, *frames < cells ? *frames : cells, o)) {
            return false;
        }
    }
    if (o->frame_limit > cells) {
        return glcd_host_error("%s: --frames asks for frame %zu, but the last is %zu", inputs->name,
                               o->frame_limit - 1, cells - 1);
    }
    int most = format_is_source(o->format) ? MAX_FRAMES : UINT16_MAX;
    return *frames <= (size_t)most ||
           glcd_host_error(
               "%s: %zu frames are more than the limit of %d; choose some with --frames",
               inputs->name, *frames, most);
}
