/*
 * The rows of a menu. A table of them lies in flash, labels and all, in C and in C++:
 *
 *     GLCD_MENU_CHOICES(fans, "Off|Low|High");
 *     GLCD_MENU_TABLE(settings,
 *                     GLCD_MENU_ACTION("Start", start),
 *                     GLCD_MENU_CHOICE("Fan", &fan, &fans),
 *                     GLCD_MENU_NUMBER("Speed", &speed, 1, 10));
 *
 * The macros for rows work only within GLCD_MENU_TABLE.
 *
 * Labels and units are string literals. A variable is static, and of any integer type up to
 * int32_t. These do not compile, and the error speaks of a negative array size: a label that is too
 * long, a variable that is too large, and limits that are swapped or that the variable cannot hold.
 */
#ifndef GLCDKIT_MENU_ITEMS_H
#define GLCDKIT_MENU_ITEMS_H

#include <glcdkit/number.h>
#include <glcdkit/private/menu_items.h>

GLCD_BEGIN_DECLS

/* The most bytes of UTF-8 in a label and its unit together, and in the name of a choice. */
#define GLCD_MENU_MAX_LABEL GLCD_PRIVATE_MAX_LABEL

/* The members are private. */
typedef struct glcd_menu_table {
    const void *items;
    uint8_t item_count;
} glcd_menu_table;

/* clang-format off */

/* Defines `static const glcd_menu_table name` in flash, from 1 to 255 of the rows below. */
#define GLCD_MENU_TABLE(name, ...)                                                                 \
    static const struct {                                                                          \
        GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_MEMBER, __VA_ARGS__)                                \
    } glcd_private_rows_of_##name GLCD_PRIVATE_MENU_FLASH = {                                      \
        GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_VALUE, __VA_ARGS__)};                               \
    enum {                                                                                         \
        glcd_private_count_of_##name =                                                             \
            GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_COUNT, __VA_ARGS__) 0                           \
    };                                                                                             \
    static const glcd_menu_table name GLCD_PRIVATE_MENU_FLASH = {                                  \
        &glcd_private_rows_of_##name,                                                              \
        glcd_private_count_of_##name + GLCD_PRIVATE_CHECK(glcd_private_count_of_##name <= 255)}

/* Defines `name` in flash for GLCD_MENU_CHOICE, from a literal with '|' between the choices. */
#define GLCD_MENU_CHOICES(name, literal)                                                           \
    static const struct {                                                                          \
        char from_GLCD_MENU_CHOICES[sizeof("" literal)];                                           \
    } name GLCD_PRIVATE_MENU_FLASH = {literal}

/* Calls `void action(void)`, which may be NULL. */
#define GLCD_MENU_ACTION(label, action) (GLCD_PRIVATE_MAKE_ACTION, label, action)

/* Opens another GLCD_MENU_TABLE, given as `&name`, with the label as its title. */
#define GLCD_MENU_SUBMENU(label, table) (GLCD_PRIVATE_MAKE_SUBMENU, label, table)

/* Does what the BACK button does, for a device that has none. */
#define GLCD_MENU_BACK(label) (GLCD_PRIVATE_MAKE_BACK, label)

/* A check box. */
#define GLCD_MENU_TOGGLE(label, variable) (GLCD_PRIVATE_MAKE_TOGGLE, label, variable)

/* The variable counts from 0 through a GLCD_MENU_CHOICES, given as `&name`. */
#define GLCD_MENU_CHOICE(label, variable, choices)                                                 \
    (GLCD_PRIVATE_MAKE_CHOICE, label, variable, choices)

/* A whole number from `min` to `max`. It changes faster the longer a button is held. */
#define GLCD_MENU_NUMBER(label, variable, min, max)                                                \
    GLCD_MENU_QUANTITY(label, variable, min, max, 1, 0, "")

/* The same with more to it: (..., -400, 12500, 5, 1, "°C") is -40.0°C to 1250.0°C by 0.5. */
#define GLCD_MENU_QUANTITY(label, variable, min, max, step, decimals, unit)                        \
    (GLCD_PRIVATE_MAKE_QUANTITY, label, variable, min, max, step, decimals, unit)

/* Shows what `int32_t read(void)` gave at the last update. */
#define GLCD_MENU_LIVE(label, read, decimals, unit)                                                \
    (GLCD_PRIVATE_MAKE_LIVE, label, unit, glcd_private_word_number, read, decimals, NULL)

/* The same in your own words: `const char *format(glcd_digits *room, int32_t value)`. */
#define GLCD_MENU_LIVE_TEXT(label, read, format)                                                   \
    (GLCD_PRIVATE_MAKE_LIVE, label, "", glcd_private_word_custom, read, 0, format)

/* clang-format on */

GLCD_END_DECLS

#endif
