/*
 * A resizable window on a glass, whose keys are the buttons: the arrows, Enter or Space for select,
 * and Backspace or Escape for back. The mouse wheel is the knob: down is clockwise. Q closes it.
 */
#ifndef SDL2_WINDOW_H
#define SDL2_WINDOW_H

#include <sdl2/contacts.h>
#include <sdl2/look.h>

typedef struct glcd_window glcd_window;

/*
 * Opens at the look's scale, or at one that suits the glass if that is 0. Where there is no display
 * that anyone could see, it returns NULL and prints nothing.
 */
glcd_window *glcd_window_open(const char *title, const glcd_look *look, const glcd_glass *glass);

/* `window` may be NULL. */
void glcd_window_close(glcd_window *window);

/* Costs little where the glass is as before. */
void glcd_window_show(glcd_window *window, const glcd_glass *glass);

/* Puts a note after the title; NULL takes it away. */
void glcd_window_set_note(glcd_window *window, const char *note);

/*
 * Handles what the user did, and never waits. Returns true with each change of a contact, in
 * order; call it until it returns false.
 */
bool glcd_window_next_key(glcd_window *window, glcd_contact_change *change);

/* True once glcd_window_next_key has met a request to close, or after Ctrl-C. */
bool glcd_window_is_closing(const glcd_window *window);

/* Real time since the window opened. */
uint64_t glcd_window_ms(const glcd_window *window);
void glcd_window_wait_until(const glcd_window *window, uint64_t ms);

#endif
