/* The state of the ready-made screens, which a glcd_app holds. */
#ifndef GLCDKIT_PRIVATE_APP_H
#define GLCDKIT_PRIVATE_APP_H

#include <glcdkit/menu.h>
#include <glcdkit/message.h>

GLCD_BEGIN_DECLS

#define GLCD_PRIVATE_MAX_TEXT 32

/* It does not compile for an array that the editor would refuse. */
#define GLCD_PRIVATE_EDITOR_FOR(size)                                                              \
    (GLCD_PRIVATE_CHECK((size) >= 2 && (size) <= GLCD_PRIVATE_MAX_TEXT + 1) ? NULL                 \
                                                                            : glcd_app_edit_text)

struct glcd_app;
struct glcd_app_words;

typedef void glcd_app_fn(void);
typedef void glcd_app_number_fn(int32_t value);

typedef struct glcd_app_menu {
    struct glcd_app *app;
    glcd_menu menu;
} glcd_app_menu;

typedef struct glcd_private_dialog {
    uint16_t left_ms; /* of a notice */
    glcd_app_fn *accepted;
    glcd_message message;
} glcd_private_dialog;

typedef struct glcd_private_number_editor {
    int32_t value;
    glcd_private_number_range range;
    glcd_app_number_fn *accepted;
    glcd_string unit;
    uint8_t decimals;
} glcd_private_number_editor;

typedef struct glcd_private_text_editor {
    char *target;
    glcd_string keys;
    uint8_t limit, length; /* in bytes */
    uint8_t key, last_key;
    char copy[GLCD_PRIVATE_MAX_TEXT + 5]; /* with room for a character that does not fit */
} glcd_private_text_editor;

typedef struct glcd_private_editor {
    glcd_string title;
    union {
        glcd_private_number_editor number;
        glcd_private_text_editor text;
    } of;
} glcd_private_editor;

GLCD_END_DECLS

#endif
