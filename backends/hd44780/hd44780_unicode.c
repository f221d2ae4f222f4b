/* Turns UTF-8 into the codes of a ROM, for the text layer. */
#include <glcdkit/private/char_kind.h>
#include <glcdkit/private/watch.h>
#include <hd44780/controller.h>

const glcd_hd44780_rom glcd_private_look_alikes[] GLCD_FLASH = {
    {u'Α', 'A', 2}, {u'Ε', 'E', 1}, {u'Ζ', 'Z', 1}, {u'Η', 'H', 1}, {u'Ι', 'I', 1}, /* Greek */
    {u'Κ', 'K', 1}, {u'Μ', 'M', 2}, {u'Ο', 'O', 1}, {u'Ρ', 'P', 1}, {u'Τ', 'T', 1},
    {u'Υ', 'Y', 1}, {u'Χ', 'X', 1}, {u'ν', 'v', 1}, {u'ο', 'o', 1},

    {u'Ѕ', 'S', 1}, {u'І', 'I', 1}, {u'Ј', 'J', 1}, {u'А', 'A', 1}, {u'В', 'B', 1}, /* Cyrillic */
    {u'Е', 'E', 1}, {u'К', 'K', 1}, {u'М', 'M', 1}, {u'Н', 'H', 1}, {u'О', 'O', 1},
    {u'Р', 'P', 1}, {u'С', 'C', 1}, {u'Т', 'T', 1}, {u'Х', 'X', 1}, {u'а', 'a', 1},
    {u'е', 'e', 1}, {u'о', 'o', 1}, {u'р', 'p', 1}, {u'с', 'c', 1}, {u'у', 'y', 1},
    {u'х', 'x', 1}, {u'ѕ', 's', 1}, {u'і', 'i', 1}, {u'ј', 'j', 1}, {0, 0, 0},
};

void glcd_chars_set_look_alikes(glcd_chars *lcd, bool on)
{
    lcd->look_alikes = on ? glcd_private_look_alikes : NULL;
}

bool glcd_private_chars_try_put(glcd_chars *lcd, glcd_char c)
{
    uint8_t code = glcd_private_rom_code(lcd->rom, c);
    if (code == 0 && lcd->look_alikes) {
        code = glcd_private_rom_code(lcd->look_alikes, c);
    }
    if (code == 0) {
        uint8_t kind = glcd_private_kind_of(c);
        if (kind == GLCD_PRIVATE_NO_WIDTH) {
            return true;
        }
        code = kind != GLCD_PRIVATE_INKED ? ' ' : lcd->borrow ? lcd->borrow(lcd, c) : '?';
        if (code == '?') {
            return false;
        }
    }
    glcd_private_chars_put_code(lcd, code);
    return true;
}

static void put(glcd_chars *lcd, glcd_char c)
{
    lcd->cut_off = 0;
    if (c == '\n') {
        glcd_private_chars_new_row(lcd);
    } else if (c == '\r') {
        lcd->column = first_column(lcd);
    } else if (c <= SLOTS) {
        glcd_private_chars_put_code(lcd, (uint8_t)(c * slot_span(lcd)) % SLOTS);
    } else if (!glcd_private_chars_try_put(lcd, c)) {
        if (!lcd->borrow) {
            GLCD_PRIVATE_WATCH(lacks_glyph, c);
        }
        glcd_private_chars_put_code(lcd, '?');
    }
}

glcd_status glcd_chars_put(glcd_chars *lcd, glcd_char c)
{
    put(lcd, c);
    return glcd_private_chars_end(lcd);
}

glcd_status(glcd_chars_print_string)(glcd_chars *lcd, glcd_string string)
{
    while (string.bytes) {
        string.bytes = glcd_private_chars_put_plain(lcd, string);
        glcd_char c = glcd_next_char(&string);
        if (c == 0) {
            break;
        }
        put(lcd, c);
    }
    return glcd_private_chars_end(lcd);
}

glcd_status(glcd_chars_print)(glcd_chars *lcd, const char *text)
{
    return (glcd_chars_print_string)(lcd, glcd_ram_string(text));
}

glcd_status glcd_private_chars_put_byte(glcd_chars *lcd, glcd_utf8_decoder *decoder, char byte)
{
    if (lcd->cut_off == 0) {
        decoder->count = 0; /* another call has ended the character */
    }
    glcd_char decoded[2];
    uint8_t count = glcd_utf8_decode(decoder, byte, decoded);
    for (uint8_t i = 0; i < count; i++) {
        put(lcd, decoded[i]);
    }
    lcd->cut_off = decoder->count != 0 ? '?' : 0;
    return glcd_private_chars_end(lcd);
}
