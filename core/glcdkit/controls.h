/*
 * Turns buttons and a knob into events, in the order in which they were worked. An interrupt
 * samples the pins and the main loop reads the events, so nothing is lost while the loop is busy.
 *
 * On an AVR, GLCD_AVR_CONTROLS in <glcdkit/avr_controls.h> sets all this up in one declaration. Use
 * these calls on another chip, for buttons that are not on plain pins, or with a timer of your own.
 */
#ifndef GLCDKIT_CONTROLS_H
#define GLCDKIT_CONTROLS_H

#include <glcdkit/buttons.h>
#include <glcdkit/encoder.h>

GLCD_BEGIN_DECLS

/* The knob's contacts, beside the buttons' GLCD_BUTTON_BIT. A closes first on the way clockwise. */
#define GLCD_KNOB_A_BIT 0x40U
#define GLCD_KNOB_B_BIT 0x80U

#define GLCD_LONG_PRESS_MS 600

/*
 * What it means to hold SELECT. With a meaning, a short press is reported as the button comes up,
 * and what is done while it is down waits behind it.
 */
typedef enum glcd_long_press {
    GLCD_LONG_PRESS_NONE,  /* nothing: SELECT is reported as it goes down */
    GLCD_LONG_PRESS_BACK,  /* the BACK button, for a device that has none */
    GLCD_LONG_PRESS_EVENT, /* an event for which glcd_is_long_press is true */
} GLCD_ONE_BYTE glcd_long_press;

/* A long press is SELECT with one repeat. The widgets and the ready-made screens ignore it. */
GLCD_INLINE bool glcd_is_long_press(glcd_event event)
{
    return event.button == GLCD_BUTTON_SELECT && event.repeats > 0;
}

/* The zero value is ready for use. Set the options here and in `buttons` and `knob` at the start.
 */
typedef struct glcd_controls {
    glcd_long_press long_press;
    glcd_buttons buttons;
    glcd_encoder knob;
    /* Private: */
    uint16_t select_ms; /* until a press is a long one; 0 while none is under way */
    uint8_t select_at;  /* that press's place in the queue */
    volatile uint16_t clock_ms;
    uint16_t read_ms;
    uint8_t repeats;
    volatile uint8_t written, read;
    uint8_t taken; /* of the events at place `read` */
    volatile struct glcd_private_events {
        uint8_t kind, count;
    } queue[16];
} glcd_controls;

/*
 * Call it about once a millisecond, with a bit in `closed` for each contact that is closed, and the
 * time since the last call. Without a knob, every 10 ms will do. It needs no lock.
 */
void glcd_controls_sample(glcd_controls *controls, uint8_t closed, uint8_t elapsed_ms);

/*
 * Returns the next event and never waits: with no press, only time has passed. The events wait in
 * 15 places. A press takes one, and so do up to 255 clicks that go the same way at the same pace.
 * While all are taken, nothing more is heard.
 */
glcd_event glcd_controls_read(glcd_controls *controls);

GLCD_END_DECLS

#endif
