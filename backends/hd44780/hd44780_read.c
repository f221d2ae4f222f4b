/* Reading the controllers back. */
#include <hd44780/controller.h>

enum {
    BUSY_FLAG = 0x80,
    POLL_US = 10,
    MOST_POLLS = 255
};

static bool can_read(const glcd_chars *lcd)
{
    /* After a failed start the features are unknown, and the failure is the better answer. */
    return lcd->status != GLCD_OK || (lcd->features & GLCD_HD44780_HAS_RW);
}

static uint8_t receive(const glcd_chars *lcd, uint8_t access)
{
    return lcd->status == GLCD_OK ? lcd->bus->read(lcd->bus->context, access) : 0;
}

/* The pause after the last poll lets the address counter catch up. */
static void await(glcd_chars *lcd, uint8_t chip)
{
    for (uint8_t polls = MOST_POLLS; polls > 0; polls--) {
        uint8_t status = receive(lcd, chip);
        glcd_private_chars_send(lcd, GLCD_HD44780_BLIND, 0, POLL_US);
        if (!(status & BUSY_FLAG)) {
            return;
        }
    }
    lcd->status = GLCD_TIMEOUT;
}

/*
 * A read gives what the last address command fetched, and not what a write has passed since. So the
 * caller has just sent one.
 */
static uint8_t fetch(glcd_chars *lcd, uint8_t chip)
{
    lcd->counter = 0;
    uint8_t byte = receive(lcd, chip | GLCD_HD44780_RS);
    await(lcd, chip);
    return byte;
}

glcd_status glcd_chars_read_address(glcd_chars *lcd, uint8_t *address)
{
    if (!can_read(lcd)) {
        return GLCD_BAD_SETUP;
    }
    chars_cell cell = next_cell(lcd);
    glcd_private_chars_seek_cell(lcd, cell.column, cell.row);
    *address = receive(lcd, lcd->chips) & (uint8_t)~BUSY_FLAG;
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_read_codes(glcd_chars *lcd, uint8_t column, uint8_t row, uint8_t *codes,
                                  uint8_t count)
{
    if (!can_read(lcd) || row >= lcd->rows || column + count > lcd->columns) {
        return GLCD_BAD_SETUP;
    }
    lcd->counter = 0;
    for (; count > 0; count--) {
        glcd_private_chars_seek_cell(lcd, column++, row);
        *codes++ = fetch(lcd, lcd->chips);
    }
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_read_glyph(glcd_chars *lcd, uint8_t slot, uint8_t *rows)
{
    if (!can_read(lcd) || slot * slot_span(lcd) >= SLOTS) {
        return GLCD_BAD_SETUP;
    }
    uint8_t address = (uint8_t)(slot * slot_span(lcd) * GLYPH_ROWS);
    lcd->counter = 0;
    for (uint8_t left = slot_rows(lcd); left > 0; left--) {
        glcd_private_chars_seek_glyph(lcd, address++);
        *rows++ = fetch(lcd, GLCD_HD44780_E) & 0x1F;
    }
    return glcd_private_chars_end(lcd);
}

static void echo(glcd_chars *lcd, uint8_t chip, uint8_t command, uint8_t address)
{
    glcd_private_chars_command(lcd, command | address, chip);
    uint8_t answer = receive(lcd, chip);
    if (lcd->status == GLCD_OK && answer != address) {
        lcd->status = answer == 0xFF ? GLCD_NO_ANSWER : GLCD_BUS_ERROR;
    }
}

glcd_status glcd_chars_check(glcd_chars *lcd)
{
    if (!can_read(lcd)) {
        return GLCD_BAD_SETUP;
    }
    /* Between them, the addresses set each line both ways, and neighbours against each other. */
    for (uint8_t chip = GLCD_HD44780_E; chip <= lcd->all_chips; chip = (uint8_t)(chip << 1)) {
        echo(lcd, chip, CGRAM, 0x2A);
        echo(lcd, chip, CGRAM, 0x15);
        echo(lcd, chip, DDRAM, 0x4A);
    }
    lcd->counter = 0;
    return glcd_private_chars_end(lcd);
}
