/* Commands, the address counter, and the set-up of the controllers. */
#include <display/watchdog.h>
#include <hd44780/controller.h>

enum {
    POWER_ON_MS = 50,
    PULSES = 5,
    RESET_US = 4100,
    RESET_STEP_US = 100,
    BLANK_STEP_US = 1100
};

void glcd_private_chars_send(glcd_chars *lcd, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    if (lcd->status == GLCD_OK) {
        lcd->status = lcd->bus->write(lcd->bus->context, access, byte, busy_us);
    }
}

void glcd_private_chars_command(glcd_chars *lcd, uint8_t command, uint8_t chips)
{
    glcd_private_chars_send(lcd, chips, command, lcd->command_us);
}

void glcd_private_chars_broadcast(glcd_chars *lcd, uint8_t command)
{
    glcd_private_chars_command(lcd, command, lcd->all_chips);
}

void glcd_private_chars_seek_cell(glcd_chars *lcd, uint8_t column, uint8_t row)
{
    if (lcd->split && column >= HALF_ROW) {
        column = (uint8_t)(column + SECOND_LINE - HALF_ROW);
    }
    uint8_t counter = (uint8_t)(lcd->row_starts[row] + column) | DDRAM;
    bool is_second_chip = row >= 2 && (lcd->all_chips & GLCD_HD44780_E2);
    uint8_t chip = is_second_chip ? GLCD_HD44780_E2 : GLCD_HD44780_E;
    if (counter != lcd->counter || chip != lcd->chips) {
        lcd->counter = counter;
        lcd->chips = chip;
        glcd_private_chars_command(lcd, counter, chip);
    }
}

void glcd_private_chars_seek_glyph(glcd_chars *lcd, uint8_t address)
{
    if (lcd->counter != (uint8_t)(address + 1)) {
        lcd->counter = (uint8_t)(address + 1);
        lcd->chips = lcd->all_chips;
        glcd_private_chars_broadcast(lcd, address | CGRAM);
    }
}

void glcd_private_chars_store(glcd_chars *lcd, uint8_t byte)
{
    lcd->counter++;
    glcd_private_chars_send(lcd, lcd->chips | GLCD_HD44780_RS, byte, lcd->command_us);
}

void glcd_private_chars_send_control(glcd_chars *lcd)
{
    lcd->cursor_chip = 0;
    glcd_private_chars_broadcast(lcd, is_asleep(lcd) ? (uint8_t)CONTROL : lcd->control);
}

void glcd_private_chars_send_backlight(glcd_chars *lcd)
{
    const glcd_hd44780_bus *bus = lcd->bus;
    if (lcd->status == GLCD_OK && bus->set_backlight) {
        uint8_t brightness =
            glcd_private_uses_lights() ? (uint8_t)(UINT8_MAX - lcd->dimming) : UINT8_MAX;
        lcd->status = bus->set_backlight(
            bus->context, is_asleep(lcd) ? 0 : glcd_private_dimmed(lcd->backlight, brightness));
    }
}

glcd_status glcd_private_chars_stop(glcd_chars *lcd)
{
    if (lcd->status == GLCD_OK && lcd->bus->stop) {
        lcd->status = lcd->bus->stop(lcd->bus->context);
    }
    return lcd->status;
}

glcd_status glcd_private_chars_end(glcd_chars *lcd)
{
    if (lcd->place_cursor) {
        lcd->place_cursor(lcd);
    }
    return glcd_private_chars_stop(lcd);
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
static void send_pulse(glcd_chars *lcd, uint8_t pulse, uint16_t margin_us)
{
    uint16_t wait_us = (uint16_t)(lcd->command_us + margin_us);
    if (pulse == 0) {
        wait_us = lcd->clear_us > RESET_US ? lcd->clear_us : RESET_US;
    }
    bool is_wide = pulse < 3 || (lcd->features & GLCD_HD44780_HAS_8_BITS);
    uint8_t how = pulse < 4 ? GLCD_HD44780_BLIND | GLCD_HD44780_SINGLE : GLCD_HD44780_BLIND;
    glcd_private_chars_send(lcd, lcd->all_chips | how,
                            is_wide ? lcd->function | FUNCTION_8_BITS : lcd->function, wait_us);
}

static void start_bus(glcd_chars *lcd)
{
    lcd->status = lcd->bus->start(lcd->bus->context, &lcd->features);
    if (lcd->status == GLCD_OK && (lcd->all_chips & GLCD_HD44780_E2) &&
        !(lcd->features & GLCD_HD44780_HAS_E2)) {
        lcd->status = GLCD_BAD_SETUP;
    }
}

/* The last two steps of any set-up. */
static bool send_modes(glcd_chars *lcd, bool is_first, uint8_t wipe)
{
    if (is_first) {
        glcd_private_chars_wipe(lcd, wipe);
    } else {
        glcd_private_chars_send_control(lcd);
        glcd_private_chars_send_backlight(lcd);
    }
    return is_first;
}

/* A blank panel can afford a wide margin after each pulse. */
bool glcd_private_chars_start_step(glcd_chars *lcd, uint8_t step)
{
    if (step == 0) {
        start_bus(lcd);
    }
    if (step < POWER_ON_MS) {
        glcd_private_chars_send(lcd, GLCD_HD44780_BLIND, 0, 1000);
    } else if (step < POWER_ON_MS + PULSES) {
        send_pulse(lcd, (uint8_t)(step - POWER_ON_MS), BLANK_STEP_US);
    } else {
        return send_modes(lcd, step == POWER_ON_MS + PULSES, CLEAR);
    }
    return true;
}

/* The pulses put a panel that shows text in one-line mode for a moment, so they go together. */
bool glcd_private_chars_heal_step(glcd_chars *lcd, uint8_t step)
{
    if (step != 0) {
        return send_modes(lcd, step == 1, HOME);
    }
    start_bus(lcd);
    for (uint8_t pulse = 0; pulse != PULSES; pulse++) {
        send_pulse(lcd, pulse, RESET_STEP_US);
    }
    return true;
}

void glcd_private_chars_start(glcd_chars *lcd)
{
    for (uint8_t step = 0; lcd->bus && glcd_private_chars_start_step(lcd, step); step++) {
        feed_watchdog();
    }
}
