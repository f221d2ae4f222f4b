/* From the art, through generated C, to a surface: every pixel arrives where it was drawn. */
#include <glcdkit.h>

#include "art.h"
#include "chained_font.h"
#include "forms.h"
#include "sample_font.h"

#include <criterion/criterion.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcdkit/private/char_kind.h>
#include <stdlib.h>

enum {
    SIDE = 32,
    LEFT = 2,
    TOP = 3
};

static void expect_glyph(const glcd_font *stored, const font *art, glcd_char c)
{
    const glyph *g = art->glyphs[art->glyphs[c] ? c : PLACEHOLDER];
    uint8_t buffer[SIDE * SIDE / 8];
    glcd_surface s;
    glcd_surface_init(&s, buffer, SIDE, SIDE);
    glcd_clear(&s);
    int pen = glcd_draw_char(&s, LEFT, TOP, stored, c);
    int wrong = 0;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            wrong += glcd_get_pixel(&s, (int16_t)x, (int16_t)y) !=
                     glyph_get(g, x - LEFT, y - TOP - art->ascent);
        }
    }
    cr_assert_eq(pen, LEFT + g->advance, "U+%04X moves the pen to %d", c, pen);
    cr_assert_eq(wrong, 0, "U+%04X has %d wrong pixels", c, wrong);
}

static void expect_font_in(const char *folder, const glcd_font *stored, const char *file)
{
    char *path = glcd_host_format("%s/%s", getenv(folder), file);
    size_t size = 0;
    uint8_t *data = glcd_host_read_file(path, &size);
    cr_assert_not_null(data);
    font *art = art_read((contents){path, data, size}, NULL);
    cr_assert_not_null(art);

    cr_assert_eq(glcd_font_height(stored), font_height(art));
    cr_assert_eq(glcd_font_ascent(stored), art->ascent);
    cr_assert_eq(glcd_font_pitch(stored), font_widest_advance(art));
    for (uint32_t code = 1; code < CODE_END; code++) {
        bool drawn = art->glyphs[code] != NULL;
        if (glcd_find_glyph(stored, (glcd_char)code).found != drawn) {
            cr_assert_fail("%s: U+%04X is %s", file, code, drawn ? "lost" : "made up");
        }
        bool inked = glcd_private_kind_of((glcd_char)code) == GLCD_PRIVATE_INKED;
        if (drawn || (art->glyphs[code - 1] && inked)) {
            expect_glyph(stored, art, (glcd_char)code);
        }
    }
    font_free(art);
    free(data);
    free(path);
}

static void expect_font(const glcd_font *stored, const char *file)
{
    expect_font_in("GLCD_SOURCE", stored, file);
}

Test(drawn, many_ranges_with_and_without_an_index)
{
    expect_font_in("GLCD_BUILD", &scattered_plain, "tests/unit/fonts/scattered.txt");
    expect_font_in("GLCD_BUILD", &scattered_unindexed, "tests/unit/fonts/scattered.txt");
    expect_font_in("GLCD_BUILD", &ragged_plain, "tests/unit/fonts/ragged.txt");
    expect_font_in("GLCD_BUILD", &ragged_unindexed, "tests/unit/fonts/ragged.txt");
}

Test(drawn, compressed_fonts)
{
    expect_font(&digits_compressed, "fonts/art/digits_large.txt");
    expect_font(&accents_compressed, "fonts/art/sans_latin.txt");
    expect_font_in("GLCD_BUILD", &ragged_compressed, "tests/unit/fonts/ragged.txt");
    cr_assert_null(glcd_find_glyph(&digits_compressed, '8').columns);
}

/* The example of docs/fonts.md, byte for byte, so that the stored form cannot drift. */
Test(drawn, a_compressed_glyph_as_it_is_described)
{
    static const uint8_t strokes[] = {0x03, 0x00, 0x03, 0x8D, 0xE2, 0x00};
    static const uint16_t starts[] = {0, 2};
    static const glcd_font_range ranges[] = {GLCD_RANGE_V1('L', 1), GLCD_RANGE_V1(0, 0)};
    static const glcd_font stored = GLCD_COMPRESSED_FONT_V1(strokes, starts, ranges, 3, 4, 4, 1, 0);
    uint8_t buffer[4] = {0};
    glcd_surface s;
    glcd_surface_init(&s, buffer, 4, 8);
    cr_assert_eq(glcd_text(&s, 0, 0, &stored, "L"), 4);
    cr_assert_arr_eq(buffer, ((uint8_t[]){0x0F, 0x08, 0x08, 0x00}), sizeof buffer);
}

Test(drawn, built_in_fonts)
{
    expect_font(&glcd_font_5x7, "fonts/art/5x7.txt");
    expect_font(&glcd_font_5x7_latin, "fonts/art/5x7_latin.txt");
    expect_font(&glcd_font_5x7_greek, "fonts/art/5x7_greek.txt");
    expect_font(&glcd_font_5x7_cyrillic, "fonts/art/5x7_cyrillic.txt");
    expect_font(&glcd_font_5x7_all, "fonts/art/5x7_all.txt");
    expect_font(&glcd_font_tiny, "fonts/art/tiny.txt");
    expect_font(&glcd_font_sans, "fonts/art/sans.txt");
    expect_font(&glcd_font_sans_latin, "fonts/art/sans_latin.txt");
    expect_font(&glcd_font_digits, "fonts/art/digits.txt");
    expect_font(&glcd_font_digits_large, "fonts/art/digits_large.txt");
}

Test(drawn, a_header)
{
    expect_font(&sample_font, "tests/tools/font2glcd/sample.txt");
}

Test(drawn, a_chain_of_bases)
{
    expect_font(&chained_font, "tests/unit/fonts/chained.txt");
}

Test(drawn, pages_follow_one_another_with_bit_0_on_top)
{
    static const uint8_t j[] = {0x00, 0xFA, 0x02, 0x01};
    glcd_glyph found = glcd_find_glyph(&sample_font, 'j');
    cr_assert_eq(found.width, 2);
    cr_assert_arr_eq(found.columns, j, sizeof j);
}
