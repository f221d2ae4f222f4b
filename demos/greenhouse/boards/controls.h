/* What all three boards have: a knob with a button, and an active buzzer on PB4. */
#ifndef GREENHOUSE_CONTROLS_H
#define GREENHOUSE_CONTROLS_H

#include "../greenhouse.h"

#include <glcdkit/avr_controls.h>

#ifdef __AVR_ATmega128__
#define KNOB .knob_a = GLCD_PIN(E, 4), .knob_b = GLCD_PIN(E, 5)
#else
#define KNOB .knob_a = GLCD_PIN(C, 0), .knob_b = GLCD_PIN(C, 1)
#endif

GLCD_AVR_CONTROLS(next_event, KNOB, .select = GLCD_PIN(D, 6), .long_press = GLCD_LONG_PRESS_BACK);

glcd_event board_event(void)
{
    return next_event();
}

void board_beep(bool on)
{
    glcd_avr_pin_write(GLCD_PIN(B, 4), on);
    glcd_avr_pin_output(GLCD_PIN(B, 4));
}

#endif
