#include <glcdkit/controls.h>

#define QUEUE_SIZE sizeof(((glcd_controls *)NULL)->queue)

/* An entry of the queue is a button, with one of these. */
#define BUTTON_MASK 0x0FU
#define IS_REPEAT 0x10U
#define IS_LONG 0x20U

/* Clicks and repeats leave this many entries to presses, which have no other place to wait. */
#define KEPT_FOR_PRESSES 4

static uint8_t room_in(const glcd_controls *controls)
{
    return (uint8_t)(QUEUE_SIZE - (uint8_t)(controls->written - controls->read));
}

static void put(glcd_controls *controls, uint8_t entry)
{
    if (entry != GLCD_BUTTON_NONE && room_in(controls) > 0) {
        uint8_t written = controls->written;
        controls->queue[written % QUEUE_SIZE] = entry;
        controls->written = (uint8_t)(written + 1);
    }
}

static uint8_t entry_of(glcd_event event)
{
    return (uint8_t)(event.repeats > 0 ? event.button | IS_REPEAT : event.button);
}

/* What a press of SELECT has turned out to be, once that is known. */
static uint8_t judge_select(glcd_controls *controls, uint8_t elapsed_ms)
{
    uint16_t left_ms = controls->select_ms;
    if (left_ms == 0) {
        return GLCD_BUTTON_NONE;
    }
    controls->select_ms = 0;
    if (!(controls->buttons.stable & GLCD_BUTTON_BIT(GLCD_BUTTON_SELECT))) {
        return GLCD_BUTTON_SELECT;
    }
    if (left_ms > elapsed_ms) {
        controls->select_ms = (uint16_t)(left_ms - elapsed_ms);
        return GLCD_BUTTON_NONE;
    }
    return controls->long_press == GLCD_LONG_PRESS_BACK ? GLCD_BUTTON_BACK
                                                        : GLCD_BUTTON_SELECT | IS_LONG;
}

void glcd_controls_sample(glcd_controls *controls, uint8_t closed, uint8_t elapsed_ms)
{
    controls->clock_ms = (uint16_t)(controls->clock_ms + elapsed_ms);
    bool has_room = room_in(controls) > KEPT_FOR_PRESSES;

    glcd_encoder_sample(&controls->knob, !(closed & GLCD_KNOB_A_BIT), !(closed & GLCD_KNOB_B_BIT));
    if (controls->knob_ms < INT16_MAX) {
        controls->knob_ms = (uint16_t)(controls->knob_ms + elapsed_ms);
    }
    if (has_room) {
        put(controls, entry_of(glcd_encoder_update(&controls->knob, controls->knob_ms)));
        controls->knob_ms = 0;
    }

    uint8_t entry = entry_of(glcd_buttons_update(&controls->buttons, closed, elapsed_ms));
    put(controls, judge_select(controls, elapsed_ms));
    if (entry == GLCD_BUTTON_SELECT && controls->long_press != GLCD_LONG_PRESS_NONE) {
        controls->select_ms = GLCD_LONG_PRESS_MS;
    } else if (has_room || !(entry & IS_REPEAT)) {
        put(controls, entry);
    }
}

glcd_event glcd_controls_read(glcd_controls *controls)
{
    uint16_t now_ms;
    do { /* an interrupt may come between the two bytes */
        now_ms = controls->clock_ms;
    } while (now_ms != controls->clock_ms);
    glcd_event event = {(uint16_t)(now_ms - controls->read_ms), GLCD_BUTTON_NONE, 0};
    controls->read_ms = now_ms;

    uint8_t read = controls->read;
    if (read != controls->written) {
        uint8_t entry = controls->queue[read % QUEUE_SIZE];
        controls->read = (uint8_t)(read + 1);
        event.button = (glcd_button)(entry & BUTTON_MASK);
        if (entry & IS_REPEAT) {
            event.repeats = (uint8_t)(controls->repeats + (controls->repeats < UINT8_MAX));
        } else if (entry & IS_LONG) {
            event.repeats = 1;
        }
        controls->repeats = event.repeats;
    }
    return event;
}
