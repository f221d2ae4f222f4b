/* How text that is too long moves, in a marquee and on a ready-made screen. A step is one pixel. */
#ifndef GLCDKIT_WIDGETS_MARQUEE_PRIVATE_H
#define GLCDKIT_WIDGETS_MARQUEE_PRIVATE_H

#include <glcdkit/private/motion.h>

#define MARQUEE_STEP_MS 40U

/* The steps for which text rests at each end. */
#define MARQUEE_REST 24U

/* Further than this, the steps of a round would not fit 16 bits. */
#define MARQUEE_MAX_TRAVEL 32000

/* The steps in which text moves by `travel` and back, with both rests. */
GLCD_INLINE uint16_t bounce_period(uint16_t travel)
{
    return (uint16_t)(2 * (travel + MARQUEE_REST));
}

/* How far it has moved at this step of the period. */
GLCD_INLINE int bounce(unsigned step, unsigned travel)
{
    unsigned back = 2 * travel + MARQUEE_REST; /* the step at which it is at the start again */
    if (step >= back) {
        return 0;
    }
    unsigned offset = step < back - step ? step : back - step;
    return (int)(offset < travel ? offset : travel);
}

/* Lets time pass. True if text has moved. */
bool glcd_private_move(glcd_private_motion *motion, uint16_t elapsed_ms);

#endif
