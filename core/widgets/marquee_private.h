/* How text that is too long moves, in a marquee and in a menu. A step is one pixel. */
#ifndef GLCDKIT_WIDGETS_MARQUEE_PRIVATE_H
#define GLCDKIT_WIDGETS_MARQUEE_PRIVATE_H

#include <glcdkit/base.h>

#define MARQUEE_STEP_MS 40U

/* The steps for which text rests at each end. */
#define MARQUEE_REST 24U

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

#endif
