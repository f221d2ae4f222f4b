/*
 * Buttons and a knob on AVR pins. With F_CPU defined, at file scope:
 *
 *     GLCD_AVR_CONTROLS(next_event, .knob_a = GLCD_PIN(D, 2), .knob_b = GLCD_PIN(D, 3),
 *                       .select = GLCD_PIN(D, 4));
 *
 * defines `static glcd_event next_event(void)`, which never waits. Each contact lies between its
 * pin and ground. If the knob counts the wrong way round, swap its two pins.
 *
 *     if (next_event().button == GLCD_BUTTON_RIGHT) { ... }   // a click of the knob, clockwise
 *
 * The first call turns on the pull-ups, starts timer 0 and enables interrupts. The timer then
 * samples the pins each millisecond, and wakes a chip that sleeps in idle mode. In a sketch it
 * shares timer 0 with millis() and analogWrite(). If you need that timer, call
 * glcd_controls_sample from an interrupt of your own.
 *
 * A ladder's keys are measured by next_event itself, so call that at least every 30 ms. It borrows
 * the ADC unless that is busy, and puts its settings back. The reference is AVCC, so AREF must have
 * no voltage of its own.
 */
#ifndef GLCDKIT_AVR_CONTROLS_H
#define GLCDKIT_AVR_CONTROLS_H

#include <glcdkit/avr_pins.h>
#include <glcdkit/ladder.h>

/* The members that the macro takes, in any order. Name those that you have. */
typedef struct glcd_avr_controls_wiring {
    glcd_avr_pin up, down, left, right, select, back;
    glcd_avr_pin knob_a, knob_b;
    uint8_t edges_per_click; /* as in glcd_encoder: 1, 2 or 4; 0 for 4 */
    /* If this is left out and there is no `back` pin, a long press of SELECT is BACK. */
    glcd_long_press long_press;
    /* Keys on one input of the ADC, from 0 to 7, such as &glcd_keypad_shield. */
    const glcd_ladder_levels *ladder;
    uint8_t ladder_input;
    uint8_t private_unused;
} glcd_avr_controls_wiring;

#define GLCD_AVR_CONTROLS(name, ...) GLCD_PRIVATE_CONTROLS(name, __VA_ARGS__)

#include <glcdkit/private/avr_controls.h>

#endif
