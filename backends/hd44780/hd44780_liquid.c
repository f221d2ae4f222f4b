#include <glcdkit/private/hd44780_liquid.h>
#include <hd44780/controller.h>

enum {
    FIRST_LEAD = 0xC2, /* of UTF-8 for a character up to U+FFFF */
    FIRST_LEAD_OF_3 = 0xE0,
    PAST_LEADS = 0xF0,
    SHIFT = 0x10,
    SHIFT_TEXT = 0x08,
    SHIFT_RIGHTWARD = 0x04
};

/* Leaves the cursor alone if no row has that address. */
static void follow_address(glcd_chars *lcd, uint8_t address)
{
    if ((lcd->function & FUNCTION_2_LINES) && address % SECOND_LINE >= LINE_CELLS) {
        address = (uint8_t)~address & SECOND_LINE;
    }
    for (uint8_t row = 0; row != lcd->rows; row++) {
        uint8_t column = (uint8_t)(address - lcd->row_starts[row]);
        if (column < lcd->columns) {
            lcd->column = column;
            lcd->row = row;
            return;
        }
    }
}

/* Past the end of row 0 of a 20x4, the addresses lead to row 2. */
static void follow_overflow(glcd_chars *lcd)
{
    if (lcd->column == lcd->columns && !(lcd->all_chips & GLCD_HD44780_E2)) {
        follow_address(lcd, (uint8_t)(lcd->row_starts[lcd->row] + lcd->column));
    }
}

static void put_code(glcd_private_liquid *liquid, uint8_t code)
{
    glcd_chars *lcd = &liquid->chars;
    if (liquid->glyph_entry != 0) {
        glcd_private_chars_seek_glyph(lcd, liquid->glyph_entry++ % CGRAM_BYTES);
        glcd_private_chars_store(lcd, code);
        liquid->glyph_entry = liquid->glyph_entry % CGRAM_BYTES | CGRAM;
    } else {
        follow_overflow(lcd);
        glcd_private_chars_put_code(lcd, code);
    }
}

/* What is held is no character after all. */
static void release(glcd_private_liquid *liquid)
{
    for (uint8_t i = 0; i != liquid->held_count; i++) {
        put_code(liquid, (uint8_t)liquid->held[i]);
    }
    liquid->held_count = 0;
}

static void hold(glcd_private_liquid *liquid, uint8_t byte)
{
    uint8_t count = liquid->held_count;
    liquid->held[count++] = (char)byte;
    liquid->held[count] = 0;
    liquid->held_count = count;
    uint8_t lead = (uint8_t)liquid->held[0];
    if (lead >= FIRST_LEAD && lead < PAST_LEADS && !liquid->codes_only) {
        if (count < (lead < FIRST_LEAD_OF_3 ? 2 : 3)) {
            return;
        }
        glcd_string held = glcd_ram_string(liquid->held);
        follow_overflow(&liquid->chars);
        if (glcd_private_chars_try_put(&liquid->chars, glcd_next_char(&held))) {
            liquid->held_count = 0;
        }
    }
    release(liquid);
}

glcd_status glcd_private_liquid_write(glcd_private_liquid *liquid, const uint8_t *bytes,
                                      size_t count, glcd_private_liquid_bytes kind)
{
    glcd_chars *lcd = &liquid->chars;
    if (lcd->cut_off == 0) {
        liquid->held_count = 0; /* another call has ended the character */
    }
    for (; count != 0; count--) {
        uint8_t byte = *bytes++;
        bool is_text = kind != GLCD_PRIVATE_CODES && liquid->glyph_entry == 0;
        if (!is_text || (byte & 0xC0) != 0x80) {
            release(liquid);
        }
        if (is_text && byte == '\n') {
            glcd_private_chars_new_row(lcd);
        } else if (is_text && byte == '\r') {
            lcd->column = first_column(lcd);
        } else if (is_text && byte >= 0x80) {
            hold(liquid, byte);
        } else {
            put_code(liquid, is_text && byte == '\t' ? ' ' : byte);
        }
    }
    if (kind != GLCD_PRIVATE_SOME_TEXT) {
        release(liquid);
    }
    lcd->cut_off = liquid->held_count != 0 ? (uint8_t)liquid->held[0] : 0;
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_private_liquid_go_to(glcd_private_liquid *liquid, uint8_t column, uint8_t row)
{
    glcd_chars *lcd = &liquid->chars;
    end_character(lcd);
    liquid->glyph_entry = 0;
    row = row < lcd->rows ? row : (uint8_t)(lcd->rows - 1);
    if (column < lcd->columns) {
        lcd->column = column;
        lcd->row = row;
    } else {
        follow_address(lcd, (uint8_t)(lcd->row_starts[row] + column) & (uint8_t)~DDRAM);
    }
    return glcd_private_chars_end(lcd);
}

glcd_status glcd_private_liquid_command(glcd_private_liquid *liquid, uint8_t command)
{
    glcd_chars *lcd = &liquid->chars;
    end_character(lcd);
    if (command >= DDRAM) {
        liquid->glyph_entry = 0;
        follow_address(lcd, command & (uint8_t)~DDRAM);
    } else if (command >= CGRAM) {
        liquid->glyph_entry = command;
    } else if (command >= FUNCTION) {
        /* Some OLEDs and VFDs take their brightness here. */
        glcd_private_chars_broadcast(lcd, command);
    } else if (command >= SHIFT) {
        int8_t cells = command & SHIFT_RIGHTWARD ? 1 : -1;
        return command & SHIFT_TEXT ? glcd_chars_shift(lcd, cells)
                                    : glcd_chars_move_cursor(lcd, cells);
    } else if (command >= CONTROL) {
        glcd_chars_set_visible(lcd, command & CONTROL_ON);
        return glcd_chars_set_cursor(lcd, (glcd_cursor)(command & GLCD_CURSOR_LINE_AND_BLINK));
    } else if (command >= ENTRY) {
        return glcd_chars_set_entry(lcd, (glcd_entry)(command ^ (ENTRY | ENTRY_RIGHTWARD)));
    } else if (command != 0) {
        liquid->glyph_entry = 0;
        return command == CLEAR ? glcd_chars_clear(lcd) : glcd_chars_home(lcd);
    }
    return glcd_private_chars_end(lcd);
}
