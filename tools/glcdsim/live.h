/* A run at real speed, with a window or without. */
#ifndef GLCDSIM_LIVE_H
#define GLCDSIM_LIVE_H

#include "buttons.h"
#include "module.h"

#include <sdl2/window.h>

typedef struct live {
    module *display;
    buttons *keys;
    glcd_window *window; /* may be NULL */
    glcd_glass glass;
    uint64_t origin_ns;   /* the real time of simulated time 0 */
    uint64_t next_key_ns; /* simulated */
} live;

/* Prints one line and returns false if a window is asked for and there is no display. */
bool live_open(live *self, module *display, buttons *keys, const options *given);
void live_close(live *self);

/* For each simulated millisecond: passes on what the user does in the window, if there is one. */
void live_take_key(live *self);

/* Shows the glass and waits for real time to catch up. False ends the run. */
bool live_frame(live *self);

#endif
