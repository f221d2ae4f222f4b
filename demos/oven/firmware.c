/* oven-BOARD: the oven with a knob, whose button is SELECT. The other five buttons are optional. */
#include "board.h"
#include "oven.h"

#include <avr/sleep.h>
#include <glcdkit/avr_controls.h>

#ifdef __AVR_ATmega128__
#define KNOB .knob_a = GLCD_PIN(E, 4), .knob_b = GLCD_PIN(E, 5)
#else
#define KNOB .knob_a = GLCD_PIN(C, 0), .knob_b = GLCD_PIN(C, 1)
#endif

GLCD_AVR_CONTROLS(next_event, KNOB, .up = GLCD_PIN(D, 2), .down = GLCD_PIN(D, 3),
                  .left = GLCD_PIN(D, 4), .right = GLCD_PIN(D, 5), .select = GLCD_PIN(D, 6),
                  .back = GLCD_PIN(D, 7), .long_press = GLCD_LONG_PRESS_BACK);

int main(void)
{
    board_start();
    glcd_set_healing(board_display(), true);
#ifdef USE_CHECKSUMS
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(128, 64)];
    glcd_set_checksums(board_display(), checksums, sizeof checksums);
#endif
    oven_start(board_display());
    for (;;) {
        glcd_event event = next_event();
        oven_control(event.elapsed_ms);
        if (glcd_app_run(&app, event) == GLCD_OK) {
            sleep_mode();
        }
    }
}
