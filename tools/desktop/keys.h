/* A script of button presses and clicks of a knob, as --keys takes it. */
#ifndef DESKTOP_KEYS_H
#define DESKTOP_KEYS_H

#include <sdl2/contacts.h>

enum {
    GLCD_KEYS_PRESS_MS = 100, /* how long a plain press lasts */
    GLCD_KEYS_GAP_MS = 100,   /* from each release to the next step */
    GLCD_KEYS_LONGEST_MS = 24 * 60 * 60 * 1000
};

/* Up to a NULL: "wait", the buttons by their glcd_button, "cw" and "ccw". */
extern const char *const glcd_key_names[];

typedef struct glcd_key_change {
    uint32_t ms; /* from the start of the script */
    glcd_contact_change change;
    bool begins_step;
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
 *     cw ccw                            a click of the knob; it lasts as long as a press and its
 * gap cw:30                             the next step follows 30 ms after its start wait:500
 * nothing for 500 ms down*3                            any step, three times
 *
 * On failure it prints one line with the step and the valid ones, and leaves nothing to free.
 */
bool glcd_keys_parse(glcd_keys *keys, const char *script);
void glcd_keys_free(glcd_keys *keys);

#endif
