/* --check: runs each screen without a window, and reports what would go wrong on a board. */
#ifndef DESKTOP_CHECK_H
#define DESKTOP_CHECK_H

#include <desktop/command.h>

/*
 * Prints the findings, sees to --atlas and --compare, and returns the exit status. `play` runs a
 * command to its end, and is called in a process of its own so that the program's state is fresh.
 */
int glcd_check(const glcd_command *command, int (*play)(const glcd_command *command));

/*
 * For `play`: the first before each frame's update, and the second in the place of its rendering.
 * `is_last` tells of the end of a script. False if the panel failed.
 */
void glcd_check_begin_frame(glcd_desktop *rig, uint64_t ms);
bool glcd_check_end_frame(bool is_last);

/* Plays a script from where the run stands. False if the panel failed. */
typedef bool glcd_play_on_fn(void *run, const char *script);

/* For `play`, after the command's own keys: goes on from there to every screen. */
void glcd_check_explore(glcd_play_on_fn *play_on, void *run);

#endif
