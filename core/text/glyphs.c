#include <glcdkit/private/char_kind.h>
#include <text/ranges.h>
#include <tuning/compiler.h>

void glcd_private_set_glyphs(glyph_finder *finder, const glcd_font *font, uint16_t glyph)
{
    uint8_t pages = (uint8_t)((uint8_t)(glcd_font_height(font) - 1) / 8 + 1);
    uint8_t width = GLCD_PRIVATE_FONT_BYTE(font, width);
    const uint8_t *columns = GLCD_FLASH_POINTER(&font->columns);
    const uint16_t *starts = KNOWN(font->starts == NULL) ? NULL : GLCD_FLASH_POINTER(&font->starts);
    if (starts) {
        starts += glyph;
    } else {
        columns += glyph * (uint16_t)(width * (uint16_t)pages);
    }
    finder->pages = pages;
    finder->width = width;
    finder->run_columns = columns;
    finder->starts = starts;
}

void glcd_private_find_run(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    const font_reader *reader = reader_of(font);
    if (reader) {
        GLCD_FLASH_POINTER (&reader->find_run)(finder, font, c);
        return;
    }
    found_range found = scan_ranges(font, c);
    HOLD_IN_BASE(finder);
    set_run(finder, found.first, found.count);
    glcd_private_set_glyphs(finder, font, found.glyph);
}

NO_INLINE uint8_t glcd_private_seek(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    while ((glcd_char)(c - finder->first) >= finder->count) {
        glcd_private_find_run(finder, font, c);
        if (finder->count || c == ' ') {
            break;
        }
        glcd_private_char_kind kind = glcd_private_kind_of(c);
        if (kind == GLCD_PRIVATE_INKED) {
            break;
        }
        if (kind == GLCD_PRIVATE_NO_WIDTH) {
            return NO_GLYPH;
        }
        c = ' ';
    }
    return (uint8_t)(c - finder->first);
}

void glcd_private_find_glyph(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    glcd_char in_run = (glcd_char)(c - finder->first);
    uint8_t place = (uint8_t)(in_run < finder->count ? in_run : glcd_private_seek(finder, font, c));
    uint8_t advance = 0;
    if (place != NO_GLYPH) {
        finder->place = place;
        measure_glyph(finder, font, place);
        advance = (uint8_t)(finder->width + spacing_of(font));
    }
    finder->advance = advance;
}

glcd_char glcd_private_next_glyph(glyph_finder *finder, const glcd_font *font)
{
    glcd_char c = glcd_next_char(&finder->rest);
    if (c) {
        glcd_private_find_glyph(finder, font, c);
    }
    return c;
}

glcd_glyph glcd_find_glyph(const glcd_font *font, glcd_char c)
{
    glyph_finder finder;
    finder.count = 0;
    glcd_private_find_run(&finder, font, c);
    const uint8_t *columns = pick_glyph(&finder, font, (uint8_t)(c - finder.first));
    return (glcd_glyph){painter_of(font) ? NULL : columns, finder.width, finder.count != 0};
}
