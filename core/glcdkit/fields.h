/*
 * Times, dates, addresses, PINs and long numbers. Each is one number that is shown and edited field
 * by field, and a pattern tells its fields:
 *
 *     %H  an hour of the day       %d  the day              #  a digit
 *     %N  a count, 0 to 99         %m  the month            *  a digit that is hidden
 *     %M  minutes                  %Y  2000 to 2099
 *     %S  seconds                  %y  the same, in two digits
 *     %B  a byte, 0 to 255
 *
 * All else stands for itself, and so does any other character after a %. The number counts the last
 * field: minutes for "%H:%M", seconds for "%N:%M:%S", tenths for "###.# V". A date is a GLCD_DATE,
 * in whatever order its three fields stand, and has no other fields. Up to 9 digits fit the number,
 * and GLCD_MAX_NUMBER_WIDTH bytes the text.
 */
#ifndef GLCDKIT_FIELDS_H
#define GLCDKIT_FIELDS_H

#include <glcdkit/app.h>
#include <glcdkit/private/app_rows.h>

GLCD_BEGIN_DECLS

#define GLCD_FIELDS_TIME "%H:%M"
#define GLCD_FIELDS_DURATION "%N:%M:%S"
#define GLCD_FIELDS_DATE "%Y-%m-%d"
#define GLCD_FIELDS_IPV4 "%B.%B.%B.%B"

/* 14 May 2026 is 20260514, and the first byte of an address is the highest. */
#define GLCD_DATE(year, month, day) ((year)*UINT32_C(10000) + (month)*100U + (day))
#define GLCD_IPV4(a, b, c, d)                                                                      \
    ((uint32_t)(a) << 24 | (uint32_t)(b) << 16 | (uint32_t)(c) << 8 | (uint32_t)(d))

/* The day after a GLCD_DATE. */
GLCD_PURE uint32_t glcd_next_day(uint32_t date);

/* From 0 for Monday to 6 for Sunday, in the years 2000 to 2099. */
GLCD_PURE uint8_t glcd_weekday(uint32_t date);

/*
 * The value as text: (GLCD_STR("%H:%M"), 390) gives "06:30". A value that the pattern cannot show,
 * such as the 30th of February, gives a question mark for each digit.
 */
glcd_string glcd_fields_string(glcd_digits *out, glcd_string pattern, uint32_t value);

typedef void glcd_fields_fn(void *state, uint32_t value);

/*
 * Starts at `value`, or at the nearest that the pattern can show; hidden digits start at 0. The
 * arrows change a field, SELECT goes to the next and accepts after the last, and BACK goes to the
 * one before and cancels at the first. It also returns false if the pattern has no field.
 */
bool glcd_app_edit_fields(glcd_app *app, glcd_string title, glcd_string pattern, uint32_t value,
                          glcd_fields_fn *accepted, void *state);

/* Asks for 1 to 9 hidden digits. A PIN is no setting, so only `entered` hears of it. */
bool glcd_app_ask_pin(glcd_app *app, glcd_string title, uint8_t digits, glcd_fields_fn *entered,
                      void *state);

/*
 * A row for GLCD_MENU_TABLE that shows the variable, and opens that editor on it. `pattern` is a
 * literal. If the variable cannot hold all its values, the row says "Too small" and stays shut.
 */
#define GLCD_MENU_FIELDS(label, variable, pattern)                                                 \
    (GLCD_PRIVATE_MAKE_FIELDS, label, variable, pattern)

GLCD_END_DECLS

#endif
