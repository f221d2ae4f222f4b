/* A damaged text input is read or refused, and the sanitizers see no fault either way. */
#include "art.h"
#include "bdf.h"
#include "encoding.h"
#include "face.h"
#include "fit.h"
#include "foreign.h"
#include "source.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcdkit/base.h>
#include <stdlib.h>
#include <string.h>
#include <support/random.h>

enum {
    ROUNDS = 300
};

static font *read_art(contents file, const options *o)
{
    return art_read(file, o->encoding);
}

static font *read_bdf(contents file, const options *o)
{
    char *text = bdf_check(file, true);
    font *f =
        text ? face_read((contents){file.name, (uint8_t *)text, strlen(text)}, NULL, o->wanted, o)
             : NULL;
    free(text);
    return f;
}

static font *read_foreign(contents file, const options *o)
{
    font *f = NULL;
    return file.size && foreign_read(&f, file, o->wanted, o) ? f : NULL;
}

static void write_out(font *f, const options *o)
{
    bool has_glyphs = font_widest_advance(f) > 0; /* or the program stops before this */
    if (has_glyphs && fit(f, o)) {
        glcd_host_output output;
        source_write(glcd_host_output_begin(&output), f, "damaged", o);
        glcd_host_output_discard(&output);
        font_flatten(f);
        f->compressed = true;
        cr_assert_gt(source_bytes(f), 0);
    }
}

/* Changes a byte, puts in a word, drops or repeats a stretch, or cuts the text off. Frees `text`.
 */
static char *spoil(char *text, uint32_t *seed)
{
    static const char likely[] = "\n #.-=09FU+\xC3\xFF";
    static const char *const words[] = {"-1",
                                        "0",
                                        "255",
                                        "256",
                                        "32767",
                                        "65536",
                                        "2147483647",
                                        "U+FFFF",
                                        "\nCHARS 0\n",
                                        "\nENDFONT\n",
                                        "\nSTARTPROPERTIES 0\n",
                                        "\nbase glcd_font_tiny\n"};
    int size = (int)strlen(text);
    int at = (int)(random_next(seed) % (uint32_t)(size + 1));
    int end = smaller(size, at + 1 + (int)(random_next(seed) % 40));
    uint32_t pick = random_next(seed);
    char *spoilt = NULL;
    switch (random_next(seed) % 8) {
    case 0:
        spoilt = glcd_host_format("%.*s", at, text);
        break;
    case 1:
        spoilt = glcd_host_format("%.*s%s", at, text, text + end);
        break;
    case 2:
        spoilt = glcd_host_format("%.*s%s", end, text, text + at);
        break;
    case 3:
    case 4:
        at += (int)strcspn(text + at, "0123456789");
        spoilt = glcd_host_format("%.*s%s%s", at, text, words[pick % GLCD_COUNT(words)],
                                  text + at + strspn(text + at, "0123456789"));
        break;
    default:
        spoilt = glcd_host_format("%.*s%c%s", at, text, likely[pick % (sizeof likely - 1)],
                                  text + smaller(size, at + 1));
    }
    free(text);
    return spoilt;
}

/* MORE_CASES=25 runs 25 times as many. */
static long rounds(void)
{
    const char *more = getenv("MORE_CASES");
    return ROUNDS * (more ? strtol(more, NULL, 10) : 1);
}

static void damage(const char *sound, bool (*takes)(const char *text))
{
    uint32_t seed = 1;
    long accepted = 0;
    for (long round = 0; round < rounds(); round++) {
        char *text = glcd_host_format("%s", sound);
        for (long faults = round % 3; faults >= 0; faults--) {
            text = spoil(text, &seed);
        }
        accepted += takes(text);
        free(text);
    }
    cr_expect(accepted > 0 && accepted < rounds() / 2, "%ld were accepted", accepted);
}

static void damage_file(const char *sample, bool (*takes)(const char *text))
{
    char *path = glcd_host_format("%s/tests/tools/font2glcd/%s", getenv("GLCD_SOURCE"), sample);
    size_t size = 0;
    uint8_t *data = glcd_host_read_file(path, &size);
    cr_assert_not_null(data);
    damage((const char *)data, takes);
    free(data);
    free(path);
}

static bool converts(const char *text, font *(*read)(contents, const options *))
{
    options o = {.wanted = charset_new(), .input_count = 1, .chooses = true, .recipe = "test"};
    o.cell_width = o.cell_height = 3;
    o.first = 'A';
    charset_add_ranges(o.wanted, "latin1");
    font *f = read((contents){"damaged", (const uint8_t *)text, strlen(text)}, &o);
    bool taken = f != NULL;
    if (f) {
        write_out(f, &o);
        font_free(f);
    }
    free(o.wanted);
    return taken;
}

static bool takes_art(const char *text)
{
    return converts(text, read_art);
}

static bool takes_bdf(const char *text)
{
    return converts(text, read_bdf);
}

static bool takes_foreign(const char *text)
{
    return converts(text, read_foreign);
}

static bool takes_map(const char *text)
{
    map m = {0};
    bool taken = map_add(&m, text);
    free(m.moves);
    return taken;
}

static bool takes_encoding(const char *text)
{
    char *name = encoding_of_x11(text, text);
    bool taken = name != NULL;
    free(name);
    return taken;
}

Test(damage, text_art, .init = cr_redirect_stderr)
{
    damage_file("sample.txt", takes_art);
}

Test(damage, bdf, .init = cr_redirect_stderr)
{
    damage_file("sample.bdf", takes_bdf);
}

Test(damage, gfx, .init = cr_redirect_stderr)
{
    damage_file("gfx.txt", takes_foreign);
}

Test(damage, u8g2, .init = cr_redirect_stderr)
{
    damage_file("u8g2.txt", takes_foreign);
}

Test(damage, cells, .init = cr_redirect_stderr)
{
    damage("char u8x8_font_a[] = \"HH\\1\\1\\7\\2\\x07\\0\\0\\0\\0\\0\";", takes_foreign);
    damage("char table[][3] = {{0x1F, 4, 0x1F}, {0, 255, 0}};", takes_foreign);
    damage("P1 6 3 101000 111010 101000", takes_foreign);
}

Test(damage, map)
{
    damage("U+1F603=U+E001,a-z=0x100,==U+E002,10-20=300-310", takes_map);
}

Test(damage, encoding)
{
    damage("microsoft-cp1251", takes_encoding);
}
