/* Makes events of a script and of a window's keys, with the code that firmware uses for that. */
#ifndef DESKTOP_KEYPAD_H
#define DESKTOP_KEYPAD_H

#include <desktop/device.h>
#include <desktop/keys.h>
#include <glcdkit/controls.h>
#include <sdl2/window.h>

/* Set the first four members and the options of `controls`, and leave the others 0. */
typedef struct glcd_keypad {
    const glcd_keys *script;
    glcd_window *window; /* may be NULL */
    glcd_device *device; /* may be NULL; its terminal has keys too */
    void (*note)(uint64_t ms, glcd_contact_change change, bool is_at_rest); /* may be NULL */

    size_t played;
    uint64_t start_ms; /* of the script */
    uint64_t still_until;
    uint8_t pressed; /* a GLCD_BUTTON_BIT for each contact that is closed */
    glcd_controls controls;
} glcd_keypad;

/* Takes another script, which starts at `ms`. */
void glcd_keypad_play(glcd_keypad *keypad, const glcd_keys *script, uint64_t ms);

/* Lives through the millisecond that starts at `ms`. No press is lost, however short it is. */
glcd_event glcd_keypad_tick(glcd_keypad *keypad, uint64_t ms);

#endif
