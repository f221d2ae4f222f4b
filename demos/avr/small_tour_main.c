/*
 * The tour of the ATmega16, with six buttons from PD2-PD7 to ground. Its 1 KB of RAM has no room
 * for a glcd_app or for the queue of GLCD_AVR_CONTROLS, so it keeps the open screen and one press
 * itself.
 */
#include "board.h"
#include "tour.h"

#include <avr/interrupt.h>

#define TICK_MS 4

static volatile glcd_event pending;
static glcd_screen shown;
static bool stays;

ISR(TIMER1_COMPA_vect)
{
    static glcd_buttons buttons;
    glcd_event event = glcd_buttons_update(&buttons, (uint8_t)~PIND >> 2, TICK_MS);
    pending.elapsed_ms += TICK_MS;
    if (event.button != GLCD_BUTTON_NONE) {
        pending.button = event.button;
        pending.repeats = event.repeats;
    }
}

static glcd_event next_event(void)
{
    cli();
    glcd_event event = pending;
    pending = (glcd_event){0};
    sei();
    return event;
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
    OCR1A = F_CPU / 1000 * TICK_MS - 1;
    TCCR1B = _BV(WGM12) | _BV(CS10);
    TIMSK |= _BV(OCIE1A);
    const glcd_screen menu = tour_start_menu();
    shown = menu;
    for (;;) {
        glcd_event event = next_event();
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
