/* The clock by which a screen's text moves back and forth where it is too long for its place. */
#ifndef GLCDKIT_PRIVATE_MOTION_H
#define GLCDKIT_PRIVATE_MOTION_H

#include <glcdkit/timer.h>

/* The zero value is at the start. */
typedef struct glcd_private_motion {
    glcd_timer timer;
    uint16_t steps;
    uint16_t offset; /* in pixels; a text that has less to hide stops at its end */
    uint16_t travel; /* the most that any text hides: drawing notes it, and never reads it */
} glcd_private_motion;

#endif
