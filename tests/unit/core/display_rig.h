/* A display on a fake panel, for the tests of core/display. */
#ifndef CORE_DISPLAY_RIG_H
#define CORE_DISPLAY_RIG_H

#include <unit/core/canvas.h>
#include <unit/core/fake_panel.h>

#define WIDTH 48
#define HEIGHT 32
#define PAGES 4
#define FRAME 192U

extern fake_panel panel;
extern glcd_display *const display;
extern glcd_surface *glass;
extern uint8_t buffer[FRAME], shadow[FRAME];
extern int draws;

/* With a shadow, and a buffer of that many pages. */
void set_up(size_t pages);
void set_up_with(const glcd_driver *driver, size_t pages);

/* The state of each frame is the surface that it should show. */
void draw(glcd_surface *s, void *picture);
glcd_surface *noise(uint32_t seed);

/* These return the bytes that were sent. */
unsigned render(glcd_surface *picture);
unsigned render_area(glcd_area area, glcd_surface *picture);

/* Steps to the end of a frame, and sees that each call does one bounded thing. */
glcd_status step_through(glcd_surface *picture, uint16_t budget);

#endif
