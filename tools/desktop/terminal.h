/* The keys of the terminal on standard input, with the meanings that they have in the window. */
#ifndef DESKTOP_TERMINAL_H
#define DESKTOP_TERMINAL_H

#include <sdl2/contacts.h>

typedef struct glcd_terminal {
    int fd; /* -1 if there is no terminal, or it belongs to another job */
    char typed[64];
    size_t count;
    int waits;        /* since the last byte came */
    glcd_button held; /* goes up next */
    bool has_quit;
} glcd_terminal;

/* Turns the echo off until glcd_terminal_close, which also runs at exit. */
void glcd_terminal_open(glcd_terminal *terminal);
void glcd_terminal_close(void);

/* Sleeps this long, or until a key or a signal comes. */
void glcd_terminal_wait(glcd_terminal *terminal, int ms);

/* Each key that came during a wait goes down and then up. */
bool glcd_terminal_next_key(glcd_terminal *terminal, glcd_contact_change *change);

#endif
