/* Checks the options of a panel, and lays its rows out in DDRAM. */
#include <hd44780/controller.h>

/* Takes the caller's row starts, if any. False if a row would leave its line of DDRAM. */
GLCD_INLINE bool override_starts(glcd_chars *lcd, const uint8_t *starts)
{
    if ((starts[0] | starts[1] | starts[2] | starts[3]) == 0) {
        return true;
    }
    bool has_2_lines = lcd->function & FUNCTION_2_LINES;
    uint8_t length = lcd->split ? (uint8_t)HALF_ROW : lcd->columns;
    uint8_t last = (uint8_t)((has_2_lines ? LINE_CELLS : CHIP_CELLS) - length);
    uint8_t mask = has_2_lines && length == lcd->columns ? (uint8_t)~SECOND_LINE : 0xFF;
    for (uint8_t row = 0; row < lcd->rows; row++) {
        if ((starts[row] & mask) > last) {
            return false;
        }
        lcd->row_starts[row] = starts[row];
    }
    return true;
}

/* Lays the rows out in DDRAM. False if no panel is like that. */
GLCD_INLINE bool lay_out(glcd_chars *lcd, const glcd_hd44780_options *options)
{
    uint8_t columns = options->columns;
    uint8_t rows = options->rows;
    if (columns == 0 && rows == 0) {
        columns = 16;
        rows = 2;
    }
    bool is_split = rows == 1 && columns == 16 && !options->linear;
    bool has_2_lines = rows > 1 || is_split;
    bool has_2_chips = rows > 2 && columns > LINE_CELLS / 2;
    bool shares_lines = is_split || (rows > 2 && !has_2_chips);
    if (columns == 0 || columns > LINE_CELLS || rows == 0 || rows > 4 ||
        (options->tall_font && has_2_lines) || (options->long_rows && shares_lines)) {
        return false;
    }

    lcd->row_starts[1] = SECOND_LINE;
    lcd->row_starts[2] = has_2_chips ? 0 : columns;
    lcd->row_starts[3] = lcd->row_starts[2] | SECOND_LINE;
    lcd->columns = !options->long_rows ? columns : has_2_lines ? LINE_CELLS : CHIP_CELLS;
    lcd->rows = rows;
    lcd->split = is_split;
    lcd->all_chips = has_2_chips ? GLCD_HD44780_E | GLCD_HD44780_E2 : GLCD_HD44780_E;
    lcd->function = has_2_lines ? FUNCTION | FUNCTION_2_LINES : FUNCTION;
    if (options->tall_font) {
        lcd->function |= FUNCTION_TALL;
    }
    return override_starts(lcd, options->row_starts);
}

glcd_status glcd_private_chars_configure(glcd_chars *lcd, const glcd_hd44780_bus *bus,
                                         const glcd_hd44780_options *options)
{
    glcd_hd44780_options given = {0};
    if (options) {
        given = *options;
    }
    *lcd = (glcd_chars){
        .rom = given.rom,
        .command_us = given.command_us ? given.command_us : 65,
        .clear_us = given.clear_us ? given.clear_us : 2300,
        .status = GLCD_BAD_SETUP,
        .columns = 1,
        .rows = 1,
        .control = CONTROL | CONTROL_ON,
        .entry = ENTRY | ENTRY_RIGHTWARD,
        .backlight = UINT8_MAX,
    };
    if (!bus || !lay_out(lcd, &given)) {
        return GLCD_BAD_SETUP;
    }
    lcd->bus = bus;
    return GLCD_OK;
}
