/* Commands, the address counter, and the set-up of the controllers. */
#include <hd44780/controller.h>

enum {
    POWER_ON_MS = 50,
    RESET_US = 4100,
    RESET_STEP_US = 100,
    BLANK_STEP_US = 1100
};

GLCD_INLINE const glcd_hd44780_bus *bus_of(const glcd_chars *lcd)
{
    const glcd_hd44780_bus *bus = lcd->bus;
    HOLD_BRIEFLY(bus);
    return bus;
}

GLCD_INLINE void send(glcd_chars *lcd, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    if (lcd->status == GLCD_OK) {
        const glcd_hd44780_bus *bus = bus_of(lcd);
        lcd->status = bus->write(bus->context, access, byte, busy_us);
    }
}

NO_INLINE void glcd_private_chars_send(glcd_chars *lcd, uint8_t access, uint8_t byte,
                                       uint16_t busy_us)
{
    HOLD_IN_BASE(lcd);
    send(lcd, access, byte, busy_us);
}

NO_INLINE void glcd_private_chars_command(glcd_chars *lcd, uint8_t command, uint8_t chips)
{
    HOLD_IN_BASE(lcd);
    glcd_private_chars_send(lcd, chips, command, lcd->command_us);
}

NO_INLINE void glcd_private_chars_broadcast(glcd_chars *lcd, uint8_t command)
{
    HOLD_IN_BASE(lcd);
    glcd_private_chars_command(lcd, command, lcd->all_chips);
}

NO_INLINE void glcd_private_chars_seek_cell(glcd_chars *lcd, uint8_t column, uint8_t row)
{
    HOLD_IN_BASE(lcd);
    if (lcd->split && column >= HALF_ROW) {
        column = (uint8_t)(column + SECOND_LINE - HALF_ROW);
    }
    uint8_t counter = (uint8_t)(lcd->row_starts[row] + column) | DDRAM;
    uint8_t chip = GLCD_HD44780_E;
    if (row & lcd->all_chips & GLCD_HD44780_E2) { /* rows 2 and 3 have that bit too */
        chip = GLCD_HD44780_E2;
    }
    if (counter != lcd->counter || chip != lcd->chips) {
        lcd->counter = counter;
        lcd->chips = chip;
        glcd_private_chars_command(lcd, counter, chip);
    }
}

NO_INLINE void glcd_private_chars_seek_glyph(glcd_chars *lcd, uint8_t address)
{
    HOLD_IN_BASE(lcd);
    if (lcd->counter != (uint8_t)(address + 1)) {
        lcd->counter = (uint8_t)(address + 1);
        lcd->chips = lcd->all_chips;
        glcd_private_chars_broadcast(lcd, address | CGRAM);
    }
}

void glcd_private_chars_store(glcd_chars *lcd, uint8_t byte)
{
    HOLD_IN_BASE(lcd);
    lcd->counter++;
    send(lcd, lcd->chips | GLCD_HD44780_RS, byte, lcd->command_us);
}

void glcd_private_chars_send_control(glcd_chars *lcd)
{
    lcd->cursor_chip = 0;
    glcd_private_chars_broadcast(lcd, lcd->asleep ? (uint8_t)CONTROL : lcd->control);
}

void glcd_private_chars_send_backlight(glcd_chars *lcd)
{
    const glcd_hd44780_bus *bus = bus_of(lcd);
    if (lcd->status == GLCD_OK && bus->set_backlight) {
        lcd->status = bus->set_backlight(bus->context, lcd->asleep ? 0 : lcd->backlight);
    }
}

NO_INLINE glcd_status glcd_private_chars_end(glcd_chars *lcd)
{
    HOLD_IN_BASE(lcd);
    if (lcd->place_cursor) {
        lcd->place_cursor(lcd);
    }
    const glcd_hd44780_bus *bus = bus_of(lcd);
    if (lcd->status == GLCD_OK && bus->stop) {
        lcd->status = bus->stop(bus->context);
    }
    return lcd->status;
}

void glcd_private_chars_wipe(glcd_chars *lcd, uint8_t wipe)
{
    lcd->counter = 0;
    lcd->written = true;
    glcd_private_chars_send(lcd, lcd->all_chips, wipe, lcd->clear_us);
    glcd_private_chars_broadcast(lcd, lcd->entry);
}

/*
 * Three pulses that ask for 8 bits reach that mode from any state. The first may complete half a
 * byte instead, at worst as HOME, which its wait covers. A fourth pulse sets the width of the bus,
 * and then a whole command the lines and the font.
 */
void glcd_private_chars_set_up(glcd_chars *lcd, uint8_t wipe)
{
    HOLD_IN_BASE(lcd);
    uint16_t wait_us = lcd->clear_us > RESET_US ? lcd->clear_us : RESET_US;
    for (uint8_t left = 5; left > 0; left--) {
        uint8_t wide = left > 2 ? GLCD_HD44780_HAS_8_BITS : lcd->features;
        glcd_private_chars_send(
            lcd, set_if(lcd->all_chips | GLCD_HD44780_BLIND, left > 1, GLCD_HD44780_SINGLE),
            set_if(lcd->function, wide & GLCD_HD44780_HAS_8_BITS, FUNCTION_8_BITS), wait_us);
        /* A blank panel can afford a wide margin; one that shows text is in one-line mode now. */
        wait_us = (uint16_t)(lcd->command_us + (wipe == CLEAR ? BLANK_STEP_US : RESET_STEP_US));
    }
    glcd_private_chars_wipe(lcd, wipe);
    glcd_private_chars_send_control(lcd);
    glcd_private_chars_send_backlight(lcd);
}

NO_INLINE void glcd_private_chars_start(glcd_chars *lcd)
{
    HOLD_IN_BASE(lcd);
    const glcd_hd44780_bus *bus = bus_of(lcd);
    if (!bus) {
        return;
    }
    lcd->status = bus->start(bus->context, &lcd->features);
    if (lcd->status == GLCD_OK && (lcd->all_chips & GLCD_HD44780_E2) &&
        !(lcd->features & GLCD_HD44780_HAS_E2)) {
        lcd->status = GLCD_BAD_SETUP;
    }
    glcd_private_chars_send(lcd, GLCD_HD44780_BLIND, 0, POWER_ON_MS * 1000U);
    glcd_private_chars_set_up(lcd, CLEAR);
}
