/* Your application. The firmware and the desktop program both run it. */
#ifndef SCREEN_H
#define SCREEN_H

#include <glcdkit.h>

extern glcd_app app;

/* Called once, when the panel has been set up. */
void start(glcd_display *display);

/* Called on each pass of the loop, for all that is not a screen's job. */
void work(uint16_t elapsed_ms);

#endif
