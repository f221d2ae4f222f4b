/*
 * The rows of a menu. A table of them lies in flash, labels and all, in C and in C++:
 *
 *     GLCD_MENU_CHOICES(fans, "Off|Low|High");
 *     GLCD_MENU_TABLE(settings,
 *                     GLCD_MENU_ACTION("Start", start),
 *                     GLCD_MENU_CHOICE("Fan", &fan, &fans),
 *                     GLCD_MENU_NUMBER("Speed", &speed, 1, 10));
 *
 * The macros for rows work only within GLCD_MENU_TABLE. Labels and units are string literals. A
 * variable is static, and of any integer type up to int32_t or long. A row that cannot work, such
 * as one whose variable cannot hold its limits, stops the build with a sentence that says why.
 *
 * Where a callback takes `state`, that is the record that the menu was opened on, or NULL. More
 * rows, which need an application, are in <glcdkit/app_menus.h> and <glcdkit/fields.h>.
 */
#ifndef GLCDKIT_MENU_ITEMS_H
#define GLCDKIT_MENU_ITEMS_H

#include <glcdkit/private/menu_items.h>

GLCD_BEGIN_DECLS

/* The most bytes of UTF-8 in a label and its unit together. */
#define GLCD_MENU_MAX_LABEL 64

/* The members are private. */
typedef struct glcd_menu_table {
    const void *items;
    uint8_t item_count;
    const struct glcd_private_source *source;
} glcd_menu_table;

/* clang-format off */

/* Defines `static const glcd_menu_table name` in flash, from 1 to 255 of the rows below. */
#define GLCD_MENU_TABLE(name, ...) GLCD_PRIVATE_TABLE(name, __VA_ARGS__)

/* Defines `name` in flash for GLCD_MENU_CHOICE, from a literal with '|' between the choices. */
#define GLCD_MENU_CHOICES(name, literal)                                                           \
    static const struct {                                                                          \
        char from_GLCD_MENU_CHOICES[sizeof("" literal)];                                           \
    } name GLCD_PRIVATE_MENU_FLASH = {literal}

/* ---- Rows that do something ---- */

/* Calls `void action(void)`, which may be NULL. */
#define GLCD_MENU_ACTION(label, action) (GLCD_PRIVATE_MAKE_ACTION, label, action)

/* Calls `void call(void *state)`. */
#define GLCD_MENU_CALL(label, call) (GLCD_PRIVATE_MAKE_CALL, label, call)

/* Opens another GLCD_MENU_TABLE, given as `&name`, with the label as its title. */
#define GLCD_MENU_SUBMENU(label, table) (GLCD_PRIVATE_MAKE_SUBMENU, label, table)

/* Does what the BACK button does, for a device that has none. */
#define GLCD_MENU_BACK(label) (GLCD_PRIVATE_MAKE_BACK, label)

/* ---- Rows with a value. `variable` is a pointer to it, or one of these two. ---- */

/* A member of the record that the menu was opened on, so that one table serves many records. */
#define GLCD_IN(type, member) (type, member)

/* `int32_t get(void *state)` and `void set(void *state, int32_t value)`. Each step calls `set`. */
#define GLCD_VIA(get, set) (get, set, )

/* A check box, and one for a single bit. Bit 0 is the lowest. */
#define GLCD_MENU_TOGGLE(label, variable) (GLCD_PRIVATE_MAKE_TOGGLE, label, variable)
#define GLCD_MENU_BIT(label, variable, bit) (GLCD_PRIVATE_MAKE_BIT, label, variable, bit)

/* The variable counts from 0 through a GLCD_MENU_CHOICES, given as `&name`. */
#define GLCD_MENU_CHOICE(label, variable, choices)                                                 \
    (GLCD_PRIVATE_MAKE_CHOICE, label, variable, choices)

/* A whole number from `min` to `max`. It changes faster the longer a button is held. */
#define GLCD_MENU_NUMBER(label, variable, min, max)                                                \
    GLCD_MENU_QUANTITY(label, variable, min, max, 1, 0, "")

/* The same with more to it: (..., -400, 12500, 5, 1, "°C") is -40.0°C to 1250.0°C by 0.5. */
#define GLCD_MENU_QUANTITY(label, variable, min, max, step, decimals, unit)                        \
    (GLCD_PRIVATE_MAKE_QUANTITY, label, variable, min, max, step, decimals, unit)

/* The same, but it goes round from `max` to `min`, as an angle does. */
#define GLCD_MENU_WRAPPING(label, variable, min, max, step, decimals, unit)                        \
    (GLCD_PRIVATE_MAKE_NUMBER, glcd_private_next_wrapping, label, variable, min, max, step,        \
     decimals, unit)

/* The same for a float, whose limits are as they show: (..., -40.0, 1250.0, 0.5, 1, "°C"). */
#define GLCD_MENU_FLOAT(label, variable, min, max, step, decimals, unit)                           \
    (GLCD_PRIVATE_MAKE_FLOAT, label, variable, min, max, step, decimals, unit)

/* ---- Rows that only show ---- */

/* Shows what `int32_t read(void)` gave at the last update. */
#define GLCD_MENU_LIVE(label, read, decimals, unit)                                                \
    (GLCD_PRIVATE_MAKE_LIVE, label, unit, read, NULL, decimals)

/* The same in your own words: `const char *format(glcd_digits *room, int32_t value)`. */
#define GLCD_MENU_LIVE_TEXT(label, read, format)                                                   \
    (GLCD_PRIVATE_MAKE_LIVE, label, "", read, format, 0)

/* Names the rows below it. The selection passes over it. */
#define GLCD_MENU_HEADING(label) (GLCD_PRIVATE_MAKE_HEADING, label)

/* ---- Each of these goes around one row, or around another of them. ---- */

/* The row is there while `bool condition(void *state)` is true. A table has up to 32 conditions. */
#define GLCD_MENU_IF(condition, ...)                                                               \
    (GLCD_PRIVATE_MAKE_CONDITION, GLCD_PRIVATE_AS_SHOWN_IF, condition), __VA_ARGS__

/* While the condition is false, the row shows a padlock and a press does nothing. */
#define GLCD_MENU_ENABLED_IF(condition, ...)                                                       \
    (GLCD_PRIVATE_MAKE_CONDITION, GLCD_PRIVATE_AS_ENABLED_IF, condition), __VA_ARGS__

/* A glcd_bitmap, given as `&name`, stands before the label. A character panel leaves it out. */
#define GLCD_MENU_ICON(icon, ...) (GLCD_PRIVATE_MAKE_ICON, icon), __VA_ARGS__

/* clang-format on */

GLCD_END_DECLS

#endif
