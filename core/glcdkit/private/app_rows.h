/* The stored form of the rows in <glcdkit/app_menus.h> and <glcdkit/fields.h>. */
#ifndef GLCDKIT_PRIVATE_APP_ROWS_H
#define GLCDKIT_PRIVATE_APP_ROWS_H

#include <glcdkit/private/app.h>

GLCD_BEGIN_DECLS

struct glcd_list;

glcd_private_show_fn glcd_private_show_text, glcd_private_show_screen, glcd_private_show_fields;
glcd_private_press_fn glcd_private_press_text, glcd_private_press_list, glcd_private_press_records,
    glcd_private_press_screen, glcd_private_press_fields;
glcd_private_next_fn glcd_private_next_fields;
glcd_private_read_fn glcd_private_read_text;
glcd_private_live_fn glcd_private_read_screen;

typedef struct glcd_private_list_row {
    glcd_menu_item item;
    const struct glcd_list *list;
} glcd_private_list_row;

typedef struct glcd_private_records_row {
    glcd_menu_item item;
    void *array;
    uint16_t size, count;
    const glcd_menu_table *table;
    void (*row)(void *record, uint16_t index, glcd_row *row);
} glcd_private_records_row;

typedef struct glcd_private_screen_row {
    glcd_menu_item item;
    glcd_private_live_fn *read;
    void (*show)(void *state, glcd_row *row);
    void (*open)(void *state);
} glcd_private_screen_row;

typedef struct glcd_private_fields_row {
    glcd_menu_item item;
    glcd_private_next_fn *next;
    uint32_t most; /* that the variable can hold */
} glcd_private_fields_row;

GLCD_END_DECLS

/* clang-format off */

#define GLCD_PRIVATE_MAKE_TEXT(label, array)                                                       \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_plain_row, label, "", GLCD_PRIVATE_AS_TEXT, glcd_private_show_text,           \
        glcd_private_press_text,                                                                   \
        (glcd_private_read_text, NULL, GLCD_PRIVATE_WHERE(array),                                  \
         (uint8_t)sizeof(GLCD_PRIVATE_ARRAY(array))),                                              \
        GLCD_PRIVATE_CHECK_ROW(label, sizeof(GLCD_PRIVATE_ARRAY(array)) >= 2 &&                    \
                                   sizeof(GLCD_PRIVATE_ARRAY(array)) <= GLCD_PRIVATE_MAX_TEXT + 1, \
                               "its array needs 2 to GLCD_APP_MAX_TEXT + 1 bytes"), )

#define GLCD_PRIVATE_MAKE_SCREEN(label, show, open)                                                \
    GLCD_PRIVATE_ITEM(glcd_private_screen_row, label, "", GLCD_PRIVATE_AS_LIVE,                    \
                      glcd_private_show_screen, glcd_private_press_screen,                         \
                      glcd_private_read_screen, show, open)

#define GLCD_PRIVATE_MAKE_LIST(label, list)                                                        \
    GLCD_PRIVATE_ITEM(glcd_private_list_row, label, "", GLCD_PRIVATE_AS_PLAIN,                     \
                      glcd_private_show_submenu, glcd_private_press_list, list)

#define GLCD_PRIVATE_MAKE_RECORDS(label, array, table, row)                                        \
    GLCD_PRIVATE_ITEM(glcd_private_records_row, label, "", GLCD_PRIVATE_AS_RECORDS,                \
                      glcd_private_show_submenu, glcd_private_press_records, array,                \
                      sizeof((array)[0]), GLCD_COUNT(array), table, row)

#define GLCD_PRIVATE_MAKE_FIELDS(label, variable, pattern)                                         \
    GLCD_PRIVATE_VALUE_ITEM(                                                                       \
        glcd_private_fields_row, label, pattern, GLCD_PRIVATE_AS_EDITED, glcd_private_show_fields, \
        glcd_private_press_fields, GLCD_PRIVATE_KEPT(variable),                                    \
        GLCD_PRIVATE_CHECK_INTEGER(label, variable),                                               \
        glcd_private_next_fields, GLCD_PRIVATE_MOST(variable))

/* clang-format on */

#endif
