/* Your screen. The firmware and the desktop program both run it. */
#ifndef SCREEN_H
#define SCREEN_H

#include <glcdkit.h>

typedef struct screen {
    int16_t percent;
} screen;

#define SCREEN_AT_START ((screen){.percent = 40})

void screen_update(void *state, glcd_event event);
void screen_draw(glcd_surface *s, void *state);

#endif
