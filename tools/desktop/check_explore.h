/* What check_explore.c, which plans the visits, shares with check_survey.c, which makes one. */
#ifndef DESKTOP_CHECK_EXPLORE_H
#define DESKTOP_CHECK_EXPLORE_H

#include <desktop/check_private.h>

#define CHECK_WAIT "wait:500"

typedef struct check_position {
    check_place *place; /* that is being surveyed */
    check_spot spot;    /* after the last step */
} check_position;

extern check_position glcd_check_here;

/* Plays a step of a script, and adds it to the trail. The process ends here if it cannot go on. */
void glcd_check_press(const char *key, unsigned times);

/* Notes that the trail leads to this spot, and returns its place; NULL at the limits. */
check_place *glcd_check_plan_visit(const check_spot *spot);

bool glcd_check_add_view(int32_t variant, bool must_differ);
void glcd_check_note_stop(const char *what);
void glcd_check_survey(void);
void glcd_check_ramble(void);

#endif
