#include "decode/decoder.h"
#include "fuzz.h"
#include "harness.h"
#include "samples.h"

#include <criterion/criterion.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <support/random.h>

#define BYTES(text) text, sizeof(text) - 1

static size_t visited;

static void expect_the_art(const sample *s)
{
    bool opposite = strncmp(s->name, "opposite", 8) == 0;
    char art[ART_HEIGHT * (ART_WIDTH + 1) + 1] = "";
    char *next = art;
    for (int y = 0; y < ART_HEIGHT; y++) {
        for (int x = 0; x < ART_WIDTH; x++) {
            *next++ = art_is_ink(x, y) != opposite ? '#' : '.';
        }
        *next++ = '|';
    }
    const char *got = converted(s->data, s->size, "");
    cr_expect_str_eq(got, art, "%s gives\n%s, not\n%s", s->name, got, art);
    visited++;
}

Test(decode, every_kind_of_file_gives_the_picture_with_no_flags)
{
    samples_visit(expect_the_art);
    cr_assert_gt(visited, 50);
}

static void add_up(decoder *d, const picture *frame, unsigned milliseconds)
{
    uint64_t *sum = d->context;
    for (int y = 0; y < frame->size.height; y++) {
        for (int x = 0; x < frame->size.width; x++) {
            *sum = *sum * 31 + picture_at(frame, x, y)->grey;
        }
    }
    *sum = *sum * 1000 + milliseconds;
}

/* A copy of just the right size lets the sanitizer see a read past its end. */
static uint8_t *copy_of(const void *data, size_t size)
{
    return memcpy(glcd_host_alloc(size, 1), data, size);
}

static decoder decoded(const void *data, size_t size, uint64_t *sum)
{
    uint8_t *copy = copy_of(data, size);
    decoder d = {.data = copy, .size = size, .take = add_up, .context = sum};
    *sum = 0;
    decode(&d);
    free(copy);
    return d;
}

static void cut_everywhere(const sample *s)
{
    enum {
        KNOWN_AFTER = 40 /* bytes, which tell every sample's kind */
    };
    uint64_t whole;
    uint64_t part;
    decoded(s->data, s->size, &whole);
    /* In text, a last number that has lost digits is still a number. */
    bool ends_in_number = s->data[0] == 'P' && (s->data[1] == '2' || s->data[1] == '3');
    for (size_t size = 0; size < s->size - (ends_in_number ? 7 : 0); size++) {
        decoder d = decoded(s->data, size, &part);
        bool right = d.error[0] ? size < KNOWN_AFTER || strstr(d.error, "cut off") : part == whole;
        if (!right) {
            cr_assert_fail("%s cut at %zu of %zu: '%s'", s->name, size, s->size, d.error);
        }
    }
}

Test(decode, a_file_cut_anywhere_is_refused_unless_no_pixel_is_lost)
{
    samples_visit(cut_everywhere);
}

static void mutate_for(const sample *s, void (*target)(const uint8_t *data, size_t size))
{
    static const uint8_t extremes[] = {0, 1, 2, 0x7F, 0x80, 0xFF, '9', ' ', '{', '}', ',', '='};
    static uint32_t seed = 1;
    for (int round = 0; round < 300; round++) {
        size_t size = round % 8 ? s->size : 1 + random_next(&seed) % s->size;
        uint8_t *data = copy_of(s->data, size);
        for (int changes = random_between(&seed, 1, 4); changes > 0; changes--) {
            size_t reach = round % 2 && size > 64 ? 64 : size; /* headers matter most */
            uint32_t value = random_next(&seed);
            data[random_next(&seed) % reach] =
                value & 0x100 ? extremes[value % sizeof extremes] : (uint8_t)value;
        }
        target(data, size);
        free(data);
    }
}

static void mutate(const sample *s)
{
    mutate_for(s, fuzz_image);
}

Test(decode, seeded_fuzzing_of_arrays)
{
    static const char *const files[][2] = {
        {"GLCD_SOURCE", "pasted.txt"},
        {"GLCD_BUILD", "samples_glcd.h"},
        {"GLCD_BUILD", "samples_gfx.h"},
        {"GLCD_BUILD", "samples_xbm.h"},
    };
    cr_assert(freopen("/dev/null", "w", stderr));
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        char *path =
            glcd_host_format("%s/tests/tools/bmp2glcd/%s", getenv(files[i][0]), files[i][1]);
        sample s = {0};
        s.data = glcd_host_read_file(path, &s.size);
        cr_assert(s.data, "%s is missing", path);
        mutate_for(&s, fuzz_arrays);
        free(s.data);
        free(path);
    }
}

Test(decode, seeded_fuzzing)
{
    samples_visit(mutate);
}

Test(decode, gif_frames_are_laid_over_one_another_and_keep_their_delays)
{
    glcd_host_output file;
    write_animated_gif(glcd_host_output_begin(&file));
    char *data = glcd_host_output_text(&file);
    cr_expect_str_eq(converted(data, file.size, "--mask"), "#...|/##..|/#.#.|/#. #|");
    cr_expect_str_eq(converted(data, file.size, "--frames 2"), "#.#.|");
    mutate(&(sample){.data = (uint8_t *)data, .size = file.size});
    free(data);
}

Test(decode, a_jpeg_that_is_shrunk_while_it_is_decoded_keeps_its_geometry)
{
    glcd_host_output file;
    write_jpeg(glcd_host_output_begin(&file), &(jpeg_kind){3, .orientation = 7, .scale = 32});
    char *data = glcd_host_output_text(&file);
    cr_expect_str_eq(converted(data, file.size, "--crop 128x64+256+64 --fit 4x4"), "#.#.|.#..|");
    cr_expect_str_eq(converted(data, file.size, "--crop 128x64+256+64 --sheet 64x64 --fit 2x2"),
                     "#.|.#|/#.|..|");
    free(data);
}

Test(decode, several_netpbm_images_are_frames)
{
    cr_expect_str_eq(converted(BYTES("P1 2 1 1 0\nP5 2 1 9 \x09\0"), ""), "#.|/.#|");
}

Test(decode, refusals_name_the_cause)
{
    static const struct {
        const char *data;
        size_t size;
        const char *cause;
    } files[] = {
        {BYTES(""), "empty"},
        {BYTES("\xEF\xBB\xBF"), "empty"},
        {BYTES("some notes\n"), "unknown kind of file"},
        {BYTES("\xFF\xFEP\0001\0"), "UTF-16"},
        {BYTES("<!DOCTYPE html>\n<html><svg width='8'/>"), "a web page"},
        {BYTES("RIFF\0\0\0\0WEBPVP8 "), "WebP file is cut off"},
        {BYTES("const uint8_t a[] = {0x00, 0x18};"), "--from FORMAT --size WxH"},
        {BYTES("0x00, 0x18, 0x3c, 0x7e, 0xff"), "--from FORMAT --size WxH"},
        {BYTES("#define A_WIDTH 8\nchar a[] = {1, 2};"), "--from FORMAT --size WxH"},
        {BYTES("#define A_WIDTH 2\n#define A_HEIGHT 8\nchar a[] = {1, 2};"), "--from FORMAT"},
        {BYTES("#define a_width 8\n#define a_height 1\nchar a_bits[] = {B01};"), "--from FORMAT"},
        {BYTES("II*\0\10\0\0\0"), "TIFF is not supported; convert it to PNG"},
        {BYTES("MM\0*\0\0\0\10"), "TIFF is not supported; convert it to PNG"},
        {BYTES("P1 0 1\n"), "no width"},
        {BYTES("P1 2 1 1 0 1\n"), "more pixels than its size"},
        {BYTES("P2 1 1 3 4\n"), "above the greatest value"},
        {BYTES("P2 1 1 0 0\n"), "not from 1 to 65535"},
        {BYTES("P1 1 1 1 P1 2 1 1 1\n"), "frames differ in size"},
        {BYTES("#define a_width 8\n#define a_height 2\nchar a_bits[] = {1};"), "fewer pixels"},
        {BYTES("#define a_width 8\n#define a_height 1\nchar a_bits[] = {1, 2};"), "more pixels"},
        {BYTES("#define a_width 8\n#define a_height 1\nchar a_bits[] = {256};"), "other than"},

        /* Headers alone. */
        {BYTES("P5 25000 10000 255\n"), "cut off"},
        {BYTES("P5 25000 10001 255\n"), "250 megapixels"},
        {BYTES("P4 4294967297 4294967297\n"), "250 megapixels"},
        {BYTES("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\1\0\0\0\1\0\0"), "250 megapixels"},
        {BYTES("RIFF\0\0\0\0WEBPVP8X\12\0\0\0\0\0\0\0\0\0\1\0\0\1"), "250 megapixels"},
        {BYTES("GIF89a\xFF\xFF\xFF\xFF"), "250 megapixels"},
        {BYTES("BM\0\0\0\0\0\0\0\0\x1A\0\0\0\x0C\0\0\0\xFF\xFF\xFF\xFF\1\0\1\0"), "250 megapixels"},
        {BYTES("\0\0\3\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\10\0"), "250 megapixels"},
        {BYTES("\xFF\xD8\xFF\xC0\0\x0B\10\xF0\0\xF0\0\1\1\x11\0\xFF\xDA\0\10\1\1\0\0\x3F\0"),
         "250 megapixels"},
        {BYTES("#define a_width 99999\n#define a_height 99999\nchar a_bits[] = { "),
         "250 megapixels"},
#define DOT ",\0\0\0\0\1\0\1\0\0\2\2\x44\1\0"
        {BYTES("GIF89a\x10\x27\x10\x27\x80\0\0\0\0\0\xFF\xFF\xFF" DOT DOT DOT ";"),
         "over all frames is more than the limit of 250 megapixels"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        uint64_t sum;
        decoder d = decoded(files[i].data, files[i].size, &sum);
        cr_expect(strstr(d.error, files[i].cause), "file %zu: '%s' lacks '%s'", i, d.error,
                  files[i].cause);
    }
}
