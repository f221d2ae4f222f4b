/*
 * The surface backend keeps what the panel should show, with marks on what is yet to be sent.
 *
 * A frame passes by in bands, so it is never all at hand. A cell that the ROM can show gets its
 * code at once. Any other files a wish for a pattern. When the frame is over, the wishes get their
 * slots, and only then does anything go to the panel.
 */
#ifndef HD44780_CELLS_H
#define HD44780_CELLS_H

#include <glcdkit/hd44780.h>
#include <hd44780/patterns.h>

typedef struct glcd_private_cell {
    uint8_t code; /* a slot, or a character of the ROM */
    uint8_t marks;
} cell_state;

/* The marks. UNSENT and LEAVING are also bits of `pending`, where STALE stands for glyph rows. */
enum {
    WISH_INDEX = 0x07,
    WISHING = 0x08,
    APPROXIMATED = 0x10,
    UNSENT = 0x20,
    LEAVING = 0x40, /* the panel still shows a slot here that the cell has given up */
    STALE = 0x80
};

static inline uint8_t find_slot(const glcd_hd44780 *lcd, const uint8_t *columns)
{
    return find_pattern(lcd->slots, lcd->slot_count, columns);
}

static inline void take_slot(glcd_hd44780 *lcd, uint8_t slot)
{
    lcd->taken |= bit_of(slot);
}

static inline uint8_t marks_of_change(const cell_state *cell)
{
    return cell->code < SLOTS ? UNSENT | LEAVING : UNSENT;
}

static inline void settle(cell_state *cell, uint8_t code, uint8_t marks)
{
    if (cell->code != code) {
        marks |= marks_of_change(cell);
        cell->code = code;
    }
    cell->marks = marks;
}

/* Takes note of a cell's new pixels. */
void glcd_private_cell_changed(glcd_hd44780 *lcd, cell_state *cell, const uint8_t *columns);

/* Gives each wish, if there are any, a slot, and each wishing cell its code. */
void glcd_private_grant_wishes(glcd_hd44780 *lcd);

#endif
