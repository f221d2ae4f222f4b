/*
 * The stored form of the rows of <glcdkit/menu_items.h>.
 *
 * A table is one struct in flash with a member for each item. An item is the struct of its kind,
 * the place of its value if it has one, its label and its unit, so it takes only the bytes that it
 * needs. It names the functions that show it and answer a press, so a menu links only its own.
 */
#ifndef GLCDKIT_PRIVATE_MENU_ITEMS_H
#define GLCDKIT_PRIVATE_MENU_ITEMS_H

#include <glcdkit/look.h>
#include <glcdkit/menu_result.h>
#include <glcdkit/private/each_row.h>
#include <glcdkit/private/menu_places.h>

GLCD_BEGIN_DECLS

/* What code that walks through a table must know of an item. */
typedef enum glcd_private_item_role {
    GLCD_PRIVATE_AS_PLAIN,
    GLCD_PRIVATE_AS_SUBMENU, /* a glcd_private_submenu_row */
    GLCD_PRIVATE_AS_RECORDS, /* a glcd_private_records_row */
    GLCD_PRIVATE_AS_EDITED,  /* it starts as a glcd_private_edited_row does */
    GLCD_PRIVATE_AS_TOGGLE,
    GLCD_PRIVATE_AS_TEXT,
    GLCD_PRIVATE_AS_LIVE, /* it starts as a glcd_private_live_row does */
    GLCD_PRIVATE_AS_HEADING,
    /* These are no rows, but belong to the row that follows them: */
    GLCD_PRIVATE_AS_SHOWN_IF,
    GLCD_PRIVATE_AS_ENABLED_IF,
    GLCD_PRIVATE_AS_ICON
} GLCD_ONE_BYTE glcd_private_item_role;

struct glcd_menu;
struct glcd_menu_item;
struct glcd_menu_table;
struct glcd_private_source;

/* A table's rows are all there, or some of them have a condition, an icon or no selection. */
extern const struct glcd_private_source glcd_private_plain_table, glcd_private_sifted_table;

/* Adds to a row that has the item's label, its unit and its reading. */
typedef void glcd_private_show_fn(glcd_row *row, const struct glcd_menu_item *item,
                                  const struct glcd_menu *menu);
glcd_private_show_fn glcd_private_show_submenu, glcd_private_show_toggle, glcd_private_show_bit,
    glcd_private_show_choice, glcd_private_show_number, glcd_private_show_float,
    glcd_private_show_live, glcd_private_show_heading, glcd_private_show_icon;

typedef glcd_menu_result glcd_private_press_fn(struct glcd_menu *menu,
                                               const struct glcd_menu_item *item);
glcd_private_press_fn glcd_private_press_action, glcd_private_press_call,
    glcd_private_press_submenu, glcd_private_press_back, glcd_private_press_toggle,
    glcd_private_press_bit, glcd_private_press_edited;

/* The reading of a row that has no place. */
typedef int32_t glcd_private_live_fn(const struct glcd_menu_item *item, void *state);
glcd_private_live_fn glcd_private_read_live;

/* One step of an edit. With no direction, it only brings the value within its limits. */
typedef struct glcd_private_step {
    int32_t value;
    int32_t origin; /* the value with which the edit began */
    int8_t direction;
    uint8_t repeats;
} glcd_private_step;

typedef int32_t glcd_private_next_fn(const struct glcd_menu_item *item,
                                     const glcd_private_step *step);
glcd_private_next_fn glcd_private_next_choice, glcd_private_next_short, glcd_private_next_number,
    glcd_private_next_wrapping, glcd_private_next_float;

/* What every item starts with. The members are private. */
typedef struct glcd_menu_item {
    glcd_private_show_fn *show;   /* or NULL */
    glcd_private_press_fn *press; /* or NULL */
    glcd_private_item_role role;
    uint8_t place_at, label_at, unit_at, next_at; /* in bytes from here; place_at may be 0 */
} glcd_menu_item;

typedef struct glcd_private_plain_row {
    glcd_menu_item item;
} glcd_private_plain_row;

typedef struct glcd_private_action_row {
    glcd_menu_item item;
    void (*action)(void);
} glcd_private_action_row;

typedef struct glcd_private_call_row {
    glcd_menu_item item;
    void (*call)(void *state);
} glcd_private_call_row;

typedef struct glcd_private_submenu_row {
    glcd_menu_item item;
    const struct glcd_menu_table *table;
} glcd_private_submenu_row;

typedef struct glcd_private_bit_row {
    glcd_menu_item item;
    uint32_t mask;
} glcd_private_bit_row;

typedef struct glcd_private_live_row {
    glcd_menu_item item;
    glcd_private_live_fn *read;
} glcd_private_live_row;

typedef struct glcd_private_reading_row {
    glcd_menu_item item;
    glcd_private_live_fn *read;
    int32_t (*call)(void);
    const char *(*format)(glcd_digits *room, int32_t value); /* or NULL, for `decimals` */
    uint8_t decimals;
} glcd_private_reading_row;

typedef struct glcd_private_edited_row {
    glcd_menu_item item;
    glcd_private_next_fn *next;
} glcd_private_edited_row;

typedef struct glcd_private_choice_row {
    glcd_menu_item item;
    glcd_private_next_fn *next;
    const char *names;
    uint16_t most; /* that the variable can hold */
} glcd_private_choice_row;

typedef struct glcd_private_number_range {
    int32_t min, max;
    uint32_t step;
} glcd_private_number_range;

typedef struct glcd_private_number_row {
    glcd_menu_item item;
    glcd_private_next_fn *next;
    glcd_private_number_range range;
    uint8_t decimals;
} glcd_private_number_row;

typedef struct glcd_private_condition_row {
    glcd_menu_item item;
    bool (*holds)(void *state);
} glcd_private_condition_row;

typedef struct glcd_private_icon_row {
    glcd_menu_item item;
    const glcd_bitmap *icon;
} glcd_private_icon_row;

GLCD_END_DECLS

/* clang-format off */

/* A declaration that stops the build with this sentence. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define GLCD_PRIVATE_ASSERT(condition, sentence) static_assert(condition, sentence);
#elif !defined(__cplusplus) && (__STDC_VERSION__ >= 201112L || !defined(__STRICT_ANSI__))
#define GLCD_PRIVATE_ASSERT(condition, sentence) _Static_assert(condition, sentence);
#else
#define GLCD_PRIVATE_ASSERT(condition, sentence)
#endif

#define GLCD_PRIVATE_CHECK_ROW(label, condition, sentence)                                         \
    GLCD_PRIVATE_ASSERT(condition, "menu row <" label ">: " sentence)

/* A `long` has 32 bits on an AVR and 64 on a desktop, and a row takes it on both. */
#define GLCD_PRIVATE_CHECK_INTEGER(label, variable)                                                \
    GLCD_PRIVATE_CHECK_ROW(label, !GLCD_PRIVATE_IS_FLOAT(variable),                                \
                           "it needs an integer, and a float needs GLCD_MENU_FLOAT")               \
    GLCD_PRIVATE_CHECK_ROW(label, sizeof(GLCD_PRIVATE_OBJECT(variable)) <= sizeof(long),           \
                           "its variable is larger than 32 bits")

#define GLCD_PRIVATE_CHECK_LIMITS(label, variable, min, max)                                       \
    GLCD_PRIVATE_CHECK_ROW(label, (min) <= (max), "its minimum is above its maximum")              \
    GLCD_PRIVATE_CHECK_ROW(label, (GLCD_PRIVATE_TYPE(variable))(min) == (min) &&                   \
                                      (GLCD_PRIVATE_TYPE(variable))(max) == (max),                 \
                           "its variable cannot hold its limits")

/* ---- An item is (role, (its members), its initialisers). ---- */

/* `type` is its struct, and `size` that of all that comes before its label. */
#define GLCD_PRIVATE_HEAD(type, size, role, show, press, label, unit)                              \
    {show, press, role, (size) > sizeof(type) ? sizeof(type) : 0, size,                            \
     (uint8_t)((size) + sizeof(label)),                                                            \
     (uint8_t)(((size) + sizeof(label "\0" unit) + __alignof__(type) - 1) / __alignof__(type) *    \
               __alignof__(type))}

#define GLCD_PRIVATE_TEXTS(label, unit)                                                            \
    GLCD_PRIVATE_CHECK_ROW(label, sizeof(label unit) <= GLCD_MENU_MAX_LABEL + 1,                   \
                           "its label and unit have more than GLCD_MENU_MAX_LABEL bytes")          \
    char chars[sizeof(label "\0" unit)];

/* One without a place. What follows `press` are the members of `type` after the first. */
#define GLCD_PRIVATE_ITEM(type, label, unit, role, show, press, ...)                               \
    (role, (type fields; GLCD_PRIVATE_TEXTS(label, unit)),                                         \
     {GLCD_PRIVATE_HEAD(type, sizeof(type), role, show, press, label, unit), __VA_ARGS__},         \
     label "\0" unit)

/* One with a place, such as GLCD_PRIVATE_KEPT gives. */
#define GLCD_PRIVATE_VALUE_ITEM(type, label, unit, role, show, press, place, checks, ...)          \
    (role, (checks type fields; glcd_private_place where; GLCD_PRIVATE_TEXTS(label, unit)),        \
     {GLCD_PRIVATE_HEAD(type, sizeof(type) + sizeof(glcd_private_place), role, show, press, label, \
                        unit), __VA_ARGS__},                                                       \
     {GLCD_PRIVATE_SPREAD place}, label "\0" unit)

/* ---- The kinds of item. ---- */

#define GLCD_PRIVATE_MAKE_ACTION(label, action)                                                    \
    GLCD_PRIVATE_ITEM(glcd_private_action_row, label, "", GLCD_PRIVATE_AS_PLAIN, NULL,             \
                      glcd_private_press_action, action)

#define GLCD_PRIVATE_MAKE_CALL(label, call)                                                        \
    GLCD_PRIVATE_ITEM(glcd_private_call_row, label, "", GLCD_PRIVATE_AS_PLAIN, NULL,               \
                      glcd_private_press_call, call)

#define GLCD_PRIVATE_MAKE_SUBMENU(label, table)                                                    \
    GLCD_PRIVATE_ITEM(glcd_private_submenu_row, label, "", GLCD_PRIVATE_AS_SUBMENU,                \
                      glcd_private_show_submenu, glcd_private_press_submenu,                       \
                      sizeof((table)->item_count) ? (table) : NULL)

#define GLCD_PRIVATE_MAKE_BACK(label)                                                              \
    GLCD_PRIVATE_ITEM(glcd_private_plain_row, label, "", GLCD_PRIVATE_AS_PLAIN, NULL,              \
                      glcd_private_press_back, )

#define GLCD_PRIVATE_MAKE_HEADING(label)                                                           \
    GLCD_PRIVATE_ITEM(glcd_private_plain_row, label, "", GLCD_PRIVATE_AS_HEADING,                  \
                      glcd_private_show_heading, NULL, )

#define GLCD_PRIVATE_MAKE_CONDITION(role, holds)                                                   \
    GLCD_PRIVATE_ITEM(glcd_private_condition_row, "", "", role, NULL, NULL, holds)

#define GLCD_PRIVATE_MAKE_ICON(icon)                                                               \
    GLCD_PRIVATE_ITEM(glcd_private_icon_row, "", "", GLCD_PRIVATE_AS_ICON, glcd_private_show_icon, \
                      NULL, icon)

#define GLCD_PRIVATE_MAKE_TOGGLE(label, variable)                                                  \
    GLCD_PRIVATE_VALUE_ITEM(glcd_private_plain_row, label, "", GLCD_PRIVATE_AS_TOGGLE,             \
                               glcd_private_show_toggle, glcd_private_press_toggle, GLCD_PRIVATE_KEPT(variable),\
                               GLCD_PRIVATE_CHECK_INTEGER(label, variable), )

#define GLCD_PRIVATE_MAKE_BIT(label, variable, bit)                                                \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_bit_row, label, "", GLCD_PRIVATE_AS_PLAIN, glcd_private_show_bit,             \
        glcd_private_press_bit, GLCD_PRIVATE_KEPT(variable),                                       \
        GLCD_PRIVATE_CHECK_INTEGER(label, variable)                                                \
        GLCD_PRIVATE_CHECK_ROW(label, (size_t)(bit) / 8 < sizeof(GLCD_PRIVATE_OBJECT(variable)) && \
                                          (bit) < 32, "its variable has no such bit"),             \
        UINT32_C(1) << ((bit) & 31))

#define GLCD_PRIVATE_MAKE_CHOICE(label, variable, choices)                                         \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_choice_row, label, "", GLCD_PRIVATE_AS_EDITED, glcd_private_show_choice,      \
        glcd_private_press_edited, GLCD_PRIVATE_KEPT(variable), GLCD_PRIVATE_CHECK_INTEGER(label, variable),\
        glcd_private_next_choice, (choices)->from_GLCD_MENU_CHOICES,                               \
        GLCD_PRIVATE_MOST(variable) & UINT16_MAX)

#define GLCD_PRIVATE_MAKE_NUMBER(next, label, variable, min, max, step, decimals, unit)            \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_number_row, label, unit, GLCD_PRIVATE_AS_EDITED, glcd_private_show_number,    \
        glcd_private_press_edited, GLCD_PRIVATE_KEPT(variable),                                    \
        GLCD_PRIVATE_CHECK_INTEGER(label, variable)                                                \
        GLCD_PRIVATE_CHECK_LIMITS(label, variable, min, max),                                      \
        next, {(int32_t)(min), (int32_t)(max), (uint32_t)(step)}, (uint8_t)(decimals))

/* A variable of up to int16_t takes its steps in 16 bits, which is half the code on an AVR. */
#define GLCD_PRIVATE_MAKE_QUANTITY(label, variable, min, max, step, decimals, unit)                \
    GLCD_PRIVATE_MAKE_NUMBER(GLCD_PRIVATE_MOST(variable) <= INT16_MAX && (uint32_t)(step) >> 16 == 0\
                                 ? glcd_private_next_short : glcd_private_next_number,             \
                             label, variable, min, max, step, decimals, unit)

/* A float's range is stored in whole tenths, hundredths and so on. */
#define GLCD_PRIVATE_IN_UNITS(value, decimals)                                                     \
    ((value) * ((decimals) & 1 ? 1e1 : 1) * ((decimals) & 2 ? 1e2 : 1) *                           \
         ((decimals) & 4 ? 1e4 : 1) + ((value) < 0 ? -0.5 : 0.5))

/* In C, clang takes a comparison of floats as a constant only in this form. */
#define GLCD_PRIVATE_FLOATS(condition) (__builtin_constant_p(condition) ? (condition) : 0)

#define GLCD_PRIVATE_MAKE_FLOAT(label, variable, min, max, step, decimals, unit)                   \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_number_row, label, unit, GLCD_PRIVATE_AS_EDITED, glcd_private_show_float,     \
        glcd_private_press_edited, GLCD_PRIVATE_KEPT(variable),                                    \
        GLCD_PRIVATE_CHECK_ROW(label, GLCD_PRIVATE_IS_FLOAT(variable) &&                           \
                                          sizeof(GLCD_PRIVATE_OBJECT(variable)) == sizeof(float),  \
                               "its variable is no float")                                         \
        GLCD_PRIVATE_CHECK_ROW(label, (decimals) <= 6, "a float has 6 decimals at most")           \
        GLCD_PRIVATE_CHECK_ROW(label, GLCD_PRIVATE_FLOATS((min) <= (max)),                         \
                               "its minimum is above its maximum")                                 \
        GLCD_PRIVATE_CHECK_ROW(label,                                                              \
                               GLCD_PRIVATE_FLOATS(GLCD_PRIVATE_IN_UNITS(min, decimals) > -4e6 &&  \
                                                   GLCD_PRIVATE_IN_UNITS(max, decimals) < 4e6),    \
                               "its limits have more digits than a float holds"),                  \
        glcd_private_next_float,                                                                   \
        {(int32_t)GLCD_PRIVATE_IN_UNITS(min, decimals),                                            \
         (int32_t)GLCD_PRIVATE_IN_UNITS(max, decimals),                                            \
         (uint32_t)GLCD_PRIVATE_IN_UNITS(step, decimals)}, (uint8_t)(decimals))

#define GLCD_PRIVATE_MAKE_LIVE(label, unit, read, format, decimals)                                \
    GLCD_PRIVATE_ITEM(glcd_private_reading_row, label, unit, GLCD_PRIVATE_AS_LIVE,                 \
                      glcd_private_show_live, NULL, glcd_private_read_live, read, format,          \
                      (uint8_t)(decimals))

/*
 * ---- The table. A row's macro gives (one of those, its arguments), which stays short while the
 * rows are passed about. The table makes a member, an initialiser and a term of each sum from it.
 */
#define GLCD_PRIVATE_MAKE(maker, ...) maker(__VA_ARGS__)
#define GLCD_PRIVATE_APPLY(f, arguments) f arguments
#define GLCD_PRIVATE_ROW_MEMBER(name, row)                                                         \
    struct { GLCD_PRIVATE_APPLY(GLCD_PRIVATE_MEMBERS_OF, GLCD_PRIVATE_MAKE row) } the_##name;
#define GLCD_PRIVATE_MEMBERS_OF(role, members, ...) GLCD_PRIVATE_SPREAD members
#define GLCD_PRIVATE_ROW_VALUE(name, row)                                                          \
    GLCD_PRIVATE_APPLY(GLCD_PRIVATE_VALUES_OF, GLCD_PRIVATE_MAKE row)
#define GLCD_PRIVATE_VALUES_OF(role, members, ...) {__VA_ARGS__},

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define GLCD_PRIVATE_ROW_COUNT(name, row) 1 +
#define GLCD_PRIVATE_ROW_CONDITIONS(name, row)                                                     \
    GLCD_PRIVATE_APPLY(GLCD_PRIVATE_IS_CONDITION, GLCD_PRIVATE_MAKE row) +
#define GLCD_PRIVATE_ROW_OTHERS(name, row)                                                         \
    GLCD_PRIVATE_APPLY(GLCD_PRIVATE_IS_OTHER, GLCD_PRIVATE_MAKE row) +
/* NOLINTEND(bugprone-macro-parentheses) */
#define GLCD_PRIVATE_IS_CONDITION(role, ...)                                                       \
    (1 & (1 << GLCD_PRIVATE_AS_SHOWN_IF | 1 << GLCD_PRIVATE_AS_ENABLED_IF) >> (role))
#define GLCD_PRIVATE_IS_OTHER(role, ...)                                                           \
    (1 & (1 << GLCD_PRIVATE_AS_HEADING | 1 << GLCD_PRIVATE_AS_ICON) >> (role))

#define GLCD_PRIVATE_TABLE(name, ...)                                                              \
    enum {                                                                                         \
        glcd_private_count_of_##name = GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_COUNT, __VA_ARGS__) 0,\
        glcd_private_conditions_of_##name =                                                        \
            GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_CONDITIONS, __VA_ARGS__) 0,                     \
        glcd_private_others_of_##name =                                                            \
            GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_OTHERS, __VA_ARGS__) 0                          \
    };                                                                                             \
    static const struct {                                                                          \
        GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_MEMBER, __VA_ARGS__)                                \
        GLCD_PRIVATE_ASSERT(glcd_private_count_of_##name <= 255,                                   \
                            "menu table " #name ": it has more than 255 rows")                     \
        GLCD_PRIVATE_ASSERT(glcd_private_conditions_of_##name <= 32,                               \
                            "menu table " #name ": it has more than 32 conditions")                \
    } glcd_private_rows_of_##name GLCD_PRIVATE_MENU_FLASH = {                                      \
        GLCD_PRIVATE_EACH_ROW(GLCD_PRIVATE_ROW_VALUE, __VA_ARGS__)};                               \
    static const glcd_menu_table name GLCD_PRIVATE_MENU_FLASH = {                                  \
        &glcd_private_rows_of_##name, (uint8_t)glcd_private_count_of_##name,                       \
        glcd_private_conditions_of_##name + glcd_private_others_of_##name > 0                      \
            ? &glcd_private_sifted_table : &glcd_private_plain_table}

/* A C++ inline function's constants need a section of their own; C may declare a table ahead. */
#ifdef __cplusplus
#define GLCD_PRIVATE_MENU_FLASH GLCD_PRIVATE_FLASH_IN("." GLCD_PRIVATE_QUOTE_VALUE(__COUNTER__))
#else
#define GLCD_PRIVATE_MENU_FLASH GLCD_FLASH
#endif

/* clang-format on */

#endif
