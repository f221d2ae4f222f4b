/* Fonts that add characters to a base font. */
#include <text/ranges.h>

/* A font hides its base's glyphs, so a run in the base ends at the font's ranges around it. */
void glcd_private_find_in_base(glyph_finder *finder, const glcd_font *font, glcd_char c,
                               const glcd_font_range *entry)
{
    finder->count = 0;
    glcd_private_find_run(finder, GLCD_FLASH_POINTER(&font->base), c);
    glcd_char first = finder->first;
    uint8_t count = finder->count;

    glcd_char to_next = (glcd_char)(glcd_flash_word(&entry->first) - first);
    if (to_next < count && glcd_flash_byte(&entry->count)) {
        count = (uint8_t)to_next;
    }
    if (entry != GLCD_FLASH_POINTER(&font->ranges)) {
        entry--;
        glcd_char gap =
            (glcd_char)(glcd_flash_word(&entry->first) + glcd_flash_byte(&entry->count));
        if (gap > first) {
            uint8_t hidden = (uint8_t)(gap - first);
            first = gap;
            count = (uint8_t)(count - hidden);
            if (finder->starts) {
                finder->starts += hidden;
            } else {
                finder->run_columns += (uint16_t)(hidden * (uint16_t)finder->width) * finder->pages;
            }
        }
    }
    set_run(finder, first, count);
}

static void find_based(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    take_range(finder, font, scan_ranges(font, c));
}

const font_reader glcd_private_based_reader GLCD_FLASH = {.find_run = find_based};
