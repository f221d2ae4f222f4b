/*
 * Makes events from a rotary encoder: RIGHT for a click clockwise, LEFT for one against. Contacts
 * that bounce and clicks that are taken back half way count for nothing.
 */
#ifndef GLCDKIT_ENCODER_H
#define GLCDKIT_ENCODER_H

#include <glcdkit/input.h>

GLCD_BEGIN_DECLS

/* The zero value is ready for use. */
typedef struct glcd_encoder {
    uint8_t edges_per_click; /* 1, 2 or 4; 0 for 4 */
    /* Private, for glcd_encoder_sample: */
    bool started;
    uint8_t phase, rest_phase;
    int8_t edges;
    volatile uint8_t position;
    volatile uint8_t still_ticks; /* since the last edge */
    /* Private, for glcd_encoder_update: */
    uint8_t seen, reported;
    uint8_t slow, quick; /* of the clicks that wait, the first are slow and the next quick */
    glcd_button last;
    uint8_t idle_ms, repeats, clock_ms;
} glcd_encoder;

/*
 * Takes the levels of the two pins; A changes first on the way clockwise. It must see every edge,
 * so call it from a pin-change or a 1 ms interrupt. That needs no lock.
 *
 * The pins may rest at any levels between clicks. Those of the first call count as the rest, and so
 * do any that the knob later keeps for some seconds.
 */
void glcd_encoder_sample(glcd_encoder *encoder, bool a, bool b);

/*
 * Reports one click to a call; up to 127 can wait. Clicks that were made less than 80 ms apart
 * count as repeats, however long they have waited, so that a fast turn changes a number faster.
 */
glcd_event glcd_encoder_update(glcd_encoder *encoder, uint16_t elapsed_ms);

GLCD_END_DECLS

#endif
