/*
 * The queue needs no lock, because each member has one writer. The sampler may add clicks to the
 * newest place at any time, so the reader leaves a place only once there is another after it.
 */
#include <glcdkit/controls.h>

#define PLACES GLCD_COUNT(((glcd_controls *)NULL)->queue)

/* A kind of event is a button, perhaps with this flag. With SELECT it means a long press. */
#define IS_REPEAT 0x10U
#define BUTTON_MASK 0x0FU

/* A held arrow leaves this many places to presses and clicks. */
#define KEPT_FROM_REPEATS 4

/* Events of one kind in a row. The count is 0 for a press that may yet turn out to be long. */
typedef volatile struct glcd_private_events place;

static place *place_at(glcd_controls *controls, uint8_t index)
{
    return &controls->queue[index % PLACES];
}

/* A click joins those before it where it can. An event that finds no place is lost. */
static void add(glcd_controls *controls, glcd_event event, bool is_click)
{
    uint8_t kind = (uint8_t)(event.repeats > 0 ? event.button | IS_REPEAT : event.button);
    uint8_t written = controls->written;
    uint8_t room = (uint8_t)(PLACES - (uint8_t)(written - controls->read));
    if (room <= (!is_click && (kind & IS_REPEAT) ? KEPT_FROM_REPEATS : 0)) {
        return;
    }
    uint8_t count = 1;
    if (is_click) {
        place *last = place_at(controls, (uint8_t)(written - 1));
        /* Once places are scarce, a change of pace is not worth one. */
        uint8_t compared = room > PLACES / 2 ? BUTTON_MASK | IS_REPEAT : BUTTON_MASK;
        if (((last->kind ^ kind) & compared) == 0 && last->count < UINT8_MAX) {
            last->count++;
            return;
        }
    } else if (kind == GLCD_BUTTON_SELECT && controls->long_press != GLCD_LONG_PRESS_NONE) {
        controls->select_ms = GLCD_LONG_PRESS_MS;
        controls->select_at = written;
        count = 0;
    }
    place *next = place_at(controls, written);
    next->kind = kind;
    next->count = count;
    controls->written = (uint8_t)(written + 1);
}

/* Hands a press of SELECT to the reader, once it is known to be short or long. */
static void judge_select(glcd_controls *controls, uint8_t elapsed_ms)
{
    place *press = place_at(controls, controls->select_at);
    if (controls->buttons.stable & GLCD_BUTTON_BIT(GLCD_BUTTON_SELECT)) {
        if (controls->select_ms > elapsed_ms) {
            controls->select_ms = (uint16_t)(controls->select_ms - elapsed_ms);
            return;
        }
        press->kind = controls->long_press == GLCD_LONG_PRESS_BACK ? GLCD_BUTTON_BACK
                                                                   : GLCD_BUTTON_SELECT | IS_REPEAT;
    }
    press->count = 1;
    controls->select_ms = 0;
}

void glcd_controls_sample(glcd_controls *controls, uint8_t closed, uint8_t elapsed_ms)
{
    controls->clock_ms = (uint16_t)(controls->clock_ms + elapsed_ms);

    glcd_encoder_sample(&controls->knob, !(closed & GLCD_KNOB_A_BIT), !(closed & GLCD_KNOB_B_BIT));
    glcd_event click = glcd_encoder_update(&controls->knob, elapsed_ms);
    if (click.button != GLCD_BUTTON_NONE) {
        add(controls, click, true);
    }

    glcd_event press = glcd_buttons_update(&controls->buttons, closed, elapsed_ms);
    if (controls->select_ms > 0) {
        judge_select(controls, elapsed_ms);
    }
    if (press.button != GLCD_BUTTON_NONE) {
        add(controls, press, false);
    }
}

/* The kind of the oldest event, or GLCD_BUTTON_NONE. */
static uint8_t take(glcd_controls *controls)
{
    /* Counted first: a place that has another after it can get no more clicks. */
    for (uint8_t left = (uint8_t)(controls->written - controls->read); left > 0; left--) {
        place *first = place_at(controls, controls->read);
        uint8_t count = first->count;
        if (controls->taken < count) {
            controls->taken++;
            return first->kind;
        }
        if (count == 0 || left == 1) {
            break;
        }
        controls->taken = 0;
        controls->read++;
    }
    return GLCD_BUTTON_NONE;
}

glcd_event glcd_controls_read(glcd_controls *controls)
{
    uint16_t now_ms;
    do { /* an interrupt may come between the two bytes */
        now_ms = controls->clock_ms;
    } while (now_ms != controls->clock_ms);
    uint8_t kind = take(controls);
    glcd_event event = {(uint16_t)(now_ms - controls->read_ms), (glcd_button)(kind & BUTTON_MASK),
                        0};
    controls->read_ms = now_ms;

    if (kind == (GLCD_BUTTON_SELECT | IS_REPEAT)) {
        event.repeats = 1;
    } else if (kind & IS_REPEAT) {
        event.repeats = (uint8_t)(controls->repeats + (controls->repeats < UINT8_MAX));
    }
    if (kind != GLCD_BUTTON_NONE) {
        controls->repeats = event.repeats;
    }
    return event;
}
