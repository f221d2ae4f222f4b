/* Cursor, shift, backlight and sleep, and bringing them all back. */
#include <hd44780/controller.h>

enum {
    FADE_MS = 4 /* for each level */
};

/* The cursor shows on the controller that takes the next character, and not on the other. */
static void place_cursor(glcd_chars *lcd)
{
    chars_cell cell = next_cell(lcd);
    glcd_private_chars_seek_cell(lcd, cell.column, cell.row);
    if (lcd->cursor_chip != lcd->chips && !is_asleep(lcd)) {
        if (lcd->cursor_chip != 0) {
            glcd_private_chars_command(lcd, lcd->control, lcd->cursor_chip);
        }
        lcd->cursor_chip = lcd->chips;
        glcd_private_chars_command(lcd, lcd->control | lcd->cursor, lcd->chips);
    }
}

glcd_status glcd_chars_set_cursor(glcd_chars *lcd, glcd_cursor cursor)
{
    if (cursor > GLCD_CURSOR_LINE_AND_BLINK) {
        return GLCD_BAD_SETUP;
    }
    if (cursor != lcd->cursor) {
        lcd->cursor = (uint8_t)cursor;
        lcd->place_cursor = cursor != GLCD_CURSOR_NONE ? place_cursor : NULL;
        glcd_private_chars_send_control(lcd);
    }
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_set_visible(glcd_chars *lcd, bool visible)
{
    lcd->control = visible ? CONTROL | CONTROL_ON : CONTROL;
    glcd_private_chars_send_control(lcd);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_move_cursor(glcd_chars *lcd, int8_t cells)
{
    end_character(lcd);
    /* Counted in the order of writing, the cells of a panel make a ring. */
    bool rightward = lcd->entry & ENTRY_RIGHTWARD;
    uint8_t last = (uint8_t)(lcd->columns - 1);
    chars_cell cell = next_cell(lcd);
    int count = lcd->columns * lcd->rows;
    int index = cell.row * lcd->columns + (rightward ? cell.column : last - cell.column);
    index = ((index + (rightward ? cells : -cells)) % count + count) % count;
    uint8_t column = (uint8_t)(index % lcd->columns);
    return glcd_chars_go_to(lcd, rightward ? column : (uint8_t)(last - column),
                            (uint8_t)(index / lcd->columns));
}

glcd_status glcd_chars_shift(glcd_chars *lcd, int8_t cells)
{
    bool left = cells < 0;
    for (uint8_t count = (uint8_t)(left ? -cells : cells); count > 0; count--) {
        note_shift(lcd, left);
        glcd_private_chars_broadcast(lcd, left ? SHIFT_LEFT : SHIFT_RIGHT);
    }
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_set_entry(glcd_chars *lcd, glcd_entry entry)
{
    if (entry > GLCD_ENTRY_LEFTWARD_SHIFT ||
        ((entry & ENTRY_SHIFT) && (lcd->all_chips & GLCD_HD44780_E2))) {
        return GLCD_BAD_SETUP;
    }
    uint8_t command = (uint8_t)(ENTRY | (entry ^ ENTRY_RIGHTWARD));
    /* A cursor that has run off one end of its row is not at the start of the next any more. */
    if (((command ^ lcd->entry) & ENTRY_RIGHTWARD) && lcd->column >= lcd->columns) {
        lcd->column = (uint8_t)(lcd->column - entry_step(lcd));
    }
    lcd->entry = command;
    lcd->track = glcd_private_chars_track;
    glcd_private_chars_broadcast(lcd, command);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_set_backlight(glcd_chars *lcd, uint8_t level)
{
    lcd->backlight = level;
    glcd_private_chars_send_backlight(lcd);
    return glcd_private_chars_end(lcd);
}

static glcd_status set_asleep(glcd_chars *lcd, bool asleep)
{
    lcd->asleep = asleep;
    glcd_private_chars_send_control(lcd);
    return glcd_chars_set_backlight(lcd, lcd->backlight);
}

glcd_status glcd_chars_sleep(glcd_chars *lcd)
{
    return set_asleep(lcd, true);
}

glcd_status glcd_chars_wake(glcd_chars *lcd)
{
    return set_asleep(lcd, false);
}

glcd_status glcd_chars_auto_dim(glcd_chars *lcd, glcd_dimmer *dimmer, uint16_t elapsed_ms,
                                bool active)
{
    uint32_t idle_ms = dimmer->idle_ms + elapsed_ms;
    if (idle_ms < elapsed_ms) {
        idle_ms = UINT32_MAX;
    }
    dimmer->idle_ms = idle_ms = active ? 0 : idle_ms;

    uint8_t level = dimmer->bright;
    if (idle_ms > dimmer->after_ms) {
        uint32_t fall = (idle_ms - dimmer->after_ms) / FADE_MS;
        bool is_fading = level > dimmer->dim && fall < (uint8_t)(level - dimmer->dim);
        level = is_fading ? (uint8_t)(level - fall) : dimmer->dim;
    }
    return level == lcd->backlight ? lcd->status : glcd_chars_set_backlight(lcd, level);
}

static void send_copy(glcd_chars *lcd)
{
    for (uint8_t address = 0; address != CGRAM_BYTES; address++) {
        if (lcd->copy[address] != UNSET_ROW) {
            glcd_private_chars_seek_glyph(lcd, address);
            glcd_private_chars_store(lcd, lcd->copy[address]);
        }
    }
    for (uint8_t row = 0; row < lcd->rows; row++) {
        for (uint8_t column = 0; column < lcd->columns; column++) {
            uint8_t code = *copied_cell(lcd, column, row);
            if (code != ' ') {
                glcd_private_chars_seek_cell(lcd, column, row);
                glcd_private_chars_store(lcd, code);
            }
        }
    }
}

glcd_status glcd_chars_recover(glcd_chars *lcd)
{
    uint8_t entry = lcd->entry;
    lcd->entry = ENTRY | ENTRY_RIGHTWARD;
    glcd_private_chars_start(lcd);
    if (lcd->copy) {
        send_copy(lcd);
    }
    for (uint8_t count = lcd->shift; count > 0; count--) {
        glcd_private_chars_broadcast(lcd, SHIFT_LEFT);
    }
    lcd->entry = entry;
    glcd_private_chars_broadcast(lcd, entry);
    return glcd_private_chars_end(lcd);
}
