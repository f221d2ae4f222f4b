/* Patterns: which fields a value has, and how it reads. */
#include <app/fields.h>
#include <text/glyphs.h>

#define CENTURY 20

static const struct {
    char letter;
    uint8_t digits, highest;
} rules[FIELD_NONE] GLCD_FLASH = {
    [FIELD_DIGIT] = {'#', 1, 9},  [FIELD_HIDDEN] = {'*', 1, 9},     [FIELD_HOUR] = {'H', 2, 23},
    [FIELD_COUNT] = {'N', 2, 99}, [FIELD_MINUTE] = {'M', 2, 59},    [FIELD_SECOND] = {'S', 2, 59},
    [FIELD_BYTE] = {'B', 3, 255}, [FIELD_LONG_YEAR] = {'Y', 4, 99}, [FIELD_YEAR] = {'y', 2, 99},
    [FIELD_MONTH] = {'m', 2, 12}, [FIELD_DAY] = {'d', 2, 31},
};

uint8_t glcd_private_highest_of(uint8_t kind)
{
    return glcd_flash_byte(&rules[kind].highest);
}

uint8_t glcd_private_last_day(uint8_t year, uint8_t month)
{
    if (month == 2) {
        return year % 4 == 0 ? 29 : 28; /* which holds from 1901 to 2099 */
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

uint32_t glcd_next_day(uint32_t date)
{
    uint8_t year = (uint8_t)(date / 10000); /* enough of it to tell a leap year */
    uint16_t rest = (uint16_t)(date % 10000);
    uint8_t month = (uint8_t)(rest / 100);
    uint8_t day = (uint8_t)(rest % 100);
    int step = 1;
    if (day >= glcd_private_last_day(year, month)) {
        step += (month < 12 ? 100 : 10000 - 1100) - day;
    }
    return date + (uint16_t)step;
}

/* What is left of a pattern, and what was last taken off it. */
typedef struct reader {
    glcd_string rest;
    char letter;
    uint8_t kind; /* FIELD_NONE if the letter stands for itself */
} reader;

/* False at the end. */
static bool read_on(reader *r)
{
    bool has_percent = false;
    while (r->rest.bytes != NULL) {
        r->letter = (char)first_byte(r->rest.bytes++, r->rest.in_flash);
        if (r->letter == '%' && !has_percent) {
            has_percent = true;
            continue;
        }
        uint8_t kind = 0;
        while (kind < FIELD_NONE && (char)glcd_flash_byte(&rules[kind].letter) != r->letter) {
            kind++;
        }
        r->kind = has_percent == (kind > FIELD_HIDDEN) ? kind : FIELD_NONE;
        return r->letter != '\0';
    }
    return false;
}

uint8_t *glcd_private_part_of(fields *f, uint8_t number)
{
    uint8_t kind = f->kinds[number];
    return &f->parts[kind >= FIELD_YEAR ? kind - FIELD_YEAR : number];
}

static uint8_t count_parts(const fields *f)
{
    return f->is_date ? DATE_PARTS : f->count;
}

static uint16_t radix_of(const fields *f, uint8_t part)
{
    return f->is_date ? 100 : (uint16_t)(glcd_private_highest_of(f->kinds[part]) + 1);
}

/* What a field shows unless it is being edited: a day is cut to its month. */
static uint8_t nearest_part(fields *f, uint8_t number)
{
    uint8_t kind = f->kinds[number];
    uint8_t highest = kind == FIELD_DAY
                          ? glcd_private_last_day(f->parts[YEAR_PART], f->parts[MONTH_PART])
                          : glcd_private_highest_of(kind);
    uint8_t part = *glcd_private_part_of(f, number);
    return part > highest ? highest : part == 0 ? lowest_of(kind) : part;
}

uint32_t glcd_private_join_fields(fields *f)
{
    for (uint8_t number = 0; number < f->count; number++) {
        *glcd_private_part_of(f, number) = nearest_part(f, number);
    }
    uint32_t value = f->is_date ? CENTURY : 0;
    for (uint8_t part = 0; part < count_parts(f); part++) {
        value = value * radix_of(f, part) + f->parts[part];
    }
    return value;
}

uint32_t glcd_private_split_fields(fields *f, uint32_t value)
{
    *f = (fields){.pattern = f->pattern};
    for (reader r = {.rest = f->pattern}; f->count < GLCD_COUNT(f->kinds) && read_on(&r);) {
        if (r.kind != FIELD_NONE) {
            f->kinds[f->count++] = r.kind == FIELD_LONG_YEAR ? FIELD_YEAR : r.kind;
            f->is_date |= r.kind >= FIELD_LONG_YEAR;
        }
    }
    for (uint8_t part = count_parts(f); part-- > 0;) {
        uint16_t radix = radix_of(f, part);
        f->parts[part] = (uint8_t)(value % radix);
        value /= radix;
    }
    if (f->is_date && (uint16_t)value != CENTURY) {
        f->parts[YEAR_PART] = (uint16_t)value < CENTURY ? 0 : 99;
    }
    return glcd_private_join_fields(f);
}

/* Writes the lowest digits of a number, or the mask for each, and returns their end. */
static char *put_digits(char *text, uint16_t number, uint8_t digits, char mask)
{
    char *end = text + digits;
    for (char *digit = end; digit != text; number /= 10) {
        *--digit = (char)(mask != '\0' ? mask : '0' + (char)(number % 10));
    }
    return end;
}

void glcd_private_word_fields(char *text, fields *f, field_focus *focus)
{
    uint8_t room = GLCD_MAX_NUMBER_WIDTH;
    uint8_t number = 0;
    for (reader r = {.rest = f->pattern}; room > 0 && read_on(&r);) {
        if (r.kind == FIELD_NONE) {
            *text++ = r.letter;
            room--;
            continue;
        }
        uint8_t digits = glcd_flash_byte(&rules[r.kind].digits);
        if (digits > room || number == f->count) {
            break;
        }
        uint8_t part = nearest_part(f, number);
        char mask = (char)(r.kind == FIELD_HIDDEN ? '*' : f->mask);
        bool has_focus = focus != NULL && focus->number == number;
        if (has_focus) {
            part = *glcd_private_part_of(f, number);
            mask = '\0';
            focus->start = text;
            *text++ = ' ';
        } else if (r.kind == FIELD_BYTE) {
            digits = part > 99 ? 3 : part > 9 ? 2 : 1;
        }
        /* Only a year has digits enough to show the century. */
        text = put_digits(text, (uint16_t)(CENTURY * 100 + part), digits, mask);
        if (has_focus) {
            *text++ = ' ';
            focus->end = text;
        }
        room = (uint8_t)(room - digits);
        number++;
    }
    *text = '\0';
}

glcd_string glcd_fields_string(glcd_digits *out, glcd_string pattern, uint32_t value)
{
    fields f;
    f.pattern = pattern;
    if (glcd_private_split_fields(&f, value) != value) {
        f.mask = '?';
    }
    glcd_private_word_fields(out->chars, &f, NULL);
    return glcd_ram_string(out->chars);
}
