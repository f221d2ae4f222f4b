/* The fields of a pattern, for the editor. */
#ifndef GLCDKIT_APP_FIELDS_H
#define GLCDKIT_APP_FIELDS_H

#include <glcdkit/fields.h>

typedef enum field_kind {
    FIELD_PLAIN,
    FIELD_HIDDEN,
    FIELD_UNPADDED, /* it has leading zeros only while it has the focus */
    FIELD_DAY,
    FIELD_MONTH
} GLCD_ONE_BYTE field_kind;

/* A field of a value is value / weight % radix. */
typedef struct field {
    char letter;
    field_kind kind;
    uint8_t digits;
    uint16_t min, max, radix;
    uint32_t weight;
} field;

/* False if the pattern has no field with this number, from 0. */
bool glcd_private_find_field(glcd_string pattern, uint8_t number, field *found);

GLCD_PURE uint16_t glcd_private_field_of(uint32_t value, const field *f);
GLCD_PURE uint32_t glcd_private_with_field(uint32_t value, const field *f, uint16_t part);

/* The last day of the month of a GLCD_DATE. */
GLCD_PURE uint8_t glcd_private_last_day(uint32_t date);

/* The value with each field within its limits. */
GLCD_PURE uint32_t glcd_private_nearest_fields(glcd_string pattern, uint32_t value);

/* The field that is being edited, and where it lies in the text. */
typedef struct field_focus {
    uint8_t number;
    const char *start, *end;
} field_focus;

/* Without a focus, a value that the pattern cannot show gives question marks. */
glcd_string glcd_private_word_fields(glcd_digits *out, glcd_string pattern, uint32_t value,
                                     field_focus *focus);

#endif
