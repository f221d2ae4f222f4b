/* The tour: a menu that leads to each screen, and a backlight that dims when it is left alone. */
#ifndef DEMOS_TOUR_H
#define DEMOS_TOUR_H

#include "screen.h"

extern glcd_app tour;

/* Starts in `first`, or in the menu if that is NULL. */
void tour_start(glcd_display *display, const screen *first);

/* Keeps the time and the backlight. Call it with every event, before the application gets that. */
void tour_work(glcd_event event);

/* A board that defines WITHOUT_APP starts with the first, and provides the second and tour_stay. */
glcd_screen tour_start_menu(void);
void tour_show(const glcd_screen *calls);

#endif
