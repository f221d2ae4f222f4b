/* bmp2glcd for the page. */
#include "array/sizes.h"
#include "input.h"
#include "page.h"
#include "run.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/picture.h>
#include <stdlib.h>
#include <string.h>

enum {
    THUMBNAIL_SIDE = 512
};

/* The page has no libpng, and draws its previews itself. */
bool glcd_host_save_png(const char *path, const uint8_t *rgb, int width, int height)
{
    (void)rgb;
    return glcd_host_error("%s: a PNG of %dx%d cannot be written here", path, width, height);
}

static void show_bitmap(const bitmap *b, const store *s, const options *o)
{
    char *summary = store_summary(s, b);
    page_show_bitmap(b->name, b->source, summary, o->recipe, b->size.width, b->size.height);
    free(summary);
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        page_show_frame(f->ink, f->mask, f->milliseconds);
    }
}

static void show_first_frame(decoder *d, const picture *whole, unsigned milliseconds)
{
    (void)milliseconds;
    bool *is_shown = d->context;
    if (!*is_shown) {
        extent box = {THUMBNAIL_SIDE, THUMBNAIL_SIDE};
        picture small = picture_resized(
            whole, extent_holds(box, whole->size) ? whole->size : extent_fit(whole->size, box));
        page_show_thumbnail(small.corner, small.size.width, small.size.height);
        free(small.corner);
    }
    *is_shown = true;
}

static int inspect(const char *path)
{
    input_list list = {0};
    bool good = input_list_open(&list, path, &(options){0});
    const input *in = list.count ? list.all : &(input){0};
    page_show_source(in->kind, in->warning, in->frame_size.width, in->frame_size.height);
    if (good && in->kind && (in->was_packed || !strstr("PNG JPEG GIF BMP WebP SVG", in->kind))) {
        bool is_shown = false;
        decode(&(decoder){in->data, in->size, show_first_frame, .context = &is_shown});
    }
    input_list_close(&list);
    return good ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE;
}

static void show_guesses(const listing *source, const initialiser *array, const char *from)
{
    suggestions s = sizes_suggest(source, array, format_named(from)->layout, (extent){0, 0});
    for (size_t i = 0; i < s.count; i++) {
        page_show_guess(from, s.sizes[i].width, s.sizes[i].height, s.odds[i],
                        s.is_stated && i == 0);
    }
}

static int survey(const char *path)
{
    size_t size = 0;
    uint8_t *data = glcd_host_read_file(path, &size);
    listing source = scan_source(data, data && size <= (size_t)MAX_ARRAY_FILE_MB << 20 ? size : 0);
    for (size_t i = 0; i < source.count; i++) {
        const initialiser *array = &source.all[i];
        bool is_prose = !array->name.length && initialiser_stray(array);
        if (array->count < FEWEST_BYTES || array->items->value == NOT_A_NUMBER || is_prose ||
            !initialiser_may_be_bytes(array)) {
            continue;
        }
        page_show_array(array->name.text, array->name.length);
        int32_t bits = 0;
        for (size_t k = 0; k < array->count; k++) {
            bits |= array->items[k].value;
        }
        show_guesses(&source, array, "gfx");
        show_guesses(&source, array, "xbm");
        show_guesses(&source, array, "pages");
        if ((uint32_t)bits >> GLYPH_WIDTH == 0) {
            show_guesses(&source, array, "hd44780");
        }
    }
    listing_free(&source);
    free(data);
    return EXIT_SUCCESS;
}

int page_run(char *words, int count)
{
    glcd_host_set_program("bmp2glcd");
    char **argv = glcd_host_alloc((size_t)count + 1, sizeof *argv);
    for (int i = 0; i < count; i++, words += strlen(words) + 1) {
        argv[i] = words;
    }
    int status = strcmp(argv[0], "inspect") == 0  ? inspect(argv[1])
                 : strcmp(argv[0], "survey") == 0 ? survey(argv[1])
                                                  : run_command(count, argv, show_bitmap);
    free(argv);
    return status;
}
