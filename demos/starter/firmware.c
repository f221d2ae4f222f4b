/* The application on an AVR. */
#include "boards/board.h"
#include "screen.h"

#include <glcdkit/avr_controls.h>

/* Each button lies between its pin and ground. For a knob, add .knob_a and .knob_b. */
GLCD_AVR_CONTROLS(next_event, .up = GLCD_PIN(D, 2), .down = GLCD_PIN(D, 3), .left = GLCD_PIN(D, 4),
                  .right = GLCD_PIN(D, 5), .select = GLCD_PIN(D, 6), .back = GLCD_PIN(D, 7));

int main(void)
{
    glcd_display *display = board_start();
    glcd_set_healing(display, true); /* the picture comes back after a glitch or a power dip */
    start(display);
    for (;;) {
        glcd_event event = next_event();
        work(event.elapsed_ms);
        glcd_app_run(&app, event);
    }
}
