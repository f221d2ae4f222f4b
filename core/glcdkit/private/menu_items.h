/*
 * The stored form of the rows of <glcdkit/menu_items.h>.
 *
 * A table is one struct in flash with a member for each row. A row is the struct of its kind and
 * then its label and its unit, so it takes only the bytes that it needs.
 */
#ifndef GLCDKIT_PRIVATE_MENU_ITEMS_H
#define GLCDKIT_PRIVATE_MENU_ITEMS_H

#include <glcdkit/number.h>
#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

#define GLCD_PRIVATE_MAX_LABEL 32

/* Kinds from TEXT on have a reading, and those from TOGGLE on a variable. */
enum {
    GLCD_PRIVATE_MENU_IS_ACTION,
    GLCD_PRIVATE_MENU_IS_SUBMENU,
    GLCD_PRIVATE_MENU_IS_BACK,
    GLCD_PRIVATE_MENU_IS_TEXT,
    GLCD_PRIVATE_MENU_IS_LIVE,
    GLCD_PRIVATE_MENU_IS_TOGGLE,
    GLCD_PRIVATE_MENU_IS_EDITED
};

struct glcd_menu_item;
struct glcd_menu_table;
struct glcd_private_menu_view;

/* A row names the code that reads, words and changes its value, so a menu links only its own. */
typedef int32_t glcd_private_menu_read_fn(const struct glcd_menu_item *item);
glcd_private_menu_read_fn glcd_private_read_int8, glcd_private_read_uint8, glcd_private_read_int16,
    glcd_private_read_uint16, glcd_private_read_int32, glcd_private_read_live,
    glcd_private_read_text;

typedef glcd_string glcd_private_menu_word_fn(struct glcd_private_menu_view *view,
                                              const struct glcd_menu_item *item, int32_t value);
glcd_private_menu_word_fn glcd_private_word_toggle, glcd_private_word_choice,
    glcd_private_word_byte, glcd_private_word_number, glcd_private_word_custom,
    glcd_private_word_text;

typedef int32_t glcd_private_menu_next_fn(const struct glcd_menu_item *item, int32_t value, bool up,
                                          uint8_t repeats);
glcd_private_menu_next_fn glcd_private_next_choice, glcd_private_next_short, glcd_private_next_long;

/* What every row starts with. The members are private. */
typedef struct glcd_menu_item {
    glcd_private_menu_word_fn *word; /* NULL where the unit is all that stands on the right */
    uint8_t kind;
    uint8_t label_at, unit_at, next_at; /* in bytes from here */
} glcd_menu_item;

typedef struct glcd_private_action_row {
    glcd_menu_item item;
    void (*action)(void);
} glcd_private_action_row;

typedef struct glcd_private_submenu_row {
    glcd_menu_item item;
    const struct glcd_menu_table *table;
} glcd_private_submenu_row;

typedef struct glcd_private_reading_row {
    glcd_menu_item item;
    glcd_private_menu_read_fn *read;
    uint8_t decimals;
} glcd_private_reading_row;

typedef struct glcd_private_live_row {
    glcd_private_reading_row reading;
    int32_t (*read)(void);
    const char *(*format)(glcd_digits *room, int32_t value);
} glcd_private_live_row;

typedef struct glcd_private_text_row {
    glcd_private_reading_row reading;
    char *text;
    size_t size;
    void (*hook)(void);
} glcd_private_text_row;

typedef struct glcd_private_variable_row {
    glcd_private_reading_row reading;
    void *variable;
    uint8_t size;
    glcd_private_menu_next_fn *next;
} glcd_private_variable_row;

typedef struct glcd_private_choice_row {
    glcd_private_variable_row variable;
    const char *names;
} glcd_private_choice_row;

typedef struct glcd_private_number_range {
    int32_t min, max;
    uint32_t step;
} glcd_private_number_range;

typedef struct glcd_private_number_row {
    glcd_private_variable_row variable;
    glcd_private_number_range range;
} glcd_private_number_row;

GLCD_END_DECLS

/* clang-format off */

/* 0, or an error about a negative array size. */
#define GLCD_PRIVATE_CHECK(condition) (0 * sizeof(char[(condition) ? 1 : -1]))

/* The initialisers of the structs above. A row's text is its label, a zero, and its unit. */
#define GLCD_PRIVATE_ITEM(type, kind, label, unit, word)                                           \
    {word, kind, sizeof(type), sizeof(type) + sizeof(label),                                       \
     (sizeof(type) + sizeof(label "\0" unit) + __alignof__(type) - 1) / __alignof__(type) *        \
         __alignof__(type)}

#define GLCD_PRIVATE_READING(type, kind, label, unit, word, read, decimals)                        \
    {GLCD_PRIVATE_ITEM(type, kind, label, unit, word), read,                                       \
     (uint8_t)((uint8_t)(decimals) <= GLCD_MAX_DECIMALS ? (uint8_t)(decimals) : GLCD_MAX_DECIMALS)}

#define GLCD_PRIVATE_VARIABLE(type, kind, label, unit, word, variable, decimals, next)             \
    {GLCD_PRIVATE_READING(type, kind, label, unit, word, GLCD_PRIVATE_MENU_READ(variable),         \
                          decimals),                                                               \
     variable, sizeof(*(variable)) + GLCD_PRIVATE_CHECK(GLCD_PRIVATE_BYTES(variable) <= 4), next}

/* The compiler quotes this line. */
#define GLCD_PRIVATE_BYTES(variable) sizeof(*(variable) | 0) /* a row needs an integer, no float */

/* In C++ an enum cannot hold -1 unless one of its names is negative, so its base type is asked. */
#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {
template <class T, bool = __is_enum(T)> struct glcd_private_sign {
    static const bool is_signed = static_cast<T>(-1) < 1;
};
template <class T> struct glcd_private_sign<T, true> : glcd_private_sign<__underlying_type(T)> {};
}
#define GLCD_PRIVATE_IS_SIGNED(variable) glcd_private_sign<__typeof__(*(variable))>::is_signed
#else
#define GLCD_PRIVATE_IS_SIGNED(variable) ((__typeof__(*(variable)))-1 < 1)
#endif

#define GLCD_PRIVATE_MENU_READ(variable)                                                           \
    (sizeof(*(variable)) > 2 ? glcd_private_read_int32                                             \
     : sizeof(*(variable)) == 2                                                                    \
         ? (GLCD_PRIVATE_IS_SIGNED(variable) ? glcd_private_read_int16 : glcd_private_read_uint16) \
         : (GLCD_PRIVATE_IS_SIGNED(variable) ? glcd_private_read_int8 : glcd_private_read_uint8))

/* Small variables take code of 16 bits. */
#define GLCD_PRIVATE_MENU_WORD(variable)                                                           \
    (sizeof(*(variable)) == 1 ? glcd_private_word_byte : glcd_private_word_number)
#define GLCD_PRIVATE_IS_SHORT(variable)                                                            \
    (sizeof(*(variable)) == 1 || (sizeof(*(variable)) == 2 && GLCD_PRIVATE_IS_SIGNED(variable)))
#define GLCD_PRIVATE_MENU_NEXT(variable)                                                           \
    (GLCD_PRIVATE_IS_SHORT(variable) ? glcd_private_next_short : glcd_private_next_long)

#define GLCD_PRIVATE_RANGE(variable, min, max, step)                                               \
    {(int32_t)(min), (int32_t)(max),                                                               \
     (uint32_t)((GLCD_PRIVATE_IS_SHORT(variable) && (uint32_t)(step) >> 16 ? 0xFFFFU               \
                                                                           : (uint32_t)(step)) +   \
                GLCD_PRIVATE_CHECK((min) <= (max) && (__typeof__(*(variable)))(min) == (min) &&    \
                                   (__typeof__(*(variable)))(max) == (max)))}

/* Each of these gives (type, text, check, initialiser). */
#define GLCD_PRIVATE_ROW(type, label, unit, ...)                                                   \
    (type, label "\0" unit,                                                                        \
     GLCD_PRIVATE_CHECK(sizeof(label unit) <= GLCD_PRIVATE_MAX_LABEL + 1), __VA_ARGS__)

#define GLCD_PRIVATE_MAKE_ACTION(label, action)                                                    \
    GLCD_PRIVATE_ROW(glcd_private_action_row, label, "",                                           \
                     {GLCD_PRIVATE_ITEM(glcd_private_action_row, GLCD_PRIVATE_MENU_IS_ACTION,      \
                                        label, "", NULL), action})

#define GLCD_PRIVATE_MAKE_SUBMENU(label, table)                                                    \
    (glcd_private_submenu_row, label "\0>",                                                        \
     GLCD_PRIVATE_CHECK(sizeof(label) + 0 * sizeof((table)->item_count) <=                         \
                        GLCD_PRIVATE_MAX_LABEL + 1),                                               \
     {GLCD_PRIVATE_ITEM(glcd_private_submenu_row, GLCD_PRIVATE_MENU_IS_SUBMENU,                    \
                        label, ">", NULL), table})

#define GLCD_PRIVATE_MAKE_BACK(label)                                                              \
    GLCD_PRIVATE_ROW(glcd_private_action_row, label, "",                                           \
                     {GLCD_PRIVATE_ITEM(glcd_private_action_row, GLCD_PRIVATE_MENU_IS_BACK,        \
                                        label, "", NULL), NULL})

#define GLCD_PRIVATE_MAKE_TOGGLE(label, variable)                                                  \
    GLCD_PRIVATE_ROW(glcd_private_variable_row, label, "",                                         \
                     GLCD_PRIVATE_VARIABLE(glcd_private_variable_row, GLCD_PRIVATE_MENU_IS_TOGGLE, \
                                           label, "",                                              \
                                           glcd_private_word_toggle, variable, 0, NULL))

#define GLCD_PRIVATE_MAKE_CHOICE(label, variable, choices)                                         \
    GLCD_PRIVATE_ROW(glcd_private_choice_row, label, "",                                           \
                     {GLCD_PRIVATE_VARIABLE(glcd_private_choice_row, GLCD_PRIVATE_MENU_IS_EDITED,  \
                                            label, "",                                             \
                                            glcd_private_word_choice, variable, 0,                 \
                                            glcd_private_next_choice),                             \
                      (choices)->from_GLCD_MENU_CHOICES})

#define GLCD_PRIVATE_MAKE_QUANTITY(label, variable, min, max, step, decimals, unit)                \
    GLCD_PRIVATE_ROW(glcd_private_number_row, label, unit,                                         \
                     {GLCD_PRIVATE_VARIABLE(glcd_private_number_row, GLCD_PRIVATE_MENU_IS_EDITED,  \
                                            label, unit,                                           \
                                            GLCD_PRIVATE_MENU_WORD(variable), variable, decimals,  \
                                            GLCD_PRIVATE_MENU_NEXT(variable)),                     \
                      GLCD_PRIVATE_RANGE(variable, min, max, step)})

#define GLCD_PRIVATE_MAKE_TEXT(label, array, hook)                                                 \
    GLCD_PRIVATE_ROW(glcd_private_text_row, label, "",                                             \
                     {GLCD_PRIVATE_READING(glcd_private_text_row, GLCD_PRIVATE_MENU_IS_TEXT,       \
                                           label, "",                                              \
                                           glcd_private_word_text, glcd_private_read_text, 0),     \
                      array, sizeof(array), (void (*)(void))(hook)})

#define GLCD_PRIVATE_MAKE_LIVE(label, unit, word, read, decimals, format)                          \
    GLCD_PRIVATE_ROW(glcd_private_live_row, label, unit,                                           \
                     {GLCD_PRIVATE_READING(glcd_private_live_row, GLCD_PRIVATE_MENU_IS_LIVE,       \
                                           label, unit, word,                                      \
                                           glcd_private_read_live, decimals),                      \
                      read, format})

/*
 * A row's macro gives (one of those, its arguments), which stays short while the table's rows are
 * passed about. The table makes a member, an initialiser and a term of its count from each.
 */
#define GLCD_PRIVATE_MAKE(maker, ...) maker(__VA_ARGS__)
#define GLCD_PRIVATE_APPLY(f, arguments) f arguments
#define GLCD_PRIVATE_ROW_MEMBER(name, row)                                                         \
    struct { GLCD_PRIVATE_APPLY(GLCD_PRIVATE_ROW_FIELDS, GLCD_PRIVATE_MAKE row) } the_##name;
#define GLCD_PRIVATE_ROW_FIELDS(type, text, check, ...)                                            \
    type fields; char chars[sizeof(text) + (check)];
#define GLCD_PRIVATE_ROW_VALUE(name, row)                                                          \
    GLCD_PRIVATE_APPLY(GLCD_PRIVATE_ROW_VALUES, GLCD_PRIVATE_MAKE row)
#define GLCD_PRIVATE_ROW_VALUES(type, text, check, ...) {__VA_ARGS__, text},
#define GLCD_PRIVATE_ROW_COUNT(name, row) 1 + /* NOLINT(bugprone-macro-parentheses) */

/*
 * Applies `f` to each of up to 256 rows, with a name of its own. An argument that is no row, such
 * as the nothing after the last, is left as it is.
 */
#define GLCD_PRIVATE_EACH_ROW(f, ...) GLCD_PRIVATE_EACH_256(f, row, __VA_ARGS__)
#define GLCD_PRIVATE_EACH_256(f, name, ...)                                                        \
    GLCD_PRIVATE_EACH_64(f, name##0, __VA_ARGS__)                                                  \
    GLCD_PRIVATE_EACH_64(f, name##1, GLCD_PRIVATE_SKIP_64(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_64(f, name##2, GLCD_PRIVATE_SKIP_128(__VA_ARGS__))                           \
    GLCD_PRIVATE_EACH_64(f, name##3, GLCD_PRIVATE_SKIP_64(GLCD_PRIVATE_SKIP_128(__VA_ARGS__)))
#define GLCD_PRIVATE_EACH_64(f, name, ...)                                                         \
    GLCD_PRIVATE_EACH_16(f, name##0, __VA_ARGS__)                                                  \
    GLCD_PRIVATE_EACH_16(f, name##1, GLCD_PRIVATE_SKIP_16(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_16(f, name##2, GLCD_PRIVATE_SKIP_32(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_16(f, name##3, GLCD_PRIVATE_SKIP_16(GLCD_PRIVATE_SKIP_32(__VA_ARGS__)))
#define GLCD_PRIVATE_EACH_16(f, name, ...)                                                         \
    GLCD_PRIVATE_FIRST_16(f, name, __VA_ARGS__, , , , , , , , , , , , , , , , )
#define GLCD_PRIVATE_FIRST_16(f, name, a, b, c, d, e, g, h, i, j, k, l, m, n, o, p, q, ...)        \
    GLCD_PRIVATE_FIRST_4(f, name##0, a, b, c, d) GLCD_PRIVATE_FIRST_4(f, name##1, e, g, h, i)      \
    GLCD_PRIVATE_FIRST_4(f, name##2, j, k, l, m) GLCD_PRIVATE_FIRST_4(f, name##3, n, o, p, q)
#define GLCD_PRIVATE_FIRST_4(f, name, a, b, c, d)                                                  \
    GLCD_PRIVATE_IF_ROW(f, name##0, a) GLCD_PRIVATE_IF_ROW(f, name##1, b)                          \
    GLCD_PRIVATE_IF_ROW(f, name##2, c) GLCD_PRIVATE_IF_ROW(f, name##3, d)

#define GLCD_PRIVATE_SKIP_128(...) GLCD_PRIVATE_SKIP_64(GLCD_PRIVATE_SKIP_64(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_64(...) GLCD_PRIVATE_SKIP_32(GLCD_PRIVATE_SKIP_32(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_32(...) GLCD_PRIVATE_SKIP_16(GLCD_PRIVATE_SKIP_16(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_16(...) GLCD_PRIVATE_AFTER_16(__VA_ARGS__, , , , , , , , , , , , , , , , )
#define GLCD_PRIVATE_AFTER_16(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) __VA_ARGS__

/* A row is in parentheses, so it calls the probe, whose comma moves `f` into third place. */
#define GLCD_PRIVATE_IF_ROW(f, name, row)                                                          \
    GLCD_PRIVATE_THIRD(GLCD_PRIVATE_PROBE row, f, GLCD_PRIVATE_NO_ROW, )(name, row)
#define GLCD_PRIVATE_PROBE(...) ,
#define GLCD_PRIVATE_THIRD(...) GLCD_PRIVATE_THIRD_OF(__VA_ARGS__)
#define GLCD_PRIVATE_THIRD_OF(a, b, c, ...) c
#define GLCD_PRIVATE_NO_ROW(name, other) other

/* A C++ inline function's constants need a section of their own; C may declare a table ahead. */
#ifdef __cplusplus
#define GLCD_PRIVATE_MENU_FLASH GLCD_PRIVATE_FLASH_IN("." GLCD_PRIVATE_QUOTE_VALUE(__COUNTER__))
#else
#define GLCD_PRIVATE_MENU_FLASH GLCD_FLASH
#endif

/*
 * Shows the string in a char array, cut to fit. Choosing the row gives GLCD_MENU_ACTED, and leaves
 * the rest to the caller: see glcd_private_menu_selected_text.
 */
#define GLCD_PRIVATE_MENU_TEXT(label, array, hook) (GLCD_PRIVATE_MAKE_TEXT, label, array, hook)

/* clang-format on */

#endif
