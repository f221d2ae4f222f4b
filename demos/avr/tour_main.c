/* demo-BOARD: the tour, with six buttons from PD2-PD7 to ground, or a smart controller's knob. */
#include "board.h"
#include "tour.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#define FRAME_MS 40
#define SCOPE_CHANNEL 0 /* of the ADC */

#ifdef HAS_KNOB

#include <glcdkit/avr_controls.h>

/* A long press is BACK. */
GLCD_AVR_CONTROLS(read_knob, .knob_a = GLCD_PIN(C, 6), .knob_b = GLCD_PIN(C, 4),
                  .select = GLCD_PIN(C, 2));

static void start_inputs(void)
{
    read_knob();
}

/* Sleeps until the knob is worked or the next frame is due. */
static glcd_event next_event(void)
{
    for (uint16_t elapsed_ms = 0;;) {
        glcd_event event = read_knob();
        event.elapsed_ms = elapsed_ms = (uint16_t)(elapsed_ms + event.elapsed_ms);
        if (event.button != GLCD_BUTTON_NONE || elapsed_ms >= FRAME_MS) {
            return event;
        }
        sleep_mode();
    }
}

#else

#define TICK_MS 4
#define BUTTON_SHIFT 2

#ifndef TIMSK1
#define TIMSK1 TIMSK
#endif

static volatile glcd_event pending;

/* The buttons are read here, so that a slow frame loses no press. */
ISR(TIMER1_COMPA_vect)
{
    static glcd_buttons buttons;
    glcd_event event = glcd_buttons_update(&buttons, (uint8_t)~PIND >> BUTTON_SHIFT, TICK_MS);
    pending.elapsed_ms += TICK_MS;
    if (event.button != GLCD_BUTTON_NONE) {
        pending.button = event.button;
        pending.repeats = event.repeats;
    }
}

static void start_inputs(void)
{
    PORTD |= (uint8_t)(0xFF << BUTTON_SHIFT);
    OCR1A = F_CPU / 64 * TICK_MS / 1000 - 1;
    TCCR1B = _BV(WGM12) | _BV(CS11) | _BV(CS10);
    TIMSK1 |= _BV(OCIE1A);
    sei();
}

/* Sleeps until a button is pressed or the next frame is due. */
static glcd_event next_event(void)
{
    for (;;) {
        cli();
        glcd_event event = pending;
        if (event.button != GLCD_BUTTON_NONE || event.elapsed_ms >= FRAME_MS) {
            pending = (glcd_event){0};
            sei();
            return event;
        }
        sei();
        sleep_mode();
    }
}

#endif

int16_t board_sample(void)
{
    ADCSRA |= _BV(ADSC);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    return (int16_t)ADC;
}

int main(void)
{
    static tour the_tour;
    board_start();
    ADMUX = _BV(REFS0) | SCOPE_CHANNEL;
    ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1);
    start_inputs();
    tour_start(&the_tour, NULL);
    for (;;) {
        glcd_render(board_display(), tour_draw, &the_tour);
        tour_update(&the_tour, next_event());
    }
}
