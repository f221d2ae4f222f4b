#include "run.h"

#include "convert.h"
#include "header.h"
#include "preview.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/preview.h>
#include <glcd_host/program.h>
#include <glcd_host/source.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    CGRAM_GLYPHS = 8
};

typedef struct results {
    bitmap *bitmaps;
    store *stores;
    size_t count;
} results;

static bool check_outputs(const options *o)
{
    for (const options *part = o; part; part = part->next) {
        for (size_t i = 0; i < part->input_count; i++) {
            glcd_host_protect(part->inputs[i]);
        }
    }
    if (!glcd_host_claim_with_preview(o->output, o->preview_png)) {
        return false;
    }
    if (!format_is_source(o->format) && glcd_host_is_standard(o->output) && isatty(STDOUT_FILENO)) {
        return glcd_host_error("--format %s is binary; name a file with -o", o->format->name);
    }
    return true;
}

static char *name_of(const input *in, size_t index, const options *o)
{
    if (o->name_count) {
        return glcd_host_format("%s", o->names[index]);
    }
    if (in->identifier && glcd_host_is_identifier(in->identifier)) {
        return glcd_host_format("%s", in->identifier);
    }
    return glcd_host_identifier(in->path, "image");
}

static bool make_bitmaps(results *r, const input_list *inputs, const options *o)
{
    size_t count = o->animate && inputs->count > 1 ? 1 : inputs->count;
    if (!options_check_names(o, count)) {
        return false;
    }
    r->bitmaps = glcd_host_resize(r->bitmaps, r->count + count, sizeof *r->bitmaps);
    r->stores = glcd_host_resize(r->stores, r->count + count, sizeof *r->stores);
    for (size_t i = 0; i < count; i++) {
        bitmap *b = &r->bitmaps[r->count];
        store *s = &r->stores[r->count++];
        *b = (bitmap){.name = name_of(&inputs->all[i], i, o)};
        *s = (store){0};
        if (!convert(b, &inputs->all[i], o->animate ? inputs->count : 1, o)) {
            return false;
        }
        *s = store_bitmap(b, o->format, o->rle);
        input_close(&inputs->all[i]);
    }
    return true;
}

static void warn_of_sizes(const results *r, const options *o)
{
    size_t total = 0;
    for (size_t i = 0; i < r->count; i++) {
        size_t glyphs = layout_size(LAYOUT_HD44780, r->bitmaps[i].size) / GLYPH_HEIGHT;
        if (o->format->layout == LAYOUT_HD44780 && glyphs > CGRAM_GLYPHS) {
            glcd_host_warning("%s: it takes %zu glyphs, and an HD44780 holds %d; try --fit 20x16",
                              r->bitmaps[i].source, glyphs, CGRAM_GLYPHS);
        }
        total += r->stores[i].size;
    }
    if (format_is_source(o->format) && total > AVR_DATA_BYTES) {
        glcd_host_warning("%zu bytes are too many for an AVR, which reads data from its first "
                          "64 KB only; try %s--fit or --frames",
                          total,
                          o->format->container == CONTAINER_GLCD && !o->rle ? "--rle, " : "");
    }
}

/* Each frame is followed by its mask, if it has one. */
static void write_binary(FILE *out, const bitmap *b, const store *s, const format *f)
{
    for (size_t i = 0; i < s->array_count; i++) {
        if (f->container == CONTAINER_PBM) {
            fprintf(out, "P4\n%d %d\n", b->size.width, b->size.height);
        }
        fwrite(s->arrays[i].data, 1, s->arrays[i].size, out);
    }
}

static bool save(const results *r, const options *o)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    if (format_is_source(o->format)) {
        header_write(out, r->bitmaps, r->stores, r->count, o);
    } else {
        for (size_t i = 0; i < r->count; i++) {
            write_binary(out, &r->bitmaps[i], &r->stores[i], o->format);
        }
    }
    return glcd_host_output_save(&output, o->output);
}

static void report(const results *r, const options *o)
{
    for (size_t i = 0; i < r->count && (o->preview || o->verbose); i++) {
        if (o->preview) {
            preview_as_text(stderr, &r->bitmaps[i]);
        }
        char *summary = store_summary(&r->stores[i], &r->bitmaps[i]);
        fprintf(stderr, "%s: %s\n", r->bitmaps[i].name, summary);
        free(summary);
    }
    if (!o->quiet) {
        warn_of_sizes(r, o);
    }
}

static bool run(const options *o, run_watcher *watcher)
{
    results r = {0};
    bool good = check_outputs(o);
    for (const options *part = o; good && part; part = part->next) {
        input_list inputs = {0};
        for (size_t i = 0; good && i < part->input_count; i++) {
            good = input_list_open(&inputs, part->inputs[i], part);
        }
        good = good && make_bitmaps(&r, &inputs, part);
        input_list_close(&inputs);
    }
    good = good && (!format_is_source(o->format) || header_check_names(r.bitmaps, r.count, o));
    good = good && (!o->preview_png || preview_as_png(o->preview_png, r.bitmaps, r.count));
    good = good && save(&r, o);
    if (good) {
        report(&r, o);
    }
    for (size_t i = 0; i < r.count; i++) {
        if (good && watcher) {
            watcher(&r.bitmaps[i], &r.stores[i], o);
        }
        bitmap_free(&r.bitmaps[i]);
        store_free(&r.stores[i]);
    }
    free(r.bitmaps);
    free(r.stores);
    return good;
}

static bool obey(const options *o, run_watcher *watcher)
{
    if (o->help) {
        fputs(options_help, stdout);
    } else if (o->version) {
        glcd_host_print_version();
    }
    return o->help || o->version || run(o, watcher);
}

int run_command(int argc, char **argv, run_watcher *watcher)
{
    glcd_host_start("bmp2glcd");
    options o;
    int status = GLCD_HOST_EXIT_USAGE;
    if (options_parse(&o, argc, argv)) {
        status = obey(&o, watcher) ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE;
    }
    options_free(&o);
    return glcd_host_finish(status);
}
