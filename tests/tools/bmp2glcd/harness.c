#include "harness.h"

#include "convert.h"
#include "decode/decoder.h"

#include <criterion/criterion.h>
#include <getopt.h>
#include <glcd_host/memory.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

static char *as_text(const bitmap *b)
{
    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        fputs(f > b->frames ? "/" : "", out);
        for (size_t i = 0; i < extent_pixels(b->size); i++) {
            char blank = f->mask && !f->mask[i] ? ' ' : '.';
            putc(f->ink[i] ? '#' : blank, out);
            fputs((i + 1) % (size_t)b->size.width ? "" : "|", out);
        }
    }
    return glcd_host_output_text(&text);
}

const char *converted(const void *file, size_t size, const char *flags)
{
    static char *text;
    char *command = glcd_host_format("bmp2glcd --quiet %s file", flags);
    char *words[32] = {0};
    int count = 0;
    for (char *word = strtok(command, " "); word; word = strtok(NULL, " ")) {
        words[count++] = word;
    }
    options o;
    optind = 0; /* starts getopt afresh */
    cr_assert(options_parse(&o, count, words));

    decoder d = {.data = file, .size = size};
    cr_assert(decode(&d), "%s", d.error);
    input in = {"file",       (uint8_t *)file, size,           false,
                d.frame_size, d.frame_count,   .kind = d.kind, .is_drawing = d.is_drawing};
    bitmap b = {0};
    cr_assert(convert(&b, &in, 1, &o));
    free(text);
    text = as_text(&b);
    bitmap_free(&b);
    options_free(&o);
    free(command);
    return text;
}

const char *converted_art(const char *art, const uint32_t *rgba, const char *flags)
{
    size_t width = strcspn(art, "|");
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)width,
        .height = (png_uint_32)(strlen(art) / (width + 1)),
        .format = PNG_FORMAT_RGBA,
    };
    uint8_t *pixels = glcd_host_alloc(strlen(art), 4);
    uint8_t *next = pixels;
    for (; *art; art++) {
        for (int shift = 24; *art != '|' && shift >= 0; shift -= 8) {
            *next++ = (uint8_t)(rgba[*art - '0'] >> shift);
        }
    }
    glcd_host_output file;
    cr_assert(png_image_write_to_stdio(&image, glcd_host_output_begin(&file), 0, pixels, 0, NULL));
    char *data = glcd_host_output_text(&file);
    const char *text = converted(data, file.size, flags);
    free(data);
    free(pixels);
    return text;
}
