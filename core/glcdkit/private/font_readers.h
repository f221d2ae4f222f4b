/*
 * A font names the code that it needs beyond the simplest search, so that only a program with such
 * a font links that code. A version 1 font does not say what it needs: the compiler works it out.
 */
#ifndef GLCDKIT_PRIVATE_FONT_READERS_H
#define GLCDKIT_PRIVATE_FONT_READERS_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* They lie in flash. */
extern const struct glcd_private_font_reader glcd_private_based_reader;
extern const struct glcd_private_font_reader glcd_private_long_reader;
extern const struct glcd_private_font_reader glcd_private_indexed_reader;
extern const struct glcd_private_font_reader glcd_private_stroke_reader;
extern const struct glcd_private_font_reader glcd_private_indexed_stroke_reader;

/* In place of a count of glyphs, where the compiler can see it. */
#define GLCD_PRIVATE_COMPRESSED 0xFFFFU

/* Up to here, looking at each range in turn is quick enough. */
#define GLCD_PRIVATE_FEW_RANGES 64

/* NOLINTBEGIN(bugprone-sizeof-expression): a pointer in place of an array gives a count too small
 * to be used. */
#define GLCD_PRIVATE_RANGES_IN(ranges) ((uint16_t)((sizeof(ranges) - 1) / sizeof(glcd_font_range)))

/* Of pointers, __builtin_constant_p is true for NULL alone. */
#define GLCD_PRIVATE_GLYPHS_IN(columns, starts, width, height)                                     \
    ((uint16_t)(__builtin_constant_p(starts) ? sizeof(columns) / ((size_t)((width) + !(width)) *   \
                                                                  (((size_t)(height) + 7) / 8))    \
                                             : (sizeof(starts) - 1) / 2))
/* NOLINTEND(bugprone-sizeof-expression) */

#define GLCD_PRIVATE_READER(range_count, glyph_count, base)                                        \
    ((range_count) > GLCD_PRIVATE_FEW_RANGES && (glyph_count) > (range_count)                      \
         ? &glcd_private_long_reader                                                               \
     : __builtin_constant_p(base) ? NULL                                                           \
                                  : &glcd_private_based_reader)

GLCD_END_DECLS

#endif
