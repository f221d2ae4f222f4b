/* CGRAM for the text layer: the caller's glyphs, and characters that are borrowed from a font. */
#include <glcdkit/private/watch.h>
#include <glcdkit/text.h>
#include <hd44780/patterns.h>

enum {
    ALL_DOTS = 0x1F
};

static void store_rows(glcd_chars *lcd, uint8_t slot, const uint8_t *rows, bool in_flash)
{
    uint8_t first = (uint8_t)(slot * slot_span(lcd) * GLYPH_ROWS);
    uint8_t end = (uint8_t)(first + slot_rows(lcd));
    lcd->written = true;
    for (uint8_t address = first; address != end; address++, rows++) {
        uint8_t dots = (in_flash ? glcd_flash_byte(rows) : *rows) & ALL_DOTS;
        if (lcd->copy) {
            lcd->copy[address] = dots;
        }
        glcd_private_chars_seek_glyph(lcd, address);
        glcd_private_chars_store(lcd, dots);
        if (!(lcd->entry & ENTRY_RIGHTWARD)) {
            lcd->counter = 0;
        }
    }
}

static glcd_status define(glcd_chars *lcd, uint8_t slot, const uint8_t *rows, bool in_flash)
{
    if (slot * slot_span(lcd) >= SLOTS || !rows) {
        return GLCD_BAD_SETUP;
    }
    lcd->defined |= bit_of(slot);
    store_rows(lcd, slot, rows, in_flash);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_define_glyph(glcd_chars *lcd, uint8_t slot, const uint8_t *rows)
{
    return define(lcd, slot, rows, false);
}

glcd_status glcd_chars_define_flash_glyph(glcd_chars *lcd, uint8_t slot, const uint8_t *rows)
{
    return define(lcd, slot, rows, true);
}

/* The cell under the cursor does not count, since it is about to be replaced. */
static uint8_t slots_on_show(const glcd_chars *lcd)
{
    chars_cell next = next_cell(lcd);
    const uint8_t *replaced = copied_cell(lcd, next.column, next.row);
    const uint8_t *end = copied_cell(lcd, 0, lcd->rows);
    uint8_t shown = 0;
    for (const uint8_t *cell = copied_cell(lcd, 0, 0); cell != end; cell++) {
        if (*cell < 2 * SLOTS && cell != replaced) {
            shown |= bit_of(*cell % SLOTS);
        }
    }
    return shown;
}

static uint8_t slot_for(glcd_chars *lcd, const uint8_t *columns)
{
    uint8_t rows[GLYPH_ROWS];
    for (uint8_t row = 0; row != GLYPH_ROWS; row++) {
        rows[row] = pattern_row(columns, bit_of(row));
    }
    for (uint8_t slot = 0; slot != SLOTS; slot++) {
        if (!(lcd->defined >> slot & 1) &&
            __builtin_memcmp(&lcd->copy[slot * GLYPH_ROWS], rows, sizeof rows) == 0) {
            return slot;
        }
    }

    /* From the top, since callers define theirs from 0 up. */
    uint8_t taken = lcd->defined | slots_on_show(lcd);
    for (uint8_t slot = SLOTS; slot-- > 0;) {
        if (!(taken >> slot & 1)) {
            store_rows(lcd, slot, rows, false);
            return slot;
        }
    }
    return '?';
}

static uint8_t borrow(glcd_chars *lcd, glcd_char c)
{
    glcd_glyph glyph = glcd_find_glyph(lcd->font, c);
    if (!glyph.found || !glyph.columns || glyph.width > GLYPH_COLUMNS) {
        GLCD_PRIVATE_WATCH(lacks_glyph, c);
        return '?';
    }
    uint8_t columns[GLYPH_COLUMNS] = {0};
    glcd_flash_copy(columns, glyph.columns, glyph.width);
    /* Many Greek and Cyrillic letters look like Latin ones, and need no slot. */
    const rom_sight sight = sight_of(lcd->rom, lcd->font);
    uint8_t code = glcd_private_match(&sight, columns, NULL, 0);
    if (code == 0 && (code = slot_for(lcd, columns)) == '?') {
        GLCD_PRIVATE_WATCH(lacks_slot, c);
    }
    return code;
}

glcd_status glcd_chars_set_font(glcd_chars *lcd, const glcd_font *font)
{
    if (font &&
        (!lcd->copy || (lcd->function & FUNCTION_TALL) || glcd_font_height(font) > GLYPH_ROWS ||
         glcd_flash_byte(&font->width) > GLYPH_COLUMNS)) {
        return GLCD_BAD_SETUP;
    }
    lcd->font = font;
    lcd->borrow = font ? borrow : NULL;
    return lcd->status;
}
