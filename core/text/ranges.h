/* The search for a character in the ranges of one font. */
#ifndef GLCDKIT_TEXT_RANGES_H
#define GLCDKIT_TEXT_RANGES_H

#include <text/glyphs.h>
#include <tuning/compiler.h>

/* For a character that the font lacks, `first` is that character, and `count` and `glyph` are 0. */
typedef struct found_range {
    glcd_char first;
    uint8_t count;
    uint16_t glyph;               /* the number of the one for `first` */
    const glcd_font_range *entry; /* the range, or the one after the gap */
} found_range;

GLCD_INLINE glcd_font_range take_entry(const glcd_font_range **entry)
{
    glcd_font_range r;
#ifdef WITH_ASSEMBLY
    __asm__("lpm %A[first], Z+\n"
            "lpm %B[first], Z+\n"
            "lpm %[count], Z+\n"
            : [first] "=&r"(r.first), [count] "=&r"(r.count), [entry] "+z"(*entry));
#else
    r.first = glcd_flash_word(&(*entry)->first);
    r.count = glcd_flash_byte(&(*entry)->count);
    ++*entry;
#endif
    return r;
}

GLCD_INLINE found_range scan_ranges(const glcd_font *font, glcd_char c)
{
    const glcd_font_range *entry = GLCD_FLASH_POINTER(&font->ranges);
    for (uint16_t glyph = 1;;) {
        glcd_font_range r = take_entry(&entry);
        uint8_t count = r.count;
        if (count == 0 || c < r.first) {
            return (found_range){c, 0, 0, entry - 1};
        }
        if ((glcd_char)(c - r.first) < count) {
            return (found_range){r.first, count, glyph, entry - 1};
        }
        glyph = (uint16_t)(glyph + count);
    }
}

/* The same by halving, for an indexed font. */
found_range glcd_private_search_indexed(const glcd_font *font, glcd_char c);

/* Moves the finder to a run of the font's base, for a character in the gap before `entry`. */
void glcd_private_find_in_base(glyph_finder *finder, const glcd_font *font, glcd_char c,
                               const glcd_font_range *entry);

/* Moves the finder to the range, or else on to the base. */
GLCD_INLINE void take_range(glyph_finder *finder, const glcd_font *font, found_range found)
{
    if (found.count || !GLCD_FLASH_POINTER(&font->base)) {
        set_run(finder, found.first, found.count);
        glcd_private_set_glyphs(finder, font, found.glyph);
    } else {
        glcd_private_find_in_base(finder, font, found.first, found.entry);
    }
}

#endif
