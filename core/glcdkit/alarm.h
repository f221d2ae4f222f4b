/*
 * Alarms. One shows over any screen and wakes the display. It stays until SELECT acknowledges it or
 * the program withdraws it, and then what lay below is as it was.
 *
 *     static glcd_alarm tank;
 *     glcd_app_raise(&app, &tank, GLCD_STR("Tank is empty"));
 *
 * Each cause has a glcd_alarm of its own, which is also its place in the queue. So the queue is
 * never full, and no alarm is refused.
 */
#ifndef GLCDKIT_ALARM_H
#define GLCDKIT_ALARM_H

#include <glcdkit/app.h>

GLCD_BEGIN_DECLS

/* An alarm takes no press until it has shown for this long, which outlasts a long press. */
#define GLCD_ALARM_GUARD_MS 700

/* The zero value is ready for use. It must last while it is raised, so make it static. */
typedef struct glcd_alarm {
    void (*acknowledged)(void *state); /* may be NULL; it runs after the alarm has gone */
    void *state;
    /* Private: */
    glcd_string text;
    struct glcd_alarm *next;
} glcd_alarm;

/*
 * Shows the alarm, or has it wait behind those that were raised before. If it is raised already,
 * it keeps its place and takes the new text. The text is not copied.
 */
void glcd_app_raise(glcd_app *app, glcd_alarm *alarm, glcd_string text);

/* Takes it away without calling `acknowledged`. It need not be raised. */
void glcd_app_withdraw(glcd_app *app, glcd_alarm *alarm);

/* Whether it shows or waits. For NULL: whether any alarm does, as for a horn. */
GLCD_PURE bool glcd_app_is_raised(const glcd_app *app, const glcd_alarm *alarm);

GLCD_END_DECLS

#endif
