/* Patterns: which fields a value has, and how it reads. */
#include <app/fields.h>
#include <text/glyphs.h>

#define MOST_DIGITS 4

/* A weight of 0 is that of the fields that follow in the pattern. */
static const field fields[] GLCD_FLASH = {
    {'#', FIELD_PLAIN, 1, 0, 9, 10, 0},
    {'*', FIELD_HIDDEN, 1, 0, 9, 10, 0},
    {'H', FIELD_PLAIN, 2, 0, 23, 24, 0},
    {'N', FIELD_PLAIN, 2, 0, 99, 100, 0},
    {'M', FIELD_PLAIN, 2, 0, 59, 60, 0},
    {'S', FIELD_PLAIN, 2, 0, 59, 60, 0},
    {'B', FIELD_UNPADDED, 3, 0, 255, 256, 0},
    {'d', FIELD_DAY, 2, 1, 31, 100, 1},
    {'m', FIELD_MONTH, 2, 1, 12, 100, 100},
    {'Y', FIELD_PLAIN, 4, 2000, 2099, 10000, 10000},
    {'y', FIELD_PLAIN, 2, 2000, 2099, 10000, 10000},
};

static char take_byte(glcd_string *pattern)
{
    char byte = (char)(pattern->bytes != NULL ? first_byte(pattern->bytes, pattern->in_flash) : 0);
    if (byte != '\0') {
        pattern->bytes++;
    }
    return byte;
}

/* Takes a field off the pattern, or a byte, which is a `letter` with no digits. False at the end.
 */
static bool take_part(glcd_string *pattern, field *part)
{
    char letter = take_byte(pattern);
    bool has_percent = letter == '%';
    if (has_percent) {
        letter = take_byte(pattern);
    }
    part->letter = letter;
    part->digits = 0;
    bool needs_percent = letter != '#' && letter != '*';
    for (const field *f = fields; f != fields + GLCD_COUNT(fields); f++) {
        if (has_percent == needs_percent && (char)glcd_flash_byte(&f->letter) == letter) {
            glcd_flash_copy(part, f, sizeof *part);
        }
    }
    return letter != '\0';
}

/* The same, with the field's weight. */
static bool take_weighed_part(glcd_string *pattern, field *part)
{
    bool has_part = take_part(pattern, part);
    if (part->digits > 0 && part->weight == 0) {
        part->weight = 1;
        field later;
        for (glcd_string rest = *pattern; take_part(&rest, &later);) {
            if (later.digits > 0 && part->weight <= UINT32_MAX / later.radix) {
                part->weight *= later.radix;
            }
        }
    }
    return has_part;
}

bool glcd_private_find_field(glcd_string pattern, uint8_t number, field *found)
{
    while (take_weighed_part(&pattern, found)) {
        if (found->digits > 0 && number-- == 0) {
            return true;
        }
    }
    return false;
}

uint16_t glcd_private_field_of(uint32_t value, const field *f)
{
    return (uint16_t)(value / f->weight % f->radix);
}

uint32_t glcd_private_with_field(uint32_t value, const field *f, uint16_t part)
{
    return value + ((uint32_t)part - glcd_private_field_of(value, f)) * f->weight;
}

uint8_t glcd_private_last_day(uint32_t date)
{
    uint8_t month = (uint8_t)(date / 100 % 100);
    if (month == 2) {
        return date / 10000 % 4 == 0 ? 29 : 28; /* which holds from 1901 to 2099 */
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

uint32_t glcd_next_day(uint32_t date)
{
    uint8_t day = (uint8_t)(date % 100);
    if (day < glcd_private_last_day(date)) {
        return date + 1;
    }
    date -= day;
    return date + (date % 10000 >= 1200 ? GLCD_DATE(1, 1, 1) - 1200 : GLCD_DATE(0, 1, 1));
}

uint32_t glcd_private_nearest_fields(glcd_string pattern, uint32_t value)
{
    uint32_t nearest = 0;
    bool has_day = false;
    for (field f; take_weighed_part(&pattern, &f);) {
        if (f.digits > 0) {
            uint16_t part = glcd_private_field_of(value, &f);
            nearest += (part < f.min ? f.min : part > f.max ? f.max : part) * f.weight;
            has_day |= f.kind == FIELD_DAY;
        }
    }
    while (has_day && nearest % 100 > glcd_private_last_day(nearest)) {
        nearest--;
    }
    return nearest;
}

glcd_string glcd_private_word_fields(glcd_digits *out, glcd_string pattern, uint32_t value,
                                     field_focus *focus)
{
    bool is_valid = focus != NULL || value == glcd_private_nearest_fields(pattern, value);
    char *end = out->chars;
    uint8_t number = 0;
    for (field f; take_weighed_part(&pattern, &f);) {
        if (end + (f.digits > 0 ? f.digits : 1) > &out->chars[GLCD_MAX_NUMBER_WIDTH]) {
            break;
        }
        if (f.digits == 0) {
            *end++ = f.letter;
            continue;
        }
        bool has_focus = focus != NULL && focus->number == number++;
        if (has_focus) {
            focus->start = end;
            focus->end = end + f.digits;
        }
        /* The 10,000 gives the field its leading zeros. */
        glcd_digits room;
        const char *digit = glcd_format_fixed(&room, 10000 + glcd_private_field_of(value, &f), 0);
        digit += 1 + MOST_DIGITS - f.digits;
        while (f.kind == FIELD_UNPADDED && !has_focus && digit[0] == '0' && digit[1] != '\0') {
            digit++;
        }
        for (; *digit != '\0'; digit++) {
            *end++ = (char)(f.kind == FIELD_HIDDEN && !has_focus ? '*' : is_valid ? *digit : '?');
        }
    }
    *end = '\0';
    return glcd_ram_string(out->chars);
}

glcd_string glcd_fields_string(glcd_digits *out, glcd_string pattern, uint32_t value)
{
    return glcd_private_word_fields(out, pattern, value, NULL);
}
