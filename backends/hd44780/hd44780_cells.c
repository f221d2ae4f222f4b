/* Decides what each cell shows, and shares out the CGRAM slots. */
#include <hd44780/cells.h>

enum {
    NONE = 0xFF,
    ALL_SLOTS = 0xFF
};

static NO_INLINE uint8_t find(const glcd_private_pattern *patterns, uint8_t count,
                              const uint8_t *columns)
{
    for (uint8_t i = 0; i != count; i++, patterns++) {
        const uint8_t *own = patterns->columns;
        const uint8_t *next = columns;
        for (uint8_t left = GLYPH_COLUMNS; next_byte(&next) == *own++;) {
            if (--left == 0) {
                return i;
            }
        }
    }
    return NONE;
}

static NO_INLINE uint8_t find_slot(const glcd_hd44780 *lcd, const uint8_t *columns)
{
    HOLD_BRIEFLY(lcd);
    return find(lcd->slots, lcd->slot_count, columns);
}

static NO_INLINE void take_slot(glcd_hd44780 *lcd, uint8_t slot)
{
    HOLD_BRIEFLY(lcd);
    lcd->taken |= bit_of(slot);
}

static NO_INLINE void settle(cell_state *cell, uint8_t code, uint8_t marks)
{
    HOLD_BRIEFLY(cell);
    if (cell->code != code) {
        marks = set_if(marks | UNSENT, cell->code < SLOTS, LEAVING);
        cell->code = code;
    }
    cell->marks = marks;
}

/* Returns a ROM code or the index of a wish, which is the nearest if the cell is APPROXIMATED. */
GLCD_INLINE uint8_t choose(glcd_hd44780 *lcd, cell_state *cell, const uint8_t *columns)
{
    uint8_t wish = find(lcd->wishes, lcd->wish_count, columns);
    if (wish != NONE) {
        return wish;
    }
    /* What a slot holds has been sought in the ROM before. */
    uint8_t slot = find_slot(lcd, columns);
    if (slot == NONE) {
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

NO_INLINE void glcd_private_cell_changed(glcd_hd44780 *lcd, cell_state *cell,
                                         const uint8_t *columns)
{
    HOLD_IN_BASE(lcd);
    lcd->pending = set_if(lcd->pending | UNSENT, cell->code < SLOTS, LEAVING);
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
GLCD_INLINE uint8_t survey(glcd_hd44780 *lcd)
{
    uint8_t shown = 0;
    uint8_t taken = lcd->taken;
    const uint8_t *next = (const uint8_t *)lcd->cells;
    for (uint8_t left = lcd->cell_count; left > 0; left--) {
        uint8_t code = next_byte(&next);
        uint8_t marks = next_byte(&next);
        if (code < SLOTS) {
            uint8_t bit = bit_of(code);
            shown |= bit;
            taken = set_if(taken, !(marks & WISHING), bit);
        }
    }
    lcd->taken = taken;
    return shown;
}

/*
 * Best is the cell's own slot, since then only glyph rows are sent. Next is an empty one, so that
 * old patterns can come back, and then one that is not seen. Some slot must be free.
 */
GLCD_INLINE uint8_t choose_slot(glcd_hd44780 *lcd, uint8_t own, uint8_t shown)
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

GLCD_INLINE void fill_slot(glcd_hd44780 *lcd, uint8_t slot, const uint8_t *from)
{
    take_slot(lcd, slot);
    lcd->pending |= STALE;
    uint8_t stale = 0;
    uint8_t *to = pattern_at(lcd->slots, slot);
    for (uint8_t left = GLYPH_COLUMNS; left > 0; left--) {
        uint8_t dots = next_byte(&from);
        stale |= *to ^ dots;
        *to++ = dots;
    }
    lcd->stale_rows[slot] |= stale;
}

static NO_INLINE void grant(glcd_hd44780 *lcd, cell_state *cell, uint8_t shown)
{
    HOLD_IN_BASE(lcd);
    const uint8_t *columns = pattern_at(lcd->wishes, cell->marks & WISH_INDEX);
    uint8_t marks = cell->marks & (uint8_t) ~(WISHING | WISH_INDEX);
    uint8_t code = find_slot(lcd, columns);
    if (code == NONE && lcd->taken == ALL_SLOTS) {
        code = glcd_private_match(&lcd->sight, columns, lcd->slots, 0);
        marks |= APPROXIMATED;
    } else if (code == NONE) {
        code = choose_slot(lcd, cell->code, shown);
        fill_slot(lcd, code, columns);
    }
    settle(cell, code, marks);
}

NO_INLINE void glcd_private_grant_wishes(glcd_hd44780 *lcd)
{
    HOLD_IN_BASE(lcd);
    if (lcd->wish_count == 0) {
        return;
    }
    uint8_t shown = survey(lcd);
    cell_state *cell = lcd->cells;
    for (uint8_t left = lcd->cell_count; left > 0; left--, cell++) {
        HOLD_IN_BASE(cell);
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
