/* Decides what each cell shows, and shares out the CGRAM slots. */
#include <hd44780/cells.h>

enum {
    ALL_SLOTS = 0xFF
};

/* Returns a ROM code or the index of a wish, which is the nearest if the cell is APPROXIMATED. */
static uint8_t choose(glcd_hd44780 *lcd, cell_state *cell, const uint8_t *columns)
{
    uint8_t wish = find_pattern(lcd->wishes, lcd->wish_count, columns);
    if (wish != NO_PATTERN) {
        return wish;
    }
    /* What a slot holds has been sought in the ROM before. */
    uint8_t slot = find_slot(lcd, columns);
    if (slot == NO_PATTERN) {
        uint8_t code = glcd_private_match(&lcd->sight, columns, NULL, 0);
        if (code != 0) {
            return code;
        }
    } else if (lcd->wish_count != SLOTS) {
        take_slot(lcd, slot);
    }
    wish = lcd->wish_count;
    if (wish == SLOTS) {
        cell->marks |= APPROXIMATED;
        return glcd_private_match(&lcd->sight, columns, lcd->wishes, cell->code);
    }
    lcd->wish_count++;
    __builtin_memcpy(pattern_at(lcd->wishes, wish), columns, GLYPH_COLUMNS);
    return wish;
}

void glcd_private_cell_changed(glcd_hd44780 *lcd, cell_state *cell, const uint8_t *columns)
{
    lcd->pending |= marks_of_change(cell);
    cell->marks &= (uint8_t)~APPROXIMATED;
    uint8_t choice = choose(lcd, cell, columns);
    if (choice < SLOTS) {
        cell->marks |= WISHING | choice;
    } else {
        settle(cell, choice, cell->marks);
    }
}

/*
 * The slots that cells show. A cell without a wish lies outside the rendered area, so its slot is
 * taken.
 */
static uint8_t survey(glcd_hd44780 *lcd)
{
    uint8_t shown = 0;
    for (const cell_state *cell = lcd->cells; cell != lcd->cells + lcd->cell_count; cell++) {
        if (cell->code < SLOTS) {
            shown |= bit_of(cell->code);
            if (!(cell->marks & WISHING)) {
                take_slot(lcd, cell->code);
            }
        }
    }
    return shown;
}

/*
 * Best is the cell's own slot, since then only glyph rows are sent. Next is an empty one, so that
 * old patterns can come back, and then one that is not seen. Some slot must be free.
 */
static uint8_t choose_slot(glcd_hd44780 *lcd, uint8_t own, uint8_t shown)
{
    if (own < SLOTS && !(lcd->taken & bit_of(own))) {
        return own;
    }
    if (lcd->slot_count < SLOTS) {
        return lcd->slot_count++;
    }
    uint8_t avoided = lcd->taken | shown;
    if (avoided == ALL_SLOTS) {
        avoided = lcd->taken;
    }
    uint8_t slot = 0;
    for (; avoided & 1; avoided >>= 1) {
        slot++;
    }
    return slot;
}

static void fill_slot(glcd_hd44780 *lcd, uint8_t slot, const uint8_t *from)
{
    take_slot(lcd, slot);
    lcd->pending |= STALE;
    uint8_t stale = 0;
    uint8_t *to = pattern_at(lcd->slots, slot);
    for (uint8_t i = 0; i != GLYPH_COLUMNS; i++) {
        stale |= to[i] ^ from[i];
        to[i] = from[i];
    }
    lcd->stale_rows[slot] |= stale;
}

static void grant(glcd_hd44780 *lcd, cell_state *cell, uint8_t shown)
{
    const uint8_t *columns = pattern_at(lcd->wishes, cell->marks & WISH_INDEX);
    uint8_t marks = cell->marks & (uint8_t) ~(WISHING | WISH_INDEX);
    uint8_t code = find_slot(lcd, columns);
    if (code == NO_PATTERN && lcd->taken == ALL_SLOTS) {
        code = glcd_private_match(&lcd->sight, columns, lcd->slots, 0);
        marks |= APPROXIMATED;
    } else if (code == NO_PATTERN) {
        code = choose_slot(lcd, cell->code, shown);
        fill_slot(lcd, code, columns);
    }
    settle(cell, code, marks);
}

void glcd_private_grant_wishes(glcd_hd44780 *lcd)
{
    if (lcd->wish_count == 0) {
        return;
    }
    uint8_t shown = survey(lcd);
    cell_state *cell = lcd->cells;
    for (uint8_t left = lcd->cell_count; left > 0; left--, cell++) {
        if (cell->marks & WISHING) {
            grant(lcd, cell, shown);
        }
    }
    lcd->wish_count = lcd->taken = 0;
}

uint8_t glcd_hd44780_approximated(const glcd_hd44780 *lcd)
{
    uint8_t count = 0;
    for (uint8_t i = 0; i < lcd->cell_count; i++) {
        if (lcd->cells[i].marks & APPROXIMATED) {
            count++;
        }
    }
    return count;
}
