/* The driver behind glcd_render: it reads the frame cell by cell, and sends what has changed. */
#include <glcdkit/driver.h>
#include <hd44780/cells.h>
#include <hd44780/same_text.h>

static glcd_hd44780 *panel_of(glcd_display *display)
{
    return (glcd_hd44780 *)display;
}

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_hd44780 *lcd = panel_of(display);
    if (how == GLCD_SETUP_MODES) {
        /* This counts as writing, so the end of the frame sends everything. */
        glcd_private_chars_set_up(&lcd->chars, HOME);
    } else {
        glcd_private_chars_start(&lcd->chars);
        lcd->chars.written = false;
        cell_state *cell = lcd->cells;
        for (uint8_t left = lcd->cell_count; left > 0; left--) {
            *cell++ = (cell_state){' ', 0};
        }
        __builtin_memset(lcd->stale_rows, 0, sizeof lcd->stale_rows);
        lcd->wish_count = lcd->slot_count = lcd->pending = 0;
    }
    return glcd_private_chars_end(&lcd->chars);
}

/* The cells that start left of a column. 171 / 1024 acts as 1 / 6 that far. */
static uint8_t cells_before(uint16_t column)
{
    return (uint8_t)((uint16_t)((column + (GLCD_CELL_WIDTH - 1U)) * 171U) >> 10);
}

/* A cell belongs to the span that holds its first column. */
static glcd_status take_span(glcd_display *display, glcd_span *span)
{
    glcd_hd44780 *lcd = panel_of(display);
    HOLD_IN_BASE(span);
    uint8_t first = cells_before(span->column);
    uint8_t count = (uint8_t)(cells_before(span->end) - first);
    uint8_t index = (uint8_t)(span->page * lcd->chars.columns + first);
    const uint8_t *pixels = span->pixels + (uint8_t)(first * GLCD_CELL_WIDTH);
    span->column = span->end;
    bool starts_frame = index < lcd->next_cell;
    lcd->next_cell = (uint8_t)(index + count);
    cell_state *cell = &lcd->cells[index];
    if (starts_frame && lcd->wish_count != 0) {
        glcd_private_grant_wishes(lcd); /* of a frame that was given up */
    }

    for (uint8_t left; (left = skip_same_text(cell, pixels, count)) != 0;
         count = (uint8_t)(left - 1)) {
        uint8_t same = (uint8_t)(count - left);
        cell += same;
        pixels += (uint8_t)(same * GLCD_CELL_WIDTH);
        glcd_private_cell_changed(lcd, cell++, pixels);
        pixels += GLCD_CELL_WIDTH;
    }
    return GLCD_OK;
}

static void mark_all(glcd_hd44780 *lcd)
{
    cell_state *cell = lcd->cells;
    for (uint8_t left = lcd->cell_count; left > 0; left--) {
        cell++->marks |= UNSENT;
    }
    __builtin_memset(lcd->stale_rows, 0xFF, lcd->slot_count);
    lcd->unsent_from = 0;
    lcd->unsent_to = lcd->cell_count;
    lcd->pending |= UNSENT | STALE;
}

static NO_INLINE void send_cell(glcd_chars *chars, uint8_t index, uint8_t code)
{
    uint8_t row = 0;
    for (; index >= chars->columns; row++) {
        index = (uint8_t)(index - chars->columns);
    }
    glcd_private_chars_seek_cell(chars, index, row);
    glcd_private_chars_store(chars, code);
}

/* These return what is left of the budget. */

/* The first run of a slot's stale rows. */
static NO_INLINE uint8_t send_rows(glcd_hd44780 *lcd, uint8_t slot, uint8_t budget)
{
    uint8_t rows[GLYPH_ROWS];
    glcd_private_pattern_rows(lcd->slots[slot].columns, rows);
    uint8_t stale = lcd->stale_rows[slot];
    uint8_t bit = 1;
    uint8_t first = 0;
    uint8_t count = 0;
    if (stale == 0xFF && budget >= GLYPH_ROWS) {
        stale = 0;
        count = GLYPH_ROWS;
    }
    for (; stale != 0 && !(stale & bit); bit = (uint8_t)(bit << 1)) {
        first++;
    }
    for (; (stale & bit) && count < budget; bit = (uint8_t)(bit << 1)) {
        stale ^= bit;
        count++;
    }
    lcd->stale_rows[slot] = stale;
    glcd_private_chars_seek_glyph(&lcd->chars, (uint8_t)(slot * GLYPH_ROWS + first));
    glcd_private_chars_store_run(&lcd->chars, rows + first, count);
    return (uint8_t)(budget - count);
}

static uint8_t send_cells(glcd_hd44780 *lcd, uint8_t mark, uint8_t budget)
{
    cell_state *cell = &lcd->cells[lcd->unsent_from];
    for (uint8_t index = lcd->unsent_from; index < lcd->unsent_to; index++, cell++) {
        if (!(cell->marks & mark) || (cell->code < SLOTS && lcd->stale_rows[cell->code] != 0)) {
            continue;
        }
        if (budget == 0) {
            return 0;
        }
        budget--;
        cell->marks &= (uint8_t) ~(UNSENT | LEAVING);
        send_cell(&lcd->chars, index, cell->code);
    }
    lcd->pending &= (uint8_t)~mark;
    return budget;
}

static uint8_t send_glyphs(glcd_hd44780 *lcd, uint8_t budget)
{
    for (uint8_t slot = 0; slot != lcd->slot_count; slot++) {
        while (lcd->stale_rows[slot] != 0) {
            if (budget == 0) {
                return 0;
            }
            budget = send_rows(lcd, slot, budget);
        }
    }
    lcd->pending &= (uint8_t)~STALE;
    return budget;
}

/* Cells let go of their slots before those are rewritten, and take up new ones only afterwards. */
static glcd_status finish(glcd_display *display, uint16_t most_bytes)
{
    glcd_hd44780 *lcd = panel_of(display);
    if (lcd->wish_count != 0) {
        glcd_private_grant_wishes(lcd);
    }
    if (lcd->chars.written) {
        mark_all(lcd);
    }
    /* 160 cells and 64 glyph rows are all that there can be. */
    uint8_t budget = (uint8_t)(most_bytes < UINT8_MAX ? most_bytes : UINT8_MAX);
    if (lcd->pending & STALE) {
        if (lcd->pending & LEAVING) {
            budget = send_cells(lcd, LEAVING, budget);
        }
        budget = send_glyphs(lcd, budget);
    }
    if ((lcd->pending & (STALE | UNSENT)) == UNSENT) {
        send_cells(lcd, UNSENT | LEAVING, budget);
    }
    lcd->chars.written = false;
    glcd_status status = glcd_private_chars_end(&lcd->chars);
    if (lcd->pending & (STALE | UNSENT)) {
        return status == GLCD_OK ? GLCD_MORE : status;
    }
    lcd->unsent_from = lcd->cell_count;
    lcd->unsent_to = 0;
    return status;
}

static const glcd_driver driver = {set_up, take_span, finish};

glcd_status glcd_hd44780_init(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                              const glcd_hd44780_options *options, uint8_t *buffer, size_t size)
{
    *lcd = (glcd_hd44780){.cell_count = 0};
    bool for_text = options && (options->tall_font || options->long_rows);
    glcd_chars *chars = &lcd->chars;
    size_t pixel_bytes = 0;
    if (glcd_private_chars_configure(chars, for_text ? NULL : bus, options) == GLCD_OK && buffer &&
        size >= GLCD_HD44780_STRIP_BYTES(chars->columns, chars->rows)) {
        lcd->sight = sight_of(chars->rom, options ? options->rom_font : NULL);
        lcd->cell_count = (uint8_t)(chars->columns * chars->rows);
        pixel_bytes = size - lcd->cell_count * sizeof(cell_state);
        lcd->cells = (cell_state *)(buffer + pixel_bytes);
    }
    glcd_status status = glcd_private_display_init(
        &lcd->display, &driver, (int16_t)(chars->columns * GLCD_CELL_WIDTH),
        (int16_t)(chars->rows * GLCD_CELL_HEIGHT), buffer, pixel_bytes);
    glcd_display_use_cells(&lcd->display);
    return status == GLCD_OK ? glcd_display_start(&lcd->display) : status;
}
