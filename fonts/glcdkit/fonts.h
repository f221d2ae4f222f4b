/*
 * The built-in fonts. They lie in flash, and only those that a program names are linked.
 * font2glcd makes others, and adds characters to these.
 */
#ifndef GLCDKIT_FONTS_H
#define GLCDKIT_FONTS_H

#include <glcdkit/font_format.h>

GLCD_BEGIN_DECLS

/* Cells of 6x8, as on a character panel: printable ASCII and ° µ ± Ω. */
extern const glcd_font glcd_font_5x7 GLCD_FLASH;

/* The same with more characters. Each shares the glyphs of glcd_font_5x7. */
extern const glcd_font glcd_font_5x7_latin GLCD_FLASH; /* Latin-1, Central European, € ← → █ … */
extern const glcd_font glcd_font_5x7_greek GLCD_FLASH;
extern const glcd_font glcd_font_5x7_cyrillic GLCD_FLASH;
extern const glcd_font glcd_font_5x7_all GLCD_FLASH; /* all three */

/*
 * Proportional in 8 rows, with descenders and digits of equal width: Latin with its accents, Greek
 * and Cyrillic. It is not for character panels. font2glcd cuts it down to the letters that you use.
 */
extern const glcd_font glcd_font_ui GLCD_FLASH;

/* 3x5 in cells of 4x6, for axes and labels: printable ASCII and °. */
extern const glcd_font glcd_font_tiny GLCD_FLASH;

/* Proportional, with descenders and digits of equal width: printable ASCII and ° µ ± Ω. */
extern const glcd_font glcd_font_sans GLCD_FLASH;
extern const glcd_font glcd_font_sans_latin GLCD_FLASH; /* adds Latin-1 */

/* For read-outs, 16 and 24 high: digits of equal width, space +-.,:/%° and ACFHVWhkmszΩ. */
extern const glcd_font glcd_font_digits GLCD_FLASH;
extern const glcd_font glcd_font_digits_large GLCD_FLASH;

GLCD_END_DECLS

#endif
