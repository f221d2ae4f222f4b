/* The cursor, and the controller's own codes at it. */
#include <glcdkit/private/watch.h>
#include <hd44780/controller.h>

static void blank_copy(const glcd_chars *lcd)
{
    if (lcd->copy) {
        __builtin_memset(copied_cell(lcd, 0, 0), ' ', (uint8_t)(lcd->columns * lcd->rows));
    }
}

glcd_status glcd_chars_init(glcd_chars *lcd, const glcd_hd44780_bus *bus,
                            const glcd_hd44780_options *options, uint8_t *copy, size_t size)
{
    if (glcd_private_chars_configure(lcd, bus, options) == GLCD_OK && copy) {
        if (size < GLCD_CHARS_COPY_BYTES(lcd->columns, lcd->rows)) {
            lcd->bus = NULL;
        } else {
            lcd->copy = __builtin_memset(copy, UNSET_ROW, CGRAM_BYTES);
            lcd->track = glcd_private_chars_track;
            blank_copy(lcd);
        }
    }
    glcd_private_chars_start(lcd);
    return glcd_private_chars_end(lcd);
}

/* ---- Putting ---- */

void glcd_private_chars_new_row(glcd_chars *lcd)
{
    lcd->column = first_column(lcd);
    lcd->row = next_row(lcd);
}

/* The caller goes on as if entry were rightward, so leftward entry takes two steps back. */
void glcd_private_chars_track(glcd_chars *lcd, uint8_t code)
{
    if (lcd->copy) {
        *copied_cell(lcd, lcd->column, lcd->row) = code;
    }
    if (lcd->entry & ENTRY_SHIFT) {
        note_shift(lcd, lcd->entry & ENTRY_RIGHTWARD);
    }
    if (!(lcd->entry & ENTRY_RIGHTWARD)) {
        lcd->column = (uint8_t)(lcd->column - 2);
        lcd->counter = (uint8_t)(lcd->counter - 2);
    }
}

/*
 * Makes the cursor's cell ready for `code`. Returns a column before which the codes that follow
 * need no such care, and so can go at the pace of the bus.
 */
static uint8_t prepare(glcd_chars *lcd, uint8_t code)
{
    lcd->written = true;
    lcd->cut_off = 0;
    if (lcd->column >= lcd->columns) {
        glcd_private_chars_new_row(lcd);
    }
    glcd_private_chars_seek_cell(lcd, lcd->column, lcd->row);
    if (lcd->track) {
        lcd->track(lcd, code);
        return 0;
    }
    return lcd->split ? 0 : lcd->columns;
}

void glcd_private_chars_put_code(glcd_chars *lcd, uint8_t code)
{
    prepare(lcd, code);
    lcd->column++;
    glcd_private_chars_store(lcd, code);
}

const char *glcd_private_chars_put_plain(glcd_chars *lcd, glcd_string string)
{
    GLCD_PRIVATE_WATCH(read, string);
    for (uint8_t ready_to = 0;; string.bytes++) {
        uint8_t c = string.in_flash ? glcd_flash_byte(string.bytes) : (uint8_t)*string.bytes;
        if (is_plain(c)) {
            if (lcd->column >= ready_to) {
                ready_to = prepare(lcd, c);
            }
            lcd->column++;
            glcd_private_chars_store(lcd, c);
        } else if (c == '\n') {
            glcd_private_chars_new_row(lcd);
            ready_to = lcd->cut_off = 0;
        } else {
            return string.bytes;
        }
    }
}

glcd_status glcd_private_chars_print_plain(glcd_chars *lcd, glcd_string string)
{
    glcd_private_chars_put_plain(lcd, string);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_put_code(glcd_chars *lcd, uint8_t code)
{
    glcd_private_chars_put_code(lcd, code);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_clear_to_end(glcd_chars *lcd)
{
    end_character(lcd);
    uint8_t column = lcd->column;
    uint8_t entry = lcd->entry;
    if (entry & ENTRY_SHIFT) {
        lcd->entry ^= ENTRY_SHIFT;
        glcd_private_chars_broadcast(lcd, lcd->entry);
    }
    while (lcd->column < lcd->columns) {
        glcd_private_chars_put_code(lcd, ' ');
    }
    if (entry & ENTRY_SHIFT) {
        lcd->entry = entry;
        glcd_private_chars_broadcast(lcd, entry);
    }
    lcd->column = column;
    return glcd_private_chars_end(lcd);
}

/* ---- Moving ---- */

static glcd_status wipe(glcd_chars *lcd, uint8_t command)
{
    lcd->column = lcd->row = lcd->shift = lcd->cut_off = 0;
    glcd_private_chars_wipe(lcd, command);
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_chars_clear(glcd_chars *lcd)
{
    blank_copy(lcd);
    return wipe(lcd, CLEAR);
}

glcd_status glcd_chars_home(glcd_chars *lcd)
{
    end_character(lcd);
    return wipe(lcd, HOME);
}

glcd_status glcd_chars_go_to(glcd_chars *lcd, uint8_t column, uint8_t row)
{
    if (column >= lcd->columns || row >= lcd->rows) {
        return GLCD_BAD_SETUP;
    }
    end_character(lcd);
    lcd->column = column;
    lcd->row = row;
    return glcd_private_chars_end(lcd);
}

/* ---- Numbers ---- */

static glcd_status print_digits(glcd_chars *lcd, const char *digits)
{
    return glcd_private_chars_print_plain(lcd, glcd_ram_string(digits));
}

glcd_status glcd_chars_print_int(glcd_chars *lcd, int32_t value, const glcd_number_format *format)
{
    glcd_digits digits;
    return print_digits(lcd, glcd_format_int(&digits, value, format));
}

glcd_status glcd_chars_print_uint(glcd_chars *lcd, uint32_t value, const glcd_number_format *format)
{
    glcd_digits digits;
    return print_digits(lcd, glcd_format_uint(&digits, value, format));
}

glcd_status glcd_chars_print_fixed(glcd_chars *lcd, int32_t value, uint8_t decimals)
{
    glcd_digits digits;
    return print_digits(lcd, glcd_format_fixed(&digits, value, decimals));
}

glcd_status glcd_chars_print_hex(glcd_chars *lcd, uint32_t value, uint8_t width)
{
    glcd_digits digits;
    return print_digits(lcd, glcd_format_hex(&digits, value, width));
}
