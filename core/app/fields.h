/* A value that has been split into the fields of a pattern, for the editor. */
#ifndef GLCDKIT_APP_FIELDS_H
#define GLCDKIT_APP_FIELDS_H

#include <glcdkit/fields.h>

typedef glcd_private_fields fields;

/* Those of a date come last, in the order of its parts. */
enum field_kind {
    FIELD_DIGIT,
    FIELD_HIDDEN,
    FIELD_HOUR,
    FIELD_COUNT,
    FIELD_MINUTE,
    FIELD_SECOND,
    FIELD_BYTE,
    FIELD_LONG_YEAR, /* only in a pattern: it splits as a FIELD_YEAR */
    FIELD_YEAR,
    FIELD_MONTH,
    FIELD_DAY,
    FIELD_NONE
};

/* A date has these parts, in whatever order its fields stand. The year counts from 2000. */
enum {
    YEAR_PART,
    MONTH_PART,
    DAY_PART,
    DATE_PARTS
};

static inline uint8_t lowest_of(uint8_t kind)
{
    return kind >= FIELD_MONTH;
}

GLCD_PURE uint8_t glcd_private_highest_of(uint8_t kind);
GLCD_PURE uint8_t glcd_private_last_day(uint8_t year, uint8_t month);

/* The part that a field shows. The fields are numbered from 0, as they stand in the pattern. */
GLCD_PURE uint8_t *glcd_private_part_of(fields *f, uint8_t number);

/* Fills in all from `f->pattern` and the value, and returns the nearest value that can be shown. */
uint32_t glcd_private_split_fields(fields *f, uint32_t value);

/* Brings each part within its limits, and returns the value that they make. */
uint32_t glcd_private_join_fields(fields *f);

/* The field that is being edited, and where it lies in the text, with a space on each side. */
typedef struct field_focus {
    uint8_t number;
    const char *start, *end;
} field_focus;

/* `text` has the room of a glcd_digits, and with a focus two bytes more. */
void glcd_private_word_fields(char *text, fields *f, field_focus *focus);

#endif
