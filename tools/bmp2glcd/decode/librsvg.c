/*
 * Draws SVG with librsvg. That brings some fifty libraries with it, so it is loaded only when the
 * first SVG turns up, and bmp2glcd builds and starts without it. It is given no base address,
 * which keeps it from following any link out of the file.
 */
#include "confine.h"
#include "svg.h"

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

#ifdef __APPLE__
#define LIBRARY "librsvg-2.2.dylib"
#else
#define LIBRARY "librsvg-2.so.2"
#endif

/* What is used of the stable interfaces of librsvg 2.52, GLib and cairo. */
enum {
    UNIT_PERCENT = 0,
    UNIT_EM = 2,
    UNIT_EX = 3,
    FORMAT_ARGB32 = 0
};

typedef struct rsvg_error {
    uint32_t domain;
    int code;
    char *message;
} rsvg_error;

typedef struct rsvg_length {
    double length;
    int unit;
} rsvg_length;

static struct {
    void *(*open)(const uint8_t *data, size_t size, rsvg_error **error);
    void (*set_dpi)(void *svg, double dpi);
    int (*set_style)(void *svg, const char *css, size_t size, rsvg_error **error);
    void (*get_lengths)(void *svg, int *has_width, rsvg_length *width, int *has_height,
                        rsvg_length *height, int *has_view_box, window *view_box);
    int (*get_pixels)(void *svg, double *width, double *height);
    int (*render)(void *svg, void *cairo, const window *viewport, rsvg_error **error);
    void *(*new_surface)(void *pixels, int format, int width, int height, int stride);
    void *(*new_cairo)(void *surface);
    void (*scale)(void *cairo, double x, double y);
    void (*flush)(void *surface);
} rsvg;

static bool find(void *library, void *function, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

static bool load_library(decoder *d)
{
    static bool is_loaded;
    void *library = is_loaded ? NULL : dlopen(LIBRARY, RTLD_LAZY);
    if (library) {
        is_loaded = find(library, &rsvg.open, "rsvg_handle_new_from_data") &&
                    find(library, &rsvg.set_dpi, "rsvg_handle_set_dpi") &&
                    find(library, &rsvg.set_style, "rsvg_handle_set_stylesheet") &&
                    find(library, &rsvg.get_lengths, "rsvg_handle_get_intrinsic_dimensions") &&
                    find(library, &rsvg.get_pixels, "rsvg_handle_get_intrinsic_size_in_pixels") &&
                    find(library, &rsvg.render, "rsvg_handle_render_document") &&
                    find(library, &rsvg.new_surface, "cairo_image_surface_create_for_data") &&
                    find(library, &rsvg.new_cairo, "cairo_create") &&
                    find(library, &rsvg.scale, "cairo_scale") &&
                    find(library, &rsvg.flush, "cairo_surface_flush");
    }
    d->is_hopeless = !is_loaded;
    const char *cause = is_loaded ? NULL : dlerror();
    if (cause && (strstr(cause, " map ") || strstr(cause, "allocate") || strstr(cause, "memory"))) {
        return decoder_out_of_memory(d);
    }
    return is_loaded || decoder_fail(d, "SVG needs librsvg 2.52 or later; install the package "
                                        "librsvg2-2, or convert the file to PNG");
}

/* From here to `measure`, the code runs in a process of its own, whose end frees everything. */

static bool refuse(decoder *d, const rsvg_error *error)
{
    const char *message = error ? error->message : "it cannot be drawn";
    if (strstr(message, "Excessive depth") || strstr(message, "nesting depth")) {
        return decoder_fail(d, "the SVG is nested too deeply");
    }
    if (strstr(message, "exceeded") || strstr(message, "cannot load more")) {
        return decoder_fail(d, "the SVG is over the limit on its number of elements");
    }
    const char *place = strstr(message, "on line ");
    const char *cause = place ? strstr(place, ": ") : NULL;
    char detail[sizeof d->error];
    if (cause) {
        place += strlen("on ");
        snprintf(detail, sizeof detail, "line %.*s%s", (int)strspn(place + 5, "0123456789"),
                 place + 5, cause);
    } else {
        snprintf(detail, sizeof detail, "%s", message);
    }
    detail[strcspn(detail, "\n")] = 0;
    return decoder_damaged(d, detail);
}

static void *open_file(decoder *d)
{
    size_t blanks = 0; /* XML allows none before its declaration, but editors add them */
    while (blanks < d->size && d->data[blanks] <= ' ') {
        blanks++;
    }
    rsvg_error *error = NULL;
    void *svg = rsvg.open(d->data + blanks, d->size - blanks, &error);
    if (!svg) {
        refuse(d, error);
        return NULL;
    }
    rsvg.set_dpi(svg, 96);
    return svg;
}

typedef struct drawing {
    window part;
    const picture *into;
} drawing;

static pixel from_cairo(uint32_t argb)
{
    unsigned alpha = argb >> 24;
    pixel p = pixel_of(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, alpha);
    uint32_t grey = alpha ? p.grey * 255U / alpha : 0;
    return (pixel){(uint16_t)(grey < LEVEL_FULL ? grey : LEVEL_FULL), p.alpha};
}

static bool render(decoder *d, const void *request, void *result)
{
    const drawing *job = request;
    extent size = job->into->size;
    void *svg = open_file(d);
    if (!svg) {
        return false;
    }
    const char *style =
        d->light_is_ink ? "* { color: white !important }" : "* { color: black !important }";
    void *surface =
        rsvg.new_surface(result, FORMAT_ARGB32, size.width, size.height, size.width * 4);
    void *cairo = rsvg.new_cairo(surface);
    rsvg.scale(cairo, size.width / job->part.width, size.height / job->part.height);
    window viewport = {-job->part.x, -job->part.y, d->frame_size.width, d->frame_size.height};
    rsvg_error *error = NULL;
    if (!rsvg.set_style(svg, style, strlen(style), &error) ||
        !rsvg.render(svg, cairo, &viewport, &error)) {
        return refuse(d, error);
    }
    rsvg.flush(surface);
    for (pixel *p = result, *end = p + extent_pixels(size); p < end; p++) {
        uint32_t argb;
        memcpy(&argb, p, sizeof argb);
        *p = from_cairo(argb);
    }
    return true;
}

/* A percentage or an em is a size within a web page. */
static bool is_absolute(int is_given, rsvg_length length)
{
    return is_given && length.unit != UNIT_PERCENT && length.unit != UNIT_EM &&
           length.unit != UNIT_EX;
}

static double pixels_of(rsvg_length length)
{
    static const double per_unit[] = {0, 1, 0, 0, 96, 96 / 2.54, 96 / 25.4, 96 / 72.0, 16};
    bool is_known = (size_t)length.unit < sizeof per_unit / sizeof *per_unit;
    return is_known ? length.length * per_unit[length.unit] : 0;
}

static bool measure(decoder *d, const void *request, void *result)
{
    (void)request;
    window *size = result;
    void *svg = open_file(d);
    if (!svg) {
        return false;
    }
    int has_width = 0;
    int has_height = 0;
    int has_box = 0;
    rsvg_length width = {0};
    rsvg_length height = {0};
    window box = {0};
    rsvg.get_lengths(svg, &has_width, &width, &has_height, &height, &has_box, &box);
    has_width = is_absolute(has_width, width);
    has_height = is_absolute(has_height, height);
    if ((has_width && has_height) || !has_box) {
        rsvg.get_pixels(svg, &size->width, &size->height);
        return true;
    }
    double scale = has_width    ? pixels_of(width) / box.width
                   : has_height ? pixels_of(height) / box.height
                                : 1;
    *size = (window){0, 0, box.width * scale, box.height * scale};
    return true;
}

bool svg_measure(decoder *d, double *width, double *height)
{
    window size = {0};
    bool good = load_library(d) && confine(d, measure, NULL, &size, sizeof size);
    *width = size.width;
    *height = size.height;
    return good;
}

bool svg_render(decoder *d, window part, const picture *into)
{
    return load_library(d) && confine(d, render, &(drawing){part, into}, into->corner,
                                      extent_pixels(into->size) * sizeof(pixel));
}
