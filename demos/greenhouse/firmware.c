/* greenhouse-BOARD: the greenhouse on an AVR, with a knob and an active buzzer on PB4. */
#include "greenhouse.h"

#include <glcdkit/avr_controls.h>

#ifdef __AVR_ATmega128__
#define KNOB .knob_a = GLCD_PIN(E, 4), .knob_b = GLCD_PIN(E, 5)
#else
#define KNOB .knob_a = GLCD_PIN(C, 0), .knob_b = GLCD_PIN(C, 1)
#endif

GLCD_AVR_CONTROLS(next_event, KNOB, .select = GLCD_PIN(D, 6), .long_press = GLCD_LONG_PRESS_BACK);

void board_beep(bool on)
{
    glcd_avr_pin_write(GLCD_PIN(B, 4), on);
    glcd_avr_pin_output(GLCD_PIN(B, 4));
}

int main(void)
{
    greenhouse_start(board_start());
    for (;;) {
        glcd_event event = next_event();
        greenhouse_work(event.elapsed_ms);
        glcd_app_run(&app, event);
    }
}
