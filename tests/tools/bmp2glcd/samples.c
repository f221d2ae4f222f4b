#include "samples.h"

#include <glcd_host/memory.h>
#include <png.h>
#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

bool art_is_ink(int x, int y)
{
    // clang-format off
    static const char *const rows[ART_HEIGHT] = {
        "########....#",
        "#............",
        "#.......#.#..",
        "#####....#...",
        "#.......#.#..",
        "#............",
        "#...#########",
        "#...........#",
        ".#.#.#.#....#",
        "..........##.",
    };
    // clang-format on
    return rows[y][x] == '#';
}

typedef struct maker {
    sample_visitor *visit;
    glcd_host_output output;
} maker;

static FILE *begin(maker *m)
{
    return glcd_host_output_begin(&m->output);
}

static void end(maker *m, char *name)
{
    sample s = {.name = name, .data = (uint8_t *)glcd_host_output_text(&m->output)};
    s.size = m->output.size;
    m->visit(&s);
    free(s.data);
    free(name);
}

static void make_bmps(maker *m)
{
    static const struct {
        const char *name;
        bmp_kind kind;
    } bmps[] = {
        {"1", {40, .depth = 1}},
        {"opposite", {40, 1, .swaps_palette = true}},
        {"2", {40, .depth = 2}},
        {"4", {40, .depth = 4}},
        {"8", {108, .depth = 8}},
        {"gap", {40, 8, .gap = 50}},
        {"rle4", {40, 4, .compression = 2}},
        {"rle8", {124, 8, .compression = 1}},
        {"os2-1", {12, .depth = 1}},
        {"os2-24", {12, .depth = 24}},
        {"os2-short", {16, .depth = 4}},
        {"os2-long", {64, .depth = 8}},
        {"555", {40, .depth = 16}},
        {"565", {40, 16, 3, .masks = {0xF800, 0x07E0, 0x001F}}},
        {"24", {40, .depth = 24}},
        {"top-down", {40, 24, .top_down = true}},
        {"32", {40, .depth = 32}},
        {"fields", {52, 32, 3, .masks = {0xFF00, 0xFF000000, 0xFF}}},
        {"unused-alpha", {56, 32, 3, .masks = {0xFF0000, 0xFF00, 0xFF, 0xFF000000}}},
        {"icon", {124, 32, 3, {0xFF0000, 0xFF00, 0xFF, 0xFF000000}, .has_alpha = true}},
    };
    for (size_t i = 0; i < COUNT(bmps); i++) {
        write_bmp(begin(m), &bmps[i].kind);
        end(m, glcd_host_format("%s.bmp", bmps[i].name));
    }
}

static void make_tgas(maker *m)
{
    static const tga_kind kinds[] = {
        {1, 8, 0, 24},   {2, 16, 0, 0},   {2, 24, 0x20, 0}, {2, 32, 8, 0},
        {3, 8, 0x10, 0}, {9, 8, 0x30, 8}, {10, 24, 0, 0},   {11, 8, 0x20, 0},
    };
    for (const tga_kind *k = kinds; k < kinds + COUNT(kinds); k++) {
        write_tga(begin(m), k);
        end(m, glcd_host_format("type%u-%u.tga", k->type, k->depth));
    }
}

static void make_netpbms_and_xbms(maker *m)
{
    static const char *const extensions[] = {"pbm", "pgm", "ppm"};
    static const unsigned greatest[] = {3, 255, 65535};
    for (int type = 1; type <= 6; type++) {
        for (size_t i = 0; i < (type % 3 == 1 ? 1 : COUNT(greatest)); i++) {
            write_netpbm(begin(m), type, greatest[i]);
            end(m, glcd_host_format("p%d-%zu.%s", type, i, extensions[(type - 1) % 3]));
        }
    }
    fputs("\xEF\xBB\xBF", begin(m));
    write_netpbm(m->output.stream, 1, 1);
    end(m, glcd_host_format("byte-order-mark.pbm"));
    for (int bits = 8; bits <= 16; bits += 8) {
        write_xbm(begin(m), bits);
        end(m, glcd_host_format("%d.xbm", bits));
    }
}

static void make_pngs(maker *m)
{
    static const struct {
        const char *name;
        png_kind kind;
    } pngs[] = {
        {"grey-1", {PNG_COLOR_TYPE_GRAY, .depth = 1}},
        {"grey-16", {PNG_COLOR_TYPE_GRAY, .depth = 16}},
        {"palette", {PNG_COLOR_TYPE_PALETTE, .depth = 4}},
        {"palette-icon", {PNG_COLOR_TYPE_PALETTE, 8, .has_clear_ground = true}},
        {"interlaced", {PNG_COLOR_TYPE_RGB, 8, .interlaced = true}},
        {"animated", {PNG_COLOR_TYPE_RGB, 8, .is_animated = true}},
        {"grey-icon", {PNG_COLOR_TYPE_GRAY_ALPHA, 16, .has_clear_ground = true}},
        {"icon", {PNG_COLOR_TYPE_RGB_ALPHA, 8, .has_clear_ground = true}},
    };
    for (size_t i = 0; i < COUNT(pngs); i++) {
        write_png(begin(m), &pngs[i].kind);
        end(m, glcd_host_format("%s.png", pngs[i].name));
    }
}

static void make_jpegs_and_gifs(maker *m)
{
    static const int components[] = {3, 1, 4};
    for (int i = 0; i <= 8; i++) {
        write_jpeg(begin(m), &(jpeg_kind){components[i % 3], i, 1, i % 4 == 3, i % 2 == 0});
        end(m, glcd_host_format("orientation-%d.jpg", i));
    }
    for (int interlaced = 0; interlaced <= 1; interlaced++) {
        write_gif(begin(m), interlaced);
        end(m, glcd_host_format("%s.gif", interlaced ? "interlaced" : "plain"));
    }
}

void samples_visit(sample_visitor *visit)
{
    maker m = {.visit = visit};
    make_bmps(&m);
    make_tgas(&m);
    make_netpbms_and_xbms(&m);
    make_pngs(&m);
    make_jpegs_and_gifs(&m);
#ifdef HAS_LIBWEBP
    for (int lossless = 0; lossless <= 1; lossless++) {
        write_webp(begin(&m), lossless, 1);
        end(&m, glcd_host_format("%s.webp", lossless ? "lossless" : "lossy"));
    }
#endif
}
