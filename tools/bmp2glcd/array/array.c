#include "array.h"

#include "decode/decoder.h"
#include "rle.h"
#include "scan.h"
#include "sizes.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_LISTS = 10000
};

typedef struct reader {
    const options *o;
    const input *file;
    input_list *list;
    listing source;
    size_t frames;   /* so far */
    double pixels;   /* in all of them */
    char **problems; /* one for each array that gave no picture */
    size_t problem_count;
    size_t blamed, blamed_weight; /* the problem of the array that is likeliest to be a picture */
} reader;

__attribute__((format(printf, 3, 4))) static bool refuse(reader *r, item name, const char *form,
                                                         ...)
{
    va_list list;
    va_start(list, form);
    char *cause = glcd_host_format_list(form, list);
    va_end(list);
    r->problems = glcd_host_resize(r->problems, r->problem_count + 1, sizeof *r->problems);
    r->problems[r->problem_count++] =
        name.length ? glcd_host_format("%.*s %s", item_quoted_length(name), name.text, cause)
                    : glcd_host_format("the data %s", cause);
    free(cause);
    return false;
}

/* Free the data, whatever the result. */
static bool get_bytes(reader *r, const initialiser *array, blob *bytes)
{
    const item *stray = initialiser_bytes(array, &bytes->data, &bytes->size);
    if (array->is_open) {
        return refuse(r, array->name, "is cut off: its closing brace is missing");
    }
    return !stray || refuse(r, array->name, "has '%.*s' on line %d, which is not a byte",
                            item_quoted_length(*stray), stray->text, stray->line);
}

static bool start_picture(reader *r, input *in, item name, extent size, size_t frames)
{
    r->pixels += (double)extent_pixels(size) * (double)frames;
    r->frames += frames;
    if (r->frames > UINT16_MAX || r->pixels > MAX_PIXELS) {
        refuse(r, name, "comes to more than the limit of %d frames or %d megapixels", UINT16_MAX,
               MAX_MEGAPIXELS);
        return false;
    }
    *in = (input){.name = r->file->name, .path = r->file->path, .frame_size = size};
    in->frames = glcd_host_alloc(frames, sizeof *in->frames);
    if (name.length) {
        bool is_xbm = name.length > 5 && memcmp(name.text + name.length - 5, "_bits", 5) == 0;
        in->identifier = glcd_host_format("%.*s", name.length - (is_xbm ? 5 : 0), name.text);
    }
    return true;
}

/* A set bit is ink, whichever tone that is. `mask` may be NULL. */
static void add_frame(const reader *r, input *in, const uint8_t *ink, const uint8_t *mask,
                      unsigned milliseconds)
{
    layout l = r->o->from->layout;
    extent size = in->frame_size;
    picture tones = picture_new(size);
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            bool is_light = layout_is_set(l, ink, size, x, y) == r->o->ink.light_is_ink;
            bool is_clear = mask && !layout_is_set(l, mask, size, x, y);
            *picture_at(&tones, x, y) =
                (pixel){is_light ? LEVEL_FULL : 0, is_clear ? 0 : LEVEL_FULL};
        }
    }
    in->frames[in->frame_count++] = (frame){.tones = tones, .milliseconds = milliseconds};
}

static extent size_for(const reader *r, const initialiser *array)
{
    return r->o->size.width ? r->o->size : sizes_stated(&r->source, array, r->o->from->layout);
}

static bool refuse_size(reader *r, const initialiser *array)
{
    size_t bytes = array->count;
    char *advice = sizes_advice(&r->source, array, r->o->from, r->o->size);
    refuse(r, array->name, "has %zu byte%s%s", bytes, bytes == 1 ? "" : "s", advice);
    free(advice);
    return false;
}

/* An array that is a multiple of the size is more often a wrong size than frames. */
static bool add_bytes(reader *r, const initialiser *array, blob bytes)
{
    extent size = size_for(r, array);
    size_t each = layout_size(r->o->from->layout, size);
    if (each == 0 || bytes.size == 0) {
        return refuse_size(r, array);
    }
    if (bytes.size == each + 2 && bytes.data[0] == size.width && bytes.data[1] == size.height) {
        bytes = (blob){bytes.data + 2, each}; /* as Arduboy's sprites start */
    }
    size_t frames = bytes.size / each;
    if (bytes.size % each || (frames > 1 && frames != array->groups && !r->o->animate)) {
        return refuse_size(r, array);
    }
    input in = {0};
    if (!start_picture(r, &in, array->name, size, frames)) {
        return false;
    }
    for (size_t i = 0; i < frames; i++) {
        add_frame(r, &in, bytes.data + i * each, NULL, 0);
    }
    input_list_add(r->list, in);
    return true;
}

static void add_array(reader *r, const initialiser *array)
{
    blob bytes;
    if (get_bytes(r, array, &bytes)) {
        /* C fills an array up with 0, and glyphs are often written without their last row. */
        size_t each = layout_size(r->o->from->layout, size_for(r, array));
        if (array->declared == each && bytes.size + 1 == each) {
            bytes.data = glcd_host_resize(bytes.data, each, 1);
            bytes.data[bytes.size++] = 0;
        }
        add_bytes(r, array, bytes);
    }
    free(bytes.data);
}

/* What follows reads bmp2glcd's own tables, whose frames name arrays that start with this. */
static const char own_prefix[] = "bmp2glcd_";

static bool get_plane(reader *r, item name, extent size, bool is_rle, blob *plane)
{
    const initialiser *array = listing_find(&r->source, name, "");
    if (!array) {
        return refuse(r, name, "is missing");
    }
    if (!get_bytes(r, array, plane)) {
        return false;
    }
    size_t wanted = layout_size(r->o->from->layout, size);
    if (is_rle) {
        blob packed = *plane;
        *plane = rle_decode(packed, wanted);
        free(packed.data);
        return plane->data || refuse(r, name, "is damaged: its runs do not make up the picture");
    }
    return (wanted > 0 && plane->size == wanted) || refuse_size(r, array);
}

/* `mask` is an array's name, or NULL as C writes it. */
static bool add_named_frame(reader *r, input *in, item ink, item mask, int32_t time, bool is_rle)
{
    blob planes[2] = {{0}};
    bool good = get_plane(r, ink, in->frame_size, is_rle, &planes[0]) &&
                (!item_starts_with(mask, own_prefix) ||
                 get_plane(r, mask, in->frame_size, is_rle, &planes[1]));
    if (good) {
        add_frame(r, in, planes[0].data, planes[1].data, time < 0 ? 0 : (unsigned)time);
    }
    free(planes[0].data);
    free(planes[1].data);
    return good;
}

static void finish_picture(reader *r, input *in, bool good)
{
    if (good) {
        input_list_add(r->list, *in);
    } else {
        input_close(in);
    }
}

static bool is_side(item i)
{
    return i.value > 0 && i.value <= MAX_SIDE;
}

/* GLCD_BITMAP_V1(width, height, frames, count), with GLCD_FRAME_V1(pixels, mask, milliseconds). */
static void add_glcd_bitmap(reader *r, const initialiser *bitmap_macro, bool is_rle)
{
    const item *macro = bitmap_macro->items;
    const initialiser *table =
        bitmap_macro->count == 5 ? listing_find(&r->source, macro[3], "") : NULL;
    item name = bitmap_macro->name;
    if (!table || table->count == 0 || table->count % 4 || !is_side(macro[1]) ||
        !is_side(macro[2])) {
        refuse(r, name, "is damaged: it has no size or no frames");
        return;
    }
    extent size = {macro[1].value, macro[2].value};
    if (r->o->from->layout != LAYOUT_PAGES ||
        (r->o->size.width && !extent_equal(size, r->o->size))) {
        refuse(r, name, "is a glcdkit bitmap; read it with --from glcd --size %dx%d", size.width,
               size.height);
        return;
    }
    input in = {0};
    bool good = start_picture(r, &in, name, size, table->count / 4);
    for (const item *f = table->items; good && f < table->items + table->count; f += 4) {
        good = add_named_frame(r, &in, f[1], f[2], f[3].value, is_rle);
    }
    finish_picture(r, &in, good);
}

static const initialiser *times_of(const reader *r, item name)
{
    const initialiser *times = listing_find(&r->source, name, "_ms");
    name.length -= (int)strlen("_bits"); /* as XBM names the table */
    return times ? times : listing_find(&r->source, name, "_ms");
}

/* The table of pointers that the formats for other libraries have for an animation. */
static void add_table(reader *r, const initialiser *table)
{
    const initialiser *times = times_of(r, table->name);
    input in = {0};
    bool good = start_picture(r, &in, table->name, size_for(r, table), table->count);
    for (size_t i = 0; good && i < table->count; i++) {
        int32_t time = times && i < times->count ? times->items[i].value : 0;
        good = add_named_frame(r, &in, table->items[i], (item){0}, time, false);
    }
    finish_picture(r, &in, good);
}

static bool has_a_number(const initialiser *array)
{
    for (size_t i = 0; i < array->count; i++) {
        if (array->items[i].value != NOT_A_NUMBER) {
            return true;
        }
    }
    return false;
}

static bool holds_times(const initialiser *array)
{
    item name = array->name;
    return name.length > 3 && memcmp(name.text + name.length - 3, "_ms", 3) == 0;
}

static void add_initialiser(reader *r, const initialiser *i)
{
    item first = i->count ? i->items[0] : (item){0};
    bool is_rle = item_is(first, "GLCD_RLE_BITMAP_V1");
    if (is_rle || item_is(first, "GLCD_BITMAP_V1")) {
        add_glcd_bitmap(r, i, is_rle);
    } else if (item_starts_with(first, own_prefix)) {
        add_table(r, i);
    } else if (has_a_number(i) && !item_starts_with(first, "GLCD_") && !holds_times(i) &&
               !item_starts_with(i->name, own_prefix)) {
        add_array(r, i);
    }
}

static void add_source(reader *r)
{
    r->source = scan_source(r->file->data, r->file->size);
    if (r->source.count > MAX_LISTS) {
        refuse(r, (item){0}, "has more than the limit of %d arrays", MAX_LISTS);
    }
    for (size_t i = 0; i < r->source.count && r->source.count <= MAX_LISTS; i++) {
        const initialiser *array = &r->source.all[i];
        size_t problem = r->problem_count;
        if (!r->o->pick || item_is(array->name, r->o->pick)) {
            add_initialiser(r, array);
        }
        bool is_bytes = initialiser_may_be_bytes(array) && !initialiser_stray(array);
        size_t weight = is_bytes ? array->count : FEWEST_BYTES;
        if (r->problem_count > problem && weight > r->blamed_weight) {
            r->blamed = problem;
            r->blamed_weight = weight;
        }
    }
    listing_free(&r->source);
}

bool read_arrays(input_list *list, const input *file, const options *o)
{
    if (file->size > (size_t)MAX_ARRAY_FILE_MB << 20) {
        return glcd_host_error("%s: the file is over the limit of %d MB for --from", file->name,
                               MAX_ARRAY_FILE_MB);
    }
    reader r = {.o = o, .file = file, .list = list};
    size_t before = list->count;
    if (format_is_source(o->from)) {
        add_source(&r);
    } else {
        add_bytes(&r, &(initialiser){.count = file->size}, (blob){file->data, file->size});
    }
    bool good = list->count > before;
    if (!good && !r.problem_count && o->pick) {
        glcd_host_error("%s: it holds no array of bytes named %s", file->name, o->pick);
    } else if (!good) {
        glcd_host_error("%s: %s", file->name,
                        r.problem_count ? r.problems[r.blamed]
                                        : "it holds no array of bytes; --from is for C source, "
                                          "and an image needs none");
    }
    for (size_t i = 0; i < r.problem_count; i++) {
        if (good && !o->quiet) {
            glcd_host_warning("%s: left out: %s", file->name, r.problems[i]);
        }
        free(r.problems[i]);
    }
    free(r.problems);
    return good;
}
