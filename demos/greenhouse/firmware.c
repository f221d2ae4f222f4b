/* greenhouse-BOARD: the greenhouse on an AVR. Its wiring is in boards/. */
#include "greenhouse.h"

#include <avr/sleep.h>

int main(void)
{
    greenhouse_start(board_start());
    for (;;) {
        glcd_event event = board_event();
        greenhouse_work(event.elapsed_ms);
        if (glcd_app_run(&app, event) == GLCD_OK) {
            sleep_mode();
        }
    }
}
