/* The screen on an AVR, with buttons from PD2-PD7 to ground: up, down, left, right, select, back.
 */
#include "boards/board.h"
#include "screen.h"

#include <avr/io.h>

#define FRAME_MS 20

/* Waits until the next frame is due, and returns the milliseconds since the last. */
static uint16_t wait_for_frame(void)
{
    while (TCNT1 < F_CPU / 1000 * FRAME_MS / 1024) {
    }
    uint32_t cycles = TCNT1 * 1024UL;
    TCNT1 = 0;
    return (uint16_t)((cycles + F_CPU / 2000) / (F_CPU / 1000));
}

int main(void)
{
    screen state = SCREEN_AT_START;
    glcd_buttons buttons = {0};
    glcd_display *display = board_start();
    PORTD |= 0xFC;                  /* pull-ups */
    TCCR1B = _BV(CS12) | _BV(CS10); /* a tick every 1024 cycles */
    for (;;) {
        glcd_render(display, screen_draw, &state);
        uint16_t elapsed_ms = wait_for_frame();
        screen_update(&state, glcd_buttons_update(&buttons, (uint8_t)(~PIND >> 2), elapsed_ms));
    }
}
