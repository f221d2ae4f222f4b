#include <desktop/terminal.h>

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

enum {
    ESCAPE = 0x1B,
    SEQUENCE_WAITS = 3 /* for the rest of an arrow's bytes; without it, the key was Escape */
};

static struct termios before;
static bool is_changed;

void glcd_terminal_open(glcd_terminal *terminal)
{
    *terminal = (glcd_terminal){.fd = -1};
    if (tcgetpgrp(STDIN_FILENO) != getpgrp() || tcgetattr(STDIN_FILENO, &before) != 0) {
        return;
    }
    struct termios keys = before;
    keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VSUSP] = _POSIX_VDISABLE; /* a shell would hand the terminal back with its echo on */
    is_changed = tcsetattr(STDIN_FILENO, TCSANOW, &keys) == 0;
    terminal->fd = STDIN_FILENO;
    atexit(glcd_terminal_close);
}

void glcd_terminal_close(void)
{
    if (is_changed) {
        tcsetattr(STDIN_FILENO, TCSANOW, &before);
    }
    is_changed = false;
}

void glcd_terminal_wait(glcd_terminal *terminal, int ms)
{
    size_t room = sizeof terminal->typed - terminal->count;
    if (poll(&(struct pollfd){.fd = room > 0 ? terminal->fd : -1, .events = POLLIN}, 1, ms) <= 0) {
        terminal->waits += terminal->waits < SEQUENCE_WAITS;
        return;
    }
    ssize_t count = read(terminal->fd, terminal->typed + terminal->count, room);
    if (count <= 0) {
        terminal->fd = -1;
        return;
    }
    terminal->count += (size_t)count;
    terminal->waits = 0;
}

/* The bytes of the first key, or 0 while more may come. A sequence ends with a letter or a ~. */
static size_t key_length(const glcd_terminal *terminal)
{
    const char *typed = terminal->typed;
    if (typed[0] != ESCAPE || (terminal->count > 1 && typed[1] != '[' && typed[1] != 'O')) {
        return 1;
    }
    for (size_t i = 2; i < terminal->count; i++) {
        if (typed[i] >= '@') {
            return i + 1;
        }
    }
    return terminal->waits == SEQUENCE_WAITS ? terminal->count : 0;
}

static glcd_button button_of(const char *key, size_t length)
{
    static const glcd_button arrows[] = {GLCD_BUTTON_UP, GLCD_BUTTON_DOWN, GLCD_BUTTON_RIGHT,
                                         GLCD_BUTTON_LEFT};
    char last = key[length - 1];
    if (length > 1) {
        return last >= 'A' && last <= 'D' ? arrows[last - 'A'] : GLCD_BUTTON_NONE;
    }
    if (last == '\n' || last == '\r' || last == ' ') {
        return GLCD_BUTTON_SELECT;
    }
    return last == ESCAPE || last == '\b' || last == 0x7F ? GLCD_BUTTON_BACK : GLCD_BUTTON_NONE;
}

bool glcd_terminal_next_key(glcd_terminal *terminal, glcd_contact_change *change)
{
    if (terminal->held != GLCD_BUTTON_NONE) {
        *change = (glcd_contact_change){terminal->held, false};
        terminal->held = GLCD_BUTTON_NONE;
        return true;
    }
    size_t length = terminal->count > 0 ? key_length(terminal) : 0;
    if (length == 0) {
        return false;
    }
    terminal->has_quit |= terminal->typed[0] == 'q' || terminal->typed[0] == 'Q';
    terminal->held = button_of(terminal->typed, length);
    terminal->count -= length;
    memmove(terminal->typed, terminal->typed + length, terminal->count);
    *change = (glcd_contact_change){terminal->held, true};
    return terminal->held != GLCD_BUTTON_NONE;
}
