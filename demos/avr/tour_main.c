/* demo-BOARD: the tour, with six buttons from PD2-PD7 to ground, or a smart controller's knob. */
#include "board.h"
#include "tour.h"

#include <avr/sleep.h>
#include <glcdkit/avr_controls.h>

#define SCOPE_CHANNEL 0 /* of the ADC */

#ifdef HAS_KNOB
/* A long press is BACK. */
GLCD_AVR_CONTROLS(next_event, .knob_a = GLCD_PIN(C, 6), .knob_b = GLCD_PIN(C, 4),
                  .select = GLCD_PIN(C, 2));
#else
GLCD_AVR_CONTROLS(next_event, .up = GLCD_PIN(D, 2), .down = GLCD_PIN(D, 3), .left = GLCD_PIN(D, 4),
                  .right = GLCD_PIN(D, 5), .select = GLCD_PIN(D, 6), .back = GLCD_PIN(D, 7));
#endif

int16_t board_sample(void)
{
    ADCSRA |= _BV(ADSC);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    return (int16_t)ADC;
}

int main(void)
{
    board_start();
    glcd_set_healing(board_display(), true);
    ADMUX = _BV(REFS0) | SCOPE_CHANNEL;
    ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1);
    tour_start(board_display(), NULL);
    for (;;) {
        glcd_event event = next_event();
        tour_work(event);
        if (glcd_app_run(&tour, event) == GLCD_OK) {
            sleep_mode();
        }
    }
}
