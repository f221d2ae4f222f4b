/* The driver behind glcd_render: it reads the frame cell by cell, and sends what has changed. */
#include <glcdkit/driver.h>
#include <hd44780/letters.h>

enum {
    ALL_ROWS = 0xFF,
    STEP_BYTES = 8 /* they take a backpack 4 ms, and more where each needs an address */
};

static glcd_hd44780 *panel_of(glcd_display *display)
{
    return (glcd_hd44780 *)display;
}

static void follow_light(glcd_hd44780 *lcd)
{
    if (glcd_private_uses_lights()) {
        lcd->chars.display_sleeps = glcd_display_is_asleep(&lcd->display);
        lcd->chars.dimming = lcd->display.dimming;
    }
}

static glcd_status set_light(glcd_display *display)
{
    glcd_hd44780 *lcd = panel_of(display);
    follow_light(lcd);
    if (glcd_display_is_asleep(display)) {
        glcd_private_chars_send_control(&lcd->chars);
    }
    glcd_private_chars_send_backlight(&lcd->chars);
    return glcd_private_chars_end(&lcd->chars);
}

static void blank_cells(glcd_hd44780 *lcd)
{
    lcd->wish_count = lcd->slot_count = lcd->taken = 0;
    for (uint8_t i = 0; i < lcd->cell_count; i++) {
        lcd->cells[i] = (cell_state){.code = ' '};
    }
    __builtin_memset(lcd->stale_rows, ALL_ROWS, sizeof lcd->stale_rows);
}

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_hd44780 *lcd = panel_of(display);
    glcd_chars *chars = &lcd->chars;
    uint8_t step = glcd_display_set_up_step(display);
    follow_light(lcd);
    if (how == GLCD_SETUP_MODES) {
        /* This counts as writing, so the end of the frame sends everything. */
        if (!glcd_private_chars_heal_step(chars, step)) {
            return glcd_private_chars_end(chars);
        }
        return glcd_private_chars_stop(chars) == GLCD_OK ? GLCD_MORE : chars->status;
    }
    if (step == 0) {
        blank_cells(lcd);
    }
    chars->status = GLCD_OK;
    if (!glcd_private_chars_start_step(chars, step)) {
        chars->written = false;
        return glcd_private_chars_end(chars);
    }
    /* Until the next step, the failure that led here keeps the text calls off the bus. */
    if (glcd_private_chars_stop(chars) != GLCD_OK) {
        return chars->status;
    }
    chars->status = display->lost;
    return GLCD_MORE;
}

/* A cell belongs to the span that holds its first column. */
static cell_walk start_span(glcd_hd44780 *lcd, glcd_span *span)
{
    uint8_t first = cells_before(span->column);
    uint8_t page = span->page;
    cell_walk walk = {NULL, span->pixels + (uint8_t)(first * GLCD_CELL_WIDTH),
                      (uint8_t)(cells_before(span->end) - first)};
    span->column = span->end;

    uint8_t index = (uint8_t)(page * lcd->chars.columns + first);
    walk.cell = &lcd->cells[index];
    bool starts_frame = index < lcd->next_cell;
    lcd->next_cell = (uint8_t)(index + walk.left);
    if (starts_frame) {
        glcd_private_grant_wishes(lcd); /* of a frame that was given up */
    }
    return walk;
}

static glcd_status take_span(glcd_display *display, glcd_span *span)
{
    glcd_hd44780 *lcd = panel_of(display);
    for (cell_walk walk = start_span(lcd, span); skip_same_text(&walk); step_on(&walk)) {
        glcd_private_cell_changed(lcd, walk.cell, walk.columns);
    }
    return GLCD_OK;
}

/* A frame in steps comes a few columns at a time, which cuts words. So its rows are taken whole. */
static glcd_status take_span_of_words(glcd_display *display, glcd_span *span)
{
    glcd_hd44780 *lcd = panel_of(display);
    if (display->band_end != 0) {
        bool is_taken =
            span->column != 0 && lcd->next_cell == (span->page + 1) * lcd->chars.columns;
        glcd_span row = {span->pixels, NULL, 0, (uint16_t)display->width, span->page};
        span->column = span->end;
        if (!is_taken) {
            glcd_private_take_words(lcd, start_span(lcd, &row));
        }
        return GLCD_OK;
    }
    glcd_private_take_words(lcd, start_span(lcd, span));
    return GLCD_OK;
}

/* A cell waits while its slot is not ready. */
static void send_cell(glcd_hd44780 *lcd, cell_state *cell, uint8_t index)
{
    uint8_t code = cell->code;
    if ((code < SLOTS && lcd->stale_rows[code] != 0) || lcd->budget == 0) {
        return;
    }
    lcd->budget--;
    cell->marks &= (uint8_t) ~(UNSENT | LEAVING);
    uint8_t row = 0;
    for (; index >= lcd->chars.columns; row++) {
        index = (uint8_t)(index - lcd->chars.columns);
    }
    glcd_private_chars_seek_cell(&lcd->chars, index, row);
    glcd_private_chars_store(&lcd->chars, code);
}

static void send_cells(glcd_hd44780 *lcd, uint8_t mark)
{
    cell_state *cell = lcd->cells;
    uint8_t count = lcd->cell_count;
    for (uint8_t index = 0; index != count; index++, cell++) {
        if (cell->marks & mark) {
            send_cell(lcd, cell, index);
        }
    }
}

/* Sends the first run of a slot's stale rows, and returns those that are left. */
static uint8_t send_run(glcd_hd44780 *lcd, uint8_t slot, uint8_t stale)
{
    uint8_t address = (uint8_t)(slot * GLYPH_ROWS);
    uint8_t bit = 1;
    for (; !(stale & bit); bit = (uint8_t)(bit << 1)) {
        address++;
    }
    const uint8_t *columns = pattern_at(lcd->slots, slot);
    glcd_private_chars_seek_glyph(&lcd->chars, address);
    do {
        glcd_private_chars_store(&lcd->chars, pattern_row(columns, bit));
        stale ^= bit;
        bit = (uint8_t)(bit << 1);
    } while (--lcd->budget != 0 && (stale & bit));
    return stale;
}

/* Cells let go of their slots before those are rewritten, and take up new ones only afterwards. */
static glcd_status finish(glcd_display *display, uint16_t budget)
{
    glcd_hd44780 *lcd = panel_of(display);
    glcd_private_grant_wishes(lcd);
    lcd->next_cell = 0;
    if (lcd->chars.written) {
        lcd->chars.written = false;
        cell_state *cell = lcd->cells;
        for (uint8_t left = lcd->cell_count; left > 0; left--) {
            cell++->marks |= UNSENT;
        }
        __builtin_memset(lcd->stale_rows, ALL_ROWS, sizeof lcd->stale_rows);
        lcd->pending = UNSENT | STALE;
    }
    /* 160 cells and 64 glyph rows are all that there can be. */
    lcd->budget = (uint8_t)(budget < UINT8_MAX ? budget : UINT8_MAX);
    if (lcd->pending & STALE) {
        if (lcd->pending & LEAVING) {
            send_cells(lcd, LEAVING);
        }
        for (uint8_t slot = 0; slot != lcd->slot_count; slot++) {
            while (lcd->stale_rows[slot] != 0 && lcd->budget != 0) {
                lcd->stale_rows[slot] = send_run(lcd, slot, lcd->stale_rows[slot]);
            }
        }
    }
    if (lcd->pending != 0) {
        send_cells(lcd, UNSENT);
    }
    glcd_status status = glcd_private_chars_end(&lcd->chars);
    if (lcd->budget == 0) {
        return status == GLCD_OK ? GLCD_MORE : status;
    }
    lcd->pending = 0;
    return status;
}

static const glcd_driver driver = {set_up, take_span, finish};

glcd_status glcd_private_hd44780_init(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                                      const glcd_hd44780_options *options, uint8_t *buffer,
                                      size_t size, glcd_private_scan_fn *scan)
{
    lcd->cell_count = lcd->next_cell = lcd->pending = 0;
    bool for_text = options && (options->tall_font || options->long_rows);
    glcd_chars *chars = &lcd->chars;
    size_t pixel_bytes = 0;
    if (glcd_private_chars_configure(chars, for_text ? NULL : bus, options) == GLCD_OK && buffer &&
        size >= GLCD_HD44780_STRIP_BYTES(chars->columns, chars->rows)) {
        lcd->sight = (rom_sight){scan, chars->rom, options ? options->rom_font : NULL};
        lcd->cell_count = (uint8_t)(chars->columns * chars->rows);
        pixel_bytes = size - lcd->cell_count * sizeof(cell_state);
        lcd->cells = (cell_state *)(buffer + pixel_bytes);
    }
    glcd_status status = glcd_private_display_init(
        &lcd->display, &driver, (int16_t)(chars->columns * GLCD_CELL_WIDTH),
        (int16_t)(chars->rows * GLCD_CELL_HEIGHT), buffer, pixel_bytes);
    glcd_display_use_cells(&lcd->display);
    glcd_display_use_light(&lcd->display, set_light);
    glcd_display_set_step_bytes(&lcd->display, STEP_BYTES);
    return status == GLCD_OK ? glcd_display_start(&lcd->display) : status;
}

void glcd_hd44780_use_letters(glcd_display *display)
{
    static const glcd_driver driver_of_words = {set_up, take_span_of_words, finish};
    if (display->send == take_span && panel_of(display)->sight.font) {
        display->driver = &driver_of_words;
        display->send = take_span_of_words;
        panel_of(display)->sight.scan = glcd_private_scan_letters;
    }
}

glcd_status(glcd_hd44780_init)(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                               const glcd_hd44780_options *options, uint8_t *buffer, size_t size)
{
    return glcd_private_hd44780_pick(lcd, bus, options, buffer, size);
}
