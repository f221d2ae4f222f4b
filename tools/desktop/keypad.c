#include <desktop/keypad.h>

/* These contacts do not bounce. A change waits its turn until the debouncer has seen the last. */
enum {
    DEBOUNCE_MS = 1,
    STILL_MS = 3
};

static bool next_change(glcd_keypad *keypad, uint64_t ms, glcd_key_change *change)
{
    const glcd_keys *script = keypad->script;
    if (keypad->played < script->count && script->changes[keypad->played].ms <= ms) {
        *change = script->changes[keypad->played++];
        return true;
    }
    return keypad->window != NULL &&
           glcd_window_next_key(keypad->window, &change->button, &change->down);
}

glcd_event glcd_keypad_tick(glcd_keypad *keypad, uint64_t ms)
{
    glcd_key_change change;
    if (ms >= keypad->still_until && next_change(keypad, ms, &change)) {
        unsigned bit = GLCD_BUTTON_BIT(change.button);
        keypad->pressed = (uint8_t)(change.down ? keypad->pressed | bit : keypad->pressed & ~bit);
        keypad->still_until = ms + STILL_MS;
    }
    keypad->buttons.debounce_ms = DEBOUNCE_MS;
    return glcd_buttons_update(&keypad->buttons, keypad->pressed, 1);
}
