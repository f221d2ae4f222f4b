/* --check: runs each screen without a window, and reports what would go wrong on a board. */
#ifndef DESKTOP_CHECK_H
#define DESKTOP_CHECK_H

#include <desktop/command.h>

/* The kinds of finding by their glcd_finding, up to a NULL. */
extern const char *const glcd_finding_names[];

/*
 * Prints the findings, and returns the exit status. `play` runs a command to its end, and is called
 * many times, each in a process of its own so that the program's state is fresh.
 */
int glcd_check(const glcd_command *command, int (*play)(const glcd_command *command));

/*
 * For `play`, after each frame's update and in the place of its rendering. `has_event` tells of a
 * button since the last frame. False if the panel failed.
 */
bool glcd_check_frame(glcd_desktop *rig, uint64_t ms, bool has_event);

#endif
