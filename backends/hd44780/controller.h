/*
 * The layer that text and surface share: commands, addresses and set-up.
 *
 * Nothing here returns an error but the end of a call. The first one stays in `status`, and keeps
 * all that follows off the bus.
 */
#ifndef HD44780_CONTROLLER_H
#define HD44780_CONTROLLER_H

#include <glcdkit/driver.h>
#include <glcdkit/hd44780_chars.h>

enum {
    CLEAR = 0x01,
    HOME = 0x02,

    ENTRY = 0x04,
    ENTRY_RIGHTWARD = 0x02,
    ENTRY_SHIFT = 0x01,

    CONTROL = 0x08,
    CONTROL_ON = 0x04,

    SHIFT_LEFT = 0x18,
    SHIFT_RIGHT = 0x1C,

    FUNCTION = 0x20,
    FUNCTION_8_BITS = 0x10,
    FUNCTION_2_LINES = 0x08,
    FUNCTION_TALL = 0x04,

    CGRAM = 0x40,
    DDRAM = 0x80
};

enum {
    SECOND_LINE = 0x40,
    LINE_CELLS = 40,
    HALF_ROW = 8, /* of a 16x1 that is 8x2 inside */
    CHIP_CELLS = 80,
    CGRAM_BYTES = 64,
    SLOTS = 8,
    GLYPH_ROWS = 8,
    GLYPH_COLUMNS = 5,
    UNSET_ROW = 0xFF /* in the copy of CGRAM */
};

/* Checks the options and touches no hardware. After a failure every call gives GLCD_BAD_SETUP. */
glcd_status glcd_private_chars_configure(glcd_chars *lcd, const glcd_hd44780_bus *bus,
                                         const glcd_hd44780_options *options);

/* Forgets any error, waits for power, and leaves the panel blank with its modes set. */
void glcd_private_chars_start(glcd_chars *lcd);

/* The same in steps, from 0 on, of a few milliseconds at most. True if more are to come. */
bool glcd_private_chars_start_step(glcd_chars *lcd, uint8_t step);

/* Regains step with the controllers and sets their modes, in such steps, and leaves the text. */
bool glcd_private_chars_heal_step(glcd_chars *lcd, uint8_t step);

/* Sends CLEAR or HOME, and the entry mode, which CLEAR upsets. */
void glcd_private_chars_wipe(glcd_chars *lcd, uint8_t wipe);

void glcd_private_chars_send(glcd_chars *lcd, uint8_t access, uint8_t byte, uint16_t busy_us);
void glcd_private_chars_command(glcd_chars *lcd, uint8_t command, uint8_t chips);

/* Sends a command to every controller. */
void glcd_private_chars_broadcast(glcd_chars *lcd, uint8_t command);

/* Sends what is on and off. The cursor goes off, until the end of the call puts it in its place. */
void glcd_private_chars_send_control(glcd_chars *lcd);
void glcd_private_chars_send_backlight(glcd_chars *lcd);

/*
 * These address a cell, or a byte of CGRAM in every controller, unless the counter stands there.
 * `counter` holds the command that addresses a cell, one more than a CGRAM address, or 0. A step
 * off the end of either RAM gives a value that is no place at all.
 */
void glcd_private_chars_seek_cell(glcd_chars *lcd, uint8_t column, uint8_t row);
void glcd_private_chars_seek_glyph(glcd_chars *lcd, uint8_t address);

/* Writes where the controller's counter stands. `counter` moves to the right. */
void glcd_private_chars_store(glcd_chars *lcd, uint8_t byte);

/* Frees the bus. */
glcd_status glcd_private_chars_stop(glcd_chars *lcd);

/* Ends every public call: puts a visible cursor in its place, and frees the bus. */
glcd_status glcd_private_chars_end(glcd_chars *lcd);

/* ---- For the text layer ---- */

/* Puts a code at the cursor, and moves that on. */
void glcd_private_chars_put_code(glcd_chars *lcd, uint8_t code);

/* Does so for newlines and plain characters, and returns the rest of the string. */
const char *glcd_private_chars_put_plain(glcd_chars *lcd, glcd_string string);

/* Puts a character, if it has a width. False, and nothing is put, if the panel cannot show it. */
bool glcd_private_chars_try_put(glcd_chars *lcd, glcd_char c);

void glcd_private_chars_new_row(glcd_chars *lcd);

/* For `track`: what a character changes in the copy, and in an entry mode other than the usual. */
void glcd_private_chars_track(glcd_chars *lcd, uint8_t code);

/* The Greek and Cyrillic letters that have the shape of a Latin one, as a ROM. */
extern const glcd_hd44780_rom glcd_private_look_alikes[] GLCD_FLASH;

/* The ROM's code for a character, or 0. A `rom` of NULL is A00. */
GLCD_PURE uint8_t glcd_private_rom_code(const glcd_hd44780_rom *rom, glcd_char c);

GLCD_INLINE bool is_asleep(const glcd_chars *lcd)
{
    return lcd->asleep || (glcd_private_uses_lights() && lcd->display_sleeps);
}

/* True where every ROM has the character at its ASCII code. */
GLCD_INLINE bool is_plain(uint8_t c)
{
    return c >= ' ' && c <= 'z' && c != '\\';
}

GLCD_INLINE uint8_t *copied_cell(const glcd_chars *lcd, uint8_t column, uint8_t row)
{
    return lcd->copy + CGRAM_BYTES + (uint8_t)(row * lcd->columns + column);
}

GLCD_INLINE uint8_t first_column(const glcd_chars *lcd)
{
    return lcd->entry & ENTRY_RIGHTWARD ? 0 : (uint8_t)(lcd->columns - 1);
}

GLCD_INLINE uint8_t next_row(const glcd_chars *lcd)
{
    uint8_t row = (uint8_t)(lcd->row + 1);
    return row == lcd->rows ? 0 : row;
}

/* Where the next character goes, which is on the next row if the cursor's is full. */
typedef struct chars_cell {
    uint8_t column, row;
} chars_cell;

GLCD_INLINE chars_cell next_cell(const glcd_chars *lcd)
{
    if (lcd->column < lcd->columns) {
        return (chars_cell){lcd->column, lcd->row};
    }
    return (chars_cell){first_column(lcd), next_row(lcd)};
}

/* What the cursor's column gains with each character. */
GLCD_INLINE int8_t entry_step(const glcd_chars *lcd)
{
    return lcd->entry & ENTRY_RIGHTWARD ? 1 : -1;
}

/* Call it before the cursor moves, so that half a character of a stream does not go along. */
GLCD_INLINE void end_character(glcd_chars *lcd)
{
    if (lcd->cut_off != 0) {
        glcd_private_chars_put_code(lcd, lcd->cut_off);
    }
}

GLCD_INLINE void note_shift(glcd_chars *lcd, bool left)
{
    uint8_t shift = (uint8_t)(lcd->shift + (left ? 1 : CHIP_CELLS - 1));
    lcd->shift = shift < CHIP_CELLS ? shift : (uint8_t)(shift - CHIP_CELLS);
}

/* A slot of the tall font spans two of the usual ones. */
GLCD_INLINE uint8_t slot_span(const glcd_chars *lcd)
{
    return lcd->function & FUNCTION_TALL ? 2 : 1;
}

GLCD_INLINE uint8_t slot_rows(const glcd_chars *lcd)
{
    return lcd->function & FUNCTION_TALL ? 11 : GLYPH_ROWS;
}

#endif
