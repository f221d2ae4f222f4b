/* The parts of a glcd_app. */
#ifndef GLCDKIT_PRIVATE_APP_H
#define GLCDKIT_PRIVATE_APP_H

#include <glcdkit/menu.h>
#include <glcdkit/message.h>

GLCD_BEGIN_DECLS

#define GLCD_PRIVATE_MAX_TEXT 32

/* How far the screen that came to the top has got on its way to the glass. */
typedef enum glcd_private_sight {
    GLCD_PRIVATE_OPENED,
    GLCD_PRIVATE_DRAWING, /* a frame with it has begun */
    GLCD_PRIVATE_DARK,    /* the display fails or sleeps */
    GLCD_PRIVATE_DRAWN,   /* it shows, but the next event's time may be from before */
    GLCD_PRIVATE_SEEN
} GLCD_ONE_BYTE glcd_private_sight;

/* Where the long text of a dialog or an alarm has scrolled to. */
typedef struct glcd_private_reader {
    glcd_timer timer;
    uint16_t beat;
    uint16_t stops; /* the lines that can be the first: drawing notes it, and it is 0 until then */
    bool has_ended;
} glcd_private_reader;

typedef struct glcd_private_idle {
    uint32_t quiet_ms;
    uint16_t dim_seconds, sleep_seconds;
    uint8_t brightness; /* from before it dimmed */
    bool has_dimmed, has_slept;
    bool is_waking; /* the press that woke it goes on */
} glcd_private_idle;

typedef struct glcd_private_dialog {
    uint16_t left_ms; /* of a notice */
    void (*accepted)(void);
    glcd_message message;
} glcd_private_dialog;

typedef struct glcd_private_number_editor {
    glcd_private_step step; /* with the value as it is now */
    glcd_private_number_range range;
    void (*accepted)(int32_t value);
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

#define GLCD_PRIVATE_MAX_FIELDS 10

/* A value that has been split by a pattern. */
typedef struct glcd_private_fields {
    glcd_string pattern;
    uint8_t count;
    bool is_date;
    char mask;                              /* stands for each digit, unless it is 0 */
    uint8_t kinds[GLCD_PRIVATE_MAX_FIELDS]; /* in the pattern's order */
    uint8_t parts[GLCD_PRIVATE_MAX_FIELDS]; /* of the value, from the highest */
} glcd_private_fields;

typedef struct glcd_private_fields_editor {
    glcd_private_fields value;
    uint8_t field;
    bool is_setting;            /* and not a PIN that is asked for */
    const glcd_menu_item *item; /* the row that gets the value, or NULL */
    void (*accepted)(void *state, uint32_t value);
    void *state;
} glcd_private_fields_editor;

typedef struct glcd_private_text_view {
    glcd_string text;
    uint16_t first_line;
} glcd_private_text_view;

typedef struct glcd_private_job {
    void (*cancelled)(void *state);
    void *state;
    uint8_t percent;
    bool has_length;
    glcd_timer timer;
    uint8_t beat; /* moves the bar of a job that has none */
} glcd_private_job;

typedef struct glcd_private_editor {
    void (*paint)(struct glcd_private_box *b, struct glcd_app *app);
    glcd_string title;
    union {
        glcd_private_number_editor number;
        glcd_private_text_editor text;
        glcd_private_fields_editor fields;
        glcd_private_text_view view;
        glcd_private_job job;
    } of;
} glcd_private_editor;

GLCD_END_DECLS

#endif
