/* What stands in for a letter that gets no slot. Only a program with a `rom_font` links this. */
#ifndef HD44780_LETTERS_H
#define HD44780_LETTERS_H

#include <hd44780/same_text.h>

/* ---- The alphabets: Latin, Greek and Cyrillic ---- */

enum {
    FIRST_GREEK = 0x386,
    FIRST_CYRILLIC = 0x400,
    MAX_SPELLING = 3
};

bool glcd_private_is_letter(glcd_char c);
glcd_char glcd_private_small_letter(glcd_char c);

/* For a letter that the ROM lacks: its code as its Latin twin, in the other case or without its
 * accent, or 0.
 */
uint8_t glcd_private_stand_in(const glcd_hd44780_rom *rom, glcd_char c);

typedef struct spelling {
    char ascii[MAX_SPELLING];
    uint8_t length;
    char alone; /* where there is room for no more */
} spelling;

/* In small ASCII, for a Greek or a Cyrillic word. There, a Latin letter is taken for its twin. */
spelling glcd_private_spell(glcd_char c, bool is_greek);

/* ---- Their pixels ---- */

typedef struct sighting {
    glcd_char c; /* the plain character, or else the font's letter, with just these columns; or 0 */
    uint8_t code; /* of the ROM's character that has them, or 0 */
} sighting;

sighting glcd_private_recognise(const rom_sight *sight, const uint8_t *columns);

/* As glcd_private_scan_fonts, but no letter is approximated by its dots, and nothing by a letter.
 */
glcd_private_scan_fn glcd_private_scan_letters;

/* ---- A row ---- */

/* Takes note of the new pixels of these cells, word by word. */
void glcd_private_take_words(glcd_hd44780 *lcd, cell_walk walk);

#endif
