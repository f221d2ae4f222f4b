/* From characters to glyphs. */
#ifndef GLCDKIT_TEXT_GLYPHS_H
#define GLCDKIT_TEXT_GLYPHS_H

#include <glcdkit/text.h>

/* True where the compiler sees it, as it does for a font in a program that has only one. */
#define KNOWN(condition) (__builtin_constant_p(condition) && (condition))

/*
 * Finds the glyphs of a string in one font. It keeps the run of characters that the last one lay
 * in, since the next is most likely there too.
 */
typedef struct glyph_finder {
    glcd_string rest;

    /* The run. */
    glcd_char first;
    uint8_t count;       /* 0 for the placeholder */
    uint8_t ascii_count; /* how many of them are ASCII */
    uint8_t pages;
    const uint8_t *run_columns;
    const uint16_t *starts; /* NULL where each glyph is `width` wide */

    /* The glyph that was found last. Only `advance` is set for a character that has no width. */
    uint8_t width;
    uint8_t advance;
    uint8_t place; /* in the run */

    /* For a font with many ranges, while `count` is not 0: the last one, and its first glyph. */
    uint16_t range, range_glyph;
} glyph_finder;

struct glyph_pen;

/* What a font of a special kind brings along. It lies in flash. */
typedef struct glcd_private_font_reader {
    /* Moves the finder to a run that holds c, or to the placeholder with `first` set to c. */
    void (*find_run)(glyph_finder *finder, const glcd_font *font, glcd_char c);

    /* NULL unless the font is compressed. The first stands in for glcd_private_draw_run. */
    void (*draw_run)(struct glyph_pen *pen, const glcd_font *font);

    /* Draws the finder's glyph, which shows. `room` of the window's columns follow its first. */
    void (*draw_glyph)(const glyph_finder *finder, const glcd_font *font, const glcd_surface *s,
                       uint16_t room, int16_t y, uint8_t scale);
} font_reader;

GLCD_INLINE const font_reader *reader_of(const glcd_font *font)
{
    return KNOWN(font->reader == NULL) ? NULL : GLCD_FLASH_POINTER(&font->reader);
}

/* The reader, if the font is compressed. A program that has no other font then links no plain loop.
 */
GLCD_INLINE const font_reader *painter_of(const glcd_font *font)
{
    const font_reader *reader = reader_of(font);
    if (KNOWN(font->glyph_count == GLCD_PRIVATE_COMPRESSED) && !reader) {
        __builtin_unreachable();
    }
    bool paints = KNOWN(font->glyph_count == GLCD_PRIVATE_COMPRESSED) ||
                  (reader && GLCD_FLASH_POINTER(&reader->draw_run));
    return paints ? reader : NULL;
}

/* Whether the font is known to have one width, and no base that could have others. */
#define IS_PLAIN(font) (KNOWN((font)->reader == NULL) && KNOWN((font)->starts == NULL))

GLCD_INLINE bool has_one_width(const glyph_finder *finder, const glcd_font *font)
{
    return IS_PLAIN(font) || !finder->starts;
}

GLCD_INLINE uint8_t spacing_of(const glcd_font *font)
{
    return GLCD_PRIVATE_FONT_BYTE(font, spacing);
}

GLCD_INLINE uint8_t first_byte(const char *bytes, bool in_flash)
{
    return in_flash ? glcd_flash_byte(bytes) : (uint8_t)*bytes;
}

GLCD_INLINE void start_finder(glyph_finder *finder, glcd_string string)
{
    finder->rest = string;
    finder->first = 0;
    finder->count = finder->ascii_count = 0;
}

/* The place in the run of the next character of `rest`, if that is below `ascii_count`. */
GLCD_INLINE uint8_t next_place(const glyph_finder *finder)
{
    return (uint8_t)(first_byte(finder->rest.bytes, finder->rest.in_flash) - finder->first);
}

/* Notes the characters of a run. One that starts at 0 must not take in the end of a string. */
GLCD_INLINE void set_run(glyph_finder *finder, glcd_char first, uint8_t count)
{
    uint8_t to_end = (uint8_t)((glcd_char)(first - 1) < 0x7F ? 0x80 - first : 0);
    finder->first = first;
    finder->count = count;
    finder->ascii_count = count < to_end ? count : to_end;
}

/* Makes the glyphs of `font` from number `glyph` on those of the run. */
void glcd_private_set_glyphs(glyph_finder *finder, const glcd_font *font, uint16_t glyph);

/* Moves the finder to a run that holds c, or to the placeholder with `first` set to c. */
void glcd_private_find_run(glyph_finder *finder, const glcd_font *font, glcd_char c);

#define NO_GLYPH UINT8_MAX

/*
 * Returns the place of a character's glyph in the run, or NO_GLYPH. What the font lacks is a space,
 * nothing or the placeholder.
 */
uint8_t glcd_private_seek(glyph_finder *finder, const glcd_font *font, glcd_char c);

/* Notes the width of the glyph at this place in the run, and returns the number of its first
 * column. */
GLCD_INLINE uint16_t measure_glyph(glyph_finder *finder, const glcd_font *font, uint8_t place)
{
    if (has_one_width(finder, font)) {
        return (uint16_t)(place * (uint16_t)finder->width);
    }
    uint16_t start = glcd_flash_word(finder->starts + place);
    finder->width = (uint8_t)(glcd_flash_word(finder->starts + place + 1) - start);
    return start;
}

/* The same, but returns its columns. */
GLCD_INLINE const uint8_t *pick_glyph(glyph_finder *finder, const glcd_font *font, uint8_t place)
{
    uint16_t start = measure_glyph(finder, font, place);
    return finder->run_columns + (KNOWN(font->height <= 8) ? start : start * finder->pages);
}

/* Sets the finder's glyph. */
void glcd_private_find_glyph(glyph_finder *finder, const glcd_font *font, glcd_char c);

/* The same for the next character of `rest`, which it takes off and returns. */
glcd_char glcd_private_next_glyph(glyph_finder *finder, const glcd_font *font);

#endif
