/* What the interrupts of <GlcdControls.h> keep. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_CONTROLS_H
#define GLCDKIT_PRIVATE_ARDUINO_CONTROLS_H

#include <glcdkit/private/arduino_board.h>

#if defined(TIMSK0) && defined(OCIE0A) && defined(TIMER0_COMPA_vect)
#define GLCD_PRIVATE_HAS_TICK
#endif

namespace glcd_private
{

struct listener;

#ifdef GLCD_PRIVATE_HAS_TICK
struct contact_log {
    uint8_t sampled_ms;
};
#else
/* A time in which no button changed, and the knob did not turn back. */
struct period {
    uint8_t closed; /* with the knob's contacts as they were at its end */
    int16_t edges;  /* that the knob made, clockwise */
    uint16_t ms;
};

/*
 * Arduino has no timer that all boards share, and on some a handler may call nothing in flash. So
 * the handler only writes down what happens, and the main loop plays that to the glcd_controls.
 */
struct contact_log {
    period now;
    unsigned long since_ms; /* the start of `now` */
    unsigned long edge_ms;  /* of the knob's last edge */
    period past[32];
    uint8_t written, played;
    uint8_t knob; /* the contacts, as far as they have been played */
};
#endif

} // namespace glcd_private

#endif
