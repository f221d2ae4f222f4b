/*
 * The tour of the ATmega16. Its 1 KB of RAM has no room for a glcd_app, so this loop keeps the open
 * screen itself. Its backlight has timer 0, so timer 1 samples the buttons on PD2-PD7.
 */
#include "board.h"
#include "tour.h"

#include <avr/interrupt.h>

static glcd_controls controls;
static glcd_screen shown;
static bool stays;

ISR(TIMER1_COMPA_vect)
{
    glcd_controls_sample(&controls, (uint8_t)~PIND >> 2, 1);
}

void tour_show(const glcd_screen *calls)
{
    shown = *calls;
}

void tour_stay(void)
{
    stays = true;
}

int main(void)
{
    board_start();
    glcd_set_healing(board_display(), true);
    PORTD |= 0xFC; /* pull-ups */
    OCR1A = F_CPU / 1000 - 1;
    TCCR1B = _BV(WGM12) | _BV(CS10);
    TIMSK |= _BV(OCIE1A);
    sei();
    const glcd_screen menu = tour_start_menu();
    shown = menu;
    for (;;) {
        glcd_event event = glcd_controls_read(&controls);
        tour_work(event);
        stays = false;
        shown.update(shown.state, event);
        if (event.button == GLCD_BUTTON_BACK && !stays) {
            if (shown.close != NULL) {
                shown.close(shown.state);
            }
            shown = menu;
        }
        glcd_render(board_display(), shown.draw, shown.state);
    }
}
