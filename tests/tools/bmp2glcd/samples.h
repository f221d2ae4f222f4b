/* One small picture, saved in every way that bmp2glcd reads. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum {
    ART_WIDTH = 13,
    ART_HEIGHT = 10,
    REEL_WIDTH = 128,
    REEL_HEIGHT = 64,
    REEL_FRAMES = 32
};

/* No turn or flip leaves it the same, and its sides fill no whole bytes. */
bool art_is_ink(int x, int y);

/* An animation of full screens, no two alike: the same picture, enlarged and moving. */
static inline bool reel_is_ink(int x, int y, int frame)
{
    return art_is_ink((x + frame) / 8 % ART_WIDTH, y / 5 % ART_HEIGHT);
}

typedef struct sample {
    char *name; /* with the usual extension */
    uint8_t *data;
    size_t size;
} sample;

typedef void sample_visitor(const sample *s);

/* Those whose names start with "opposite" swap ink and paper. A sample lasts only for the call. */
void samples_visit(sample_visitor *visit);

/* An animation of 4x1 pixels, with each way to dispose of a frame. */
void write_animated_gif(FILE *out);

/* The writers behind the samples. */

typedef struct bmp_kind {
    unsigned header, depth, compression;
    uint32_t masks[4];
    unsigned gap; /* before the pixels */
    bool top_down, has_alpha, swaps_palette;
} bmp_kind;

typedef struct tga_kind {
    unsigned type, depth, descriptor, map_depth;
} tga_kind;

typedef struct png_kind {
    int colour_type, depth;
    bool interlaced, has_clear_ground, is_animated;
} png_kind;

typedef struct jpeg_kind {
    int components, orientation;
    int scale; /* up to 32 */
    bool progressive, big_endian;
} jpeg_kind;

void write_bmp(FILE *out, const bmp_kind *kind);
void write_tga(FILE *out, const tga_kind *kind);
void write_netpbm(FILE *out, int type, unsigned most);
void write_xbm(FILE *out, int word_bits);
void write_png(FILE *out, const png_kind *kind);
void write_jpeg(FILE *out, const jpeg_kind *kind);
void write_gif(FILE *out, bool interlaced);

/* With one frame it is a still picture. Frame n shows for 10n + 20 ms, and odd ones are opposite.
 */
void write_webp(FILE *out, bool lossless, int frames);

#endif
