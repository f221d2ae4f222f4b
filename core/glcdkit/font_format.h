/*
 * The stored form of a font, as font2glcd writes it. All of it lies in flash.
 *
 * Generated code names the format version in the macros that it uses, and never touches the
 * structs, so that it compiles in every later release.
 *
 * Version 1:
 * - Every glyph is as high as the line: (height + 7) / 8 pages, one after another, each of one byte
 *   per column, bit 0 on top, unused bits 0. The pen advances by its columns plus `spacing`,
 *   at most 255 together.
 * - Glyph 0 is the placeholder for a missing character. The others follow in the order of `ranges`,
 *   which ascend and end with a count of 0.
 * - With `starts` NULL, every glyph has `width` columns. Otherwise glyph i has the columns from
 *   starts[i] up to starts[i + 1], and `width` is that of the widest.
 * - A character that is not in `ranges` is sought in `base`, if there is one. That font has
 *   the same height, ascent and spacing; its placeholder is the one that is drawn.
 *
 * An indexed font is the same, for many ranges. After their end, `ranges` goes on with a mark for
 * every GLCD_RANGES_PER_MARK_V1 of them: the number of the first glyph of range 0, 16, 32 and so
 * on.
 *
 * A compressed font has no base, and its ranges have marks unless `range_count` is 0. Glyph i lies
 * in `strokes` from byte starts[i] on; docs/fonts.md describes those bytes.
 */
#ifndef GLCDKIT_FONT_FORMAT_H
#define GLCDKIT_FONT_FORMAT_H

#include <glcdkit/base.h>
#include <glcdkit/private/font_readers.h>
#include <glcdkit/private/shared_array.h>

GLCD_BEGIN_DECLS

#define GLCD_RANGE_V1(first, count)                                                                \
    {                                                                                              \
        first, count                                                                               \
    }
#define GLCD_MARK_V1(glyph)                                                                        \
    {                                                                                              \
        glyph, 0                                                                                   \
    }
#define GLCD_RANGES_PER_MARK_V1 16

#define GLCD_FONT_V1(columns, starts, ranges, base, width, height, ascent, spacing)                \
    {                                                                                              \
        height, spacing, width, columns, starts, ranges, base, ascent,                             \
            GLCD_PRIVATE_READER(GLCD_PRIVATE_RANGES_IN(ranges),                                    \
                                GLCD_PRIVATE_GLYPHS_IN(columns, starts, width, height), base),     \
            GLCD_PRIVATE_RANGES_IN(ranges), GLCD_PRIVATE_GLYPHS_IN(columns, starts, width, height) \
    }

#define GLCD_INDEXED_FONT_V1(columns, starts, ranges, base, width, height, ascent, spacing,        \
                             range_count)                                                          \
    {                                                                                              \
        height, spacing, width, columns, starts, ranges, base, ascent,                             \
            &glcd_private_indexed_reader, range_count, 0                                           \
    }

#define GLCD_COMPRESSED_FONT_V1(strokes, starts, ranges, width, height, ascent, spacing,           \
                                range_count)                                                       \
    {                                                                                              \
        height, spacing, width, strokes, starts, ranges, NULL, ascent,                             \
            (range_count) ? &glcd_private_indexed_stroke_reader : &glcd_private_stroke_reader,     \
            range_count, GLCD_PRIVATE_COMPRESSED                                                   \
    }

/* The members of these structs are private: <glcdkit/text.h> has calls that read them. */
typedef struct glcd_font_range {
    uint16_t first;
    uint8_t count;
} glcd_font_range;

typedef struct glcd_font {
    uint8_t height;
    uint8_t spacing;
    uint8_t width;
    const uint8_t *columns;
    const uint16_t *starts;
    const glcd_font_range *ranges;
    const struct glcd_font *base;
    uint8_t ascent;                                /* rows above the baseline */
    const struct glcd_private_font_reader *reader; /* NULL with few ranges and no base */
    uint16_t range_count, glyph_count;             /* for the readers that need them */
} glcd_font;

GLCD_END_DECLS

#endif
