/* What recognises the characters of a ROM by their pixels, for <glcdkit/hd44780.h>. */
#ifndef GLCDKIT_PRIVATE_HD44780_SIGHT_H
#define GLCDKIT_PRIVATE_HD44780_SIGHT_H

#include <glcdkit/hd44780_chars.h>

GLCD_BEGIN_DECLS

/* These try what a ROM has besides plain ASCII. Each links more than the one before. */
struct glcd_private_rom_search;
typedef void glcd_private_scan_fn(struct glcd_private_rom_search *search);
glcd_private_scan_fn glcd_private_scan_a00, glcd_private_scan_any_rom, glcd_private_scan_fonts;

/* Knows the usual characters by sight, and those of `font`. Both may be NULL. */
GLCD_INLINE glcd_private_scan_fn *glcd_private_scan_for(const glcd_hd44780_rom *rom,
                                                        const glcd_font *font)
{
    return font ? glcd_private_scan_fonts : rom ? glcd_private_scan_any_rom : glcd_private_scan_a00;
}

typedef struct glcd_private_rom_sight {
    glcd_private_scan_fn *scan;
    const glcd_hd44780_rom *rom;
    const glcd_font *font;
} glcd_private_rom_sight;

GLCD_END_DECLS

#endif
