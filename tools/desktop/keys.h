/* A script of button presses, as --keys takes it. */
#ifndef DESKTOP_KEYS_H
#define DESKTOP_KEYS_H

#include <glcdkit/input.h>

enum {
    GLCD_KEYS_PRESS_MS = 100, /* how long a plain press lasts */
    GLCD_KEYS_GAP_MS = 100,   /* from each release to the next step */
    GLCD_KEYS_LONGEST_MS = 24 * 60 * 60 * 1000
};

/* By glcd_button, up to a NULL. GLCD_BUTTON_NONE is "wait". */
extern const char *const glcd_key_names[];

typedef struct glcd_key_change {
    uint32_t ms; /* from the start of the script */
    glcd_button button;
    bool down;
} glcd_key_change;

typedef struct glcd_keys {
    glcd_key_change *changes; /* in order of time */
    size_t count;
    uint32_t end_ms;
} glcd_keys;

/*
 * Steps are parted by commas or white space:
 *
 *     up down left right select back    a press
 *     up:1500                           held for 1,500 ms
 *     wait:500                          nothing for 500 ms
 *     down*3                            any step, three times
 *
 * On failure it prints one line with the step and the valid ones, and leaves nothing to free.
 */
bool glcd_keys_parse(glcd_keys *keys, const char *script);
void glcd_keys_free(glcd_keys *keys);

#endif
