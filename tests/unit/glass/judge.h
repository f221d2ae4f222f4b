/* Runs the rig's application, and checks the five rules of docs/app.md after each pass. */
#ifndef UNIT_GLASS_JUDGE_H
#define UNIT_GLASS_JUDGE_H

#include "rig.h"

#define ALARMS 3

/* What the judge must be told. Times are those of the rig's clock. */
typedef struct judge_facts {
    uint32_t seed;   /* for the message of a failure */
    bool has_faults; /* they are injected, and healing is on */
    bool is_unplugged;
    glcd_time fault_at;   /* the end of the last */
    glcd_time changed_at; /* the last press, call or change of the picture */
    glcd_time stays_to;   /* the screen on top may not go by itself before */
    bool has_worked;      /* a callback has done slow work in this pass */

    uint8_t fan, accepted_fan; /* a row's variable, which counts in tens up to 255 */

    glcd_alarm alarms[ALARMS];
    glcd_alarm *queue[ALARMS + 1]; /* those that are raised, and then NULL */
    glcd_time first_since;
} judge_facts;

extern judge_facts facts;

void judge_start(uint32_t seed, bool has_faults);

/* One pass of the loop, and as many without a press as take this long. */
void judge_pass(glcd_button button, uint8_t repeats);
void judge_run(int ms);

/* Runs until the text is on the glass, which must happen within half a minute. */
void judge_await(const char *text);

/* Call these as the program raises or withdraws an alarm, and as it hears of an acknowledgement. */
void judge_raised(glcd_alarm *alarm);
void judge_withdrawn(const glcd_alarm *alarm);
void judge_acknowledged(const glcd_alarm *alarm);

/* Unless the rule holds, it fails the test with these words and a picture of the glass. */
void rule(bool holds, const char *words);

#endif
