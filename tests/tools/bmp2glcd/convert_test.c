#include "format.h"
#include "harness.h"
#include "rle.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>
#include <support/random.h>

#define COLOURS(...) ((const uint32_t[]){__VA_ARGS__})
#define BLACK 0x000000FFU
#define WHITE 0xFFFFFFFFU
#define CLEAR 0U

static const uint32_t two_tones[] = {WHITE, BLACK};

static void expect(const char *art, const uint32_t *rgba, const char *flags, const char *wanted)
{
    const char *got = converted_art(art, rgba, flags);
    cr_expect_str_eq(got, wanted, "%s in %08X and %08X with '%s' gives\n%s, not\n%s", art, rgba[0],
                     rgba[1], flags, got, wanted);
}

static uint32_t luma(uint32_t rgba)
{
    return 299 * (rgba >> 24) + 587 * (rgba >> 16 & 0xFF) + 114 * (rgba >> 8 & 0xFF);
}

Test(ink, the_darker_of_any_two_tones)
{
    uint32_t seed = 1;
    for (int i = 0; i < 60; i++) {
        uint32_t a = random_next(&seed) | 0xFF;
        uint32_t b = random_next(&seed) | 0xFF;
        expect("0001|0100|", COLOURS(a, b), "", luma(b) < luma(a) ? "...#|.#..|" : "###.|#.##|");
    }
    expect("010|", COLOURS(WHITE, 0xFEFEFEFF), "", ".#.|");
    expect("010|", COLOURS(0x000001FF, BLACK), "", ".#.|");
}

Test(ink, the_shape_of_an_icon_of_any_colour)
{
    static const uint32_t colours[] = {WHITE, BLACK, 0xFFFF00FF, 0x808080FF, 0xFFFFFF40};
    static const char *const flags[] = {"", "--threshold 200", "--fit 3x2"};
    for (size_t i = 0; i < 5 * 3; i++) {
        expect("010|111|", COLOURS(CLEAR, colours[i % 5]), flags[i / 5], ".#.|###|");
        expect("010|111|", COLOURS(0xFFFFFF00, colours[i % 5]), flags[i / 5], ".#.|###|");
    }
    expect("0321230|", COLOURS(CLEAR, WHITE, 0xFFFFFFC0, 0xFFFFFF20), "", "..###..|");
    /* The same edge, saved with its colours multiplied by alpha. */
    expect("0321230|", COLOURS(CLEAR, WHITE, 0xC0C0C0C0, 0x20202020), "", "..###..|");
}

Test(ink, a_figure_of_two_tones)
{
    const char *outlined = "01110|01210|01110|";
    expect(outlined, COLOURS(CLEAR, BLACK, WHITE), "", ".###.|.#.#.|.###.|");
    expect(outlined, COLOURS(CLEAR, 0x000000C0, WHITE), "", ".###.|.#.#.|.###.|");
    expect(outlined, COLOURS(CLEAR, BLACK, WHITE), "--mask", " ### | #.# | ### |");
    expect(outlined, COLOURS(CLEAR, BLACK, WHITE), "--mask --invert", " ... | .#. | ... |");
    expect("01020|", COLOURS(CLEAR, 0xFF0000FF, 0xFFFF00FF), "", ".#.#.|");
}

#define YELLOW 0xFFCC00FFU
#define GREEN 0x4CAF50FFU

Test(ink, a_colour_icon_keeps_its_outline_and_its_marks)
{
    const char *sign = "0001000|0011100|0112110|0112110|1111111|1111111|";
    const char *drawn = "...#...|..#.#..|.#.#.#.|.#.#.#.|#.....#|#######|";
    expect(sign, COLOURS(CLEAR, YELLOW, BLACK), "", drawn);
    expect(sign, COLOURS(CLEAR, WHITE, 0x2060C0FF), "", drawn);
    expect(sign, COLOURS(CLEAR, 0xC0C0C0FF, BLACK), "", drawn);
    expect(sign, COLOURS(CLEAR, 0x2060C0FF, WHITE), "",
           "...#...|..###..|.##.##.|.##.##.|#######|#######|");
    /* A mark that is lighter than the threshold, beside one that is darker. */
    expect("011111111|011111111|011211311|011211311|011111111|011111111|",
           COLOURS(CLEAR, WHITE, 0x000080FF, YELLOW), "",
           ".########|.#......#|.#.#..#.#|.#.#..#.#|.#......#|.########|");
}

Test(ink, black_and_white_gets_no_outline)
{
    expect("01110|01210|01110|", COLOURS(CLEAR, WHITE, BLACK), "", ".....|..#..|.....|");
}

Test(ink, a_battery_shows_its_charge)
{
    const char *battery = "0111111|0122331|0122331|0111111|";
    expect(battery, COLOURS(CLEAR, BLACK, GREEN, GREEN), "", ".######|.######|.######|.######|");
    expect(battery, COLOURS(CLEAR, BLACK, YELLOW, YELLOW), "", ".######|.######|.######|.######|");
    expect(battery, COLOURS(CLEAR, BLACK, GREEN, WHITE), "", ".######|.###..#|.###..#|.######|");
    expect(battery, COLOURS(CLEAR, BLACK, GREEN, CLEAR), "", ".######|.###..#|.###..#|.######|");
    expect(battery, COLOURS(CLEAR, GREEN, WHITE, WHITE), "", ".######|.#....#|.#....#|.######|");
}

Test(ink, light_is_ink_in_every_kind_of_sprite)
{
    const char *art = "00000|01110|01210|01110|00000|";
    const char *lit = ".....|.###.|.#.#.|.###.|.....|";
    expect(art, COLOURS(CLEAR, WHITE, CLEAR), "--light-is-ink", lit);
    expect(art, COLOURS(CLEAR, WHITE, BLACK), "--light-is-ink", lit);
    expect(art, COLOURS(BLACK, WHITE, BLACK), "--light-is-ink", lit);
    expect(art, COLOURS(CLEAR, YELLOW, BLACK), "--light-is-ink", lit);
    expect(art, COLOURS(CLEAR, WHITE, BLACK), "--light-is-ink --dither ordered", lit);
    expect("0123|", COLOURS(BLACK, 0x636363FF, 0x646464FF, WHITE), "--light-is-ink -t 100",
           "..##|");
    expect("012|", COLOURS(CLEAR, WHITE, BLACK), "--light-is-ink --background white", "##.|");
    expect("01|", two_tones, "--light-is-ink --threshold 0", "##|");
}

Test(ink, threshold_background_and_invert)
{
    const uint32_t greys[] = {BLACK, 0x636363FF, 0x646464FF, WHITE};
    expect("0123|", greys, "--threshold 100", "##..|");
    expect("0123|", greys, "--threshold 101", "###.|");
    expect("0123|", greys, "--threshold 0", "....|");
    expect("0123|", greys, "--threshold 255", "###.|");
    expect("0123|", greys, "--threshold 100 --invert", "..##|");
    expect("010|", COLOURS(CLEAR, WHITE), "--background black", "#.#|");
    expect("010|", COLOURS(CLEAR, WHITE), "--background white", "...|");
    expect("010|", COLOURS(CLEAR, 0x808080FF), "--background #ff0", ".#.|");
    expect("010|", COLOURS(CLEAR, 0x808080FF), "--background #0000ff", "#.#|");
}

static int ink_in_flat_grey(int grey, const char *flags)
{
    uint8_t file[16 + 32 * 32] = "P5 32 32 255   ";
    memset(file + 13, grey, 32 * 32);
    int ink = 0;
    for (const char *c = converted(file, 13 + 32 * 32, flags); *c; c++) {
        ink += *c == '#';
    }
    return ink;
}

Test(dither, keeps_the_tone)
{
    for (int grey = 0; grey <= 255; grey += 15) {
        int wanted = 32 * 32 * (255 - grey) / 255;
        int slack = grey % 255 ? 16 : 0;
        cr_expect_leq(abs(ink_in_flat_grey(grey, "-d floyd-steinberg") - wanted), slack);
        cr_expect_leq(abs(ink_in_flat_grey(grey, "-d ordered") - wanted), slack / 2);
    }
    cr_expect_lt(ink_in_flat_grey(128, "-d ordered -t 64"), ink_in_flat_grey(128, "-d ordered"));
}

Test(dither, each_method_has_its_pattern)
{
    const uint32_t grey[] = {0x808080FF, 0};
    expect("0000|0000|", grey, "-d floyd-steinberg", ".#.#|#.#.|");
    expect("0000|0000|", grey, "-d ordered", ".#.#|#.#.|");
    expect("00000000|", grey, "-d atkinson", ".##..##.|");
    /* Atkinson drops a quarter of the error, so what is within an eighth of white stays white. */
    cr_expect_eq(ink_in_flat_grey(230, "-d atkinson"), 0);
    cr_expect_eq(ink_in_flat_grey(25, "-d atkinson"), 32 * 32);
}

Test(shape, turns_and_flips)
{
    const char *art = "111|100|";
    expect(art, two_tones, "--rotate 90", "##|.#|.#|");
    expect(art, two_tones, "--rotate 180", "..#|###|");
    expect(art, two_tones, "--rotate 270", "#.|#.|##|");
    expect(art, two_tones, "--flip horizontal", "###|..#|");
    expect(art, two_tones, "--flip vertical", "#..|###|");
    expect(art, two_tones, "--flip horizontal --rotate 90", "##|#.|#.|");
}

Test(shape, crop_trim_and_pad)
{
    const char *art = "00000|00110|00100|00000|";
    expect(art, two_tones, "--crop 3x2+1+1", ".##|.#.|");
    expect(art, two_tones, "--crop 3x2", "...|..#|");
    expect(art, two_tones, "--trim", "##|#.|");
    expect(art, two_tones, "--trim --fit 4x9", "####|####|##..|##..|");
    expect(art, two_tones, "--trim --pad 4x2", ".##.|.#..|");
    expect("00|", two_tones, "--trim", "..|");
    expect("0120|", COLOURS(CLEAR, BLACK, WHITE), "--trim --mask --pad 3x1", "#. |");
}

Test(shape, fit_averages_areas)
{
    /* Each new pixel covers one and a half old ones: greys of 85 and 255. */
    expect("100|", two_tones, "--fit 2x2 --threshold 85", "..|");
    expect("100|", two_tones, "--fit 2x2 --threshold 86", "#.|");
    /* A thin line survives, where sampling or a fixed threshold would lose it. */
    expect("00000100|00000100|00000100|00000100|", two_tones, "--fit 2x64", ".#|");
    /* The colour of what is transparent does not bleed in. */
    expect("0122|", COLOURS(CLEAR, WHITE, BLACK), "--fit 2x1 -b white -t 255", ".#|");
}

Test(shape, sheets)
{
    const char *art = "1001|1100|";
    expect(art, two_tones, "--sheet 2x1", "#.|/.#|/##|/..|");
    expect(art, two_tones, "--sheet 2x1 --frames 1-2 --rotate 90", ".|#|/#|#|");
    expect("010001|", two_tones, "--sheet 3x1 --trim", "#.|/.#|");
    expect("10101|11111|11100|", two_tones, "--sheet 2x1 --gap 1", "#.|/.#|/##|/..|");
    expect("10110111|", two_tones, "--sheet 2x1 --gap 2", "#.|/.#|"); /* a gap after the last */
    expect("110101|", two_tones, "--crop 5x1+1+0 --sheet 2x1 --gap 1 --frames 1", ".#|");
}

/* The fewest bytes for a page, by trying every packet. */
static size_t least_rle_size(const uint8_t *page, size_t width)
{
    size_t least[301] = {0};
    for (size_t end = 1; end <= width; end++) {
        least[end] = SIZE_MAX;
        for (size_t n = 1; n <= 128 && n <= end; n++) {
            bool is_run = memcmp(page + end - n, page + end - n + 1, n - 1) == 0;
            size_t size = least[end - n] + (is_run ? 2 : n + 1);
            least[end] = size < least[end] ? size : least[end];
        }
    }
    return least[width];
}

static const uint8_t *expect_page(const uint8_t *packet, const uint8_t *page, size_t width)
{
    for (size_t x = 0; x < width;) {
        bool is_run = *packet >= 128;
        size_t count = *packet % 128U + 1;
        cr_assert_leq(x + count, width, "a packet spans two pages");
        for (size_t i = 0; i < count; i++) {
            cr_assert_eq(packet[is_run ? 1 : 1 + i], page[x++]);
        }
        packet += is_run ? 2 : 1 + count;
    }
    return packet;
}

Test(rle, decodes_to_the_pages_and_is_as_short_as_can_be)
{
    uint32_t seed = 1;
    for (uint32_t round = 0; round < 40; round++) {
        uint8_t pages[2 * 300];
        size_t width = (size_t)random_between(&seed, 1, 300);
        for (size_t i = 0; i < 2 * width; i++) {
            bool repeats = i > 0 && random_next(&seed) % (1U << round % 10);
            pages[i] = repeats ? pages[i - 1] : (uint8_t)random_next(&seed);
        }
        blob rle = rle_encode((blob){pages, 2 * width}, width);
        const uint8_t *end = expect_page(expect_page(rle.data, pages, width), pages + width, width);
        cr_assert_eq(end, rle.data + rle.size);
        cr_assert_eq(rle.size, least_rle_size(pages, width) + least_rle_size(pages + width, width));
        free(rle.data);
    }
}
