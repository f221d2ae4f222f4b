#include <desktop/keypad.h>

/* These contacts do not bounce. A change waits its turn until the debouncer has seen the last. */
enum {
    DEBOUNCE_MS = 1,
    STILL_MS = 3
};

static bool next_change(glcd_keypad *keypad, uint64_t ms, glcd_contact_change *change)
{
    const glcd_keys *script = keypad->script;
    if (keypad->played < script->count &&
        script->changes[keypad->played].ms <= ms - keypad->start_ms) {
        *change = script->changes[keypad->played++].change;
        return true;
    }
    return (keypad->window != NULL && glcd_window_next_key(keypad->window, change)) ||
           (keypad->device != NULL && glcd_device_next_key(keypad->device, change));
}

void glcd_keypad_play(glcd_keypad *keypad, const glcd_keys *script, uint64_t ms)
{
    keypad->script = script;
    keypad->played = 0;
    keypad->start_ms = ms;
}

glcd_event glcd_keypad_tick(glcd_keypad *keypad, uint64_t ms)
{
    glcd_controls *controls = &keypad->controls;
    if (ms == 0) {
        controls->buttons.debounce_ms = DEBOUNCE_MS;
        glcd_controls_sample(controls, 0, 0); /* at rest, as firmware finds the knob */
    }
    glcd_contact_change change;
    if (ms >= keypad->still_until && next_change(keypad, ms, &change)) {
        unsigned bit = GLCD_BUTTON_BIT(change.contact);
        keypad->pressed = (uint8_t)(change.down ? keypad->pressed | bit : keypad->pressed & ~bit);
        keypad->still_until = ms + (glcd_is_knob(change.contact) ? 1 : STILL_MS);
        if (keypad->note != NULL) {
            keypad->note(ms, change, keypad->pressed == 0);
        }
    }
    glcd_controls_sample(controls, keypad->pressed, 1);
    return glcd_controls_read(controls);
}
