#include "judge.h"

#include <stdio.h>

/* The picture is compared this often. */
#define LOOK_MS 100

/* A text that scrolls by itself stands still for less than this. */
#define LONGEST_PAUSE_MS 3300

judge_facts facts;

static glcd_event event; /* of the pass that is under way */
static glcd_time looked_at;
static unsigned long writes;

static bool has_passed(glcd_time since, int ms)
{
    return rig.wires.now - since >= GLCD_MS(ms);
}

void rule(bool holds, const char *words)
{
    static canvas shown, fresh;
    static bool has_failed; /* drawing may break a rule too */
    if (holds || has_failed) {
        return;
    }
    has_failed = true;
    rig_look(&shown);
    rig_render(&fresh);
    fputs("The glass, with - for a pixel that is missing and + for one too many:\n", stderr);
    for (int16_t y = 0; y < glcd_height(&shown.s); y++) {
        for (int16_t x = 0; x < glcd_width(&shown.s); x++) {
            fputc(" +-#"[glcd_get_pixel(&shown.s, x, y) + 2 * glcd_get_pixel(&fresh.s, x, y)],
                  stderr);
        }
        fputc('\n', stderr);
    }
    cr_assert_fail("%s on bus %d, seed %u, at %lu ms: %s", rig.kind->panel, rig.kind->bus,
                   facts.seed, (unsigned long)(rig.wires.now / GLCD_MS(1)), words);
}

void judge_start(uint32_t seed, bool has_faults)
{
    facts = (judge_facts){.seed = seed, .has_faults = has_faults, .changed_at = rig.wires.now};
    facts.fan = facts.accepted_fan = 240;
    looked_at = 0;
}

static void check_glass(void)
{
    static canvas last, fresh;
    rig_render(&fresh);
    if (!canvas_equal(&fresh, &last)) {
        last = fresh;
        facts.changed_at = rig.wires.now;
    }
    bool has_sent = rig_writes() != writes;
    writes = rig_writes();
    if (!has_passed(facts.changed_at, 2000) || facts.is_unplugged ||
        !has_passed(facts.fault_at, 3000)) {
        return;
    }
    if (glcd_display_is_asleep(rig.display)) {
        rule(!has_sent, "1: something is sent to a sleeping panel");
        rule(facts.has_faults || glcd_glass_is_blank(rig_glass()), "1: a sleeping panel is lit");
    } else {
        rule(rig_is_true(), "1: the glass is wrong");
        bool rests = !facts.has_faults && has_passed(facts.changed_at, LONGEST_PAUSE_MS);
        rule(!rests || !has_sent, "1: something is sent at rest");
    }
}

static glcd_alarm **place_of(const glcd_alarm *alarm)
{
    glcd_alarm **place = facts.queue;
    while (*place != NULL && *place != alarm) {
        place++;
    }
    return place;
}

static void check_alarms(void)
{
    for (const glcd_alarm *alarm = facts.alarms; alarm != facts.alarms + ALARMS; alarm++) {
        rule(glcd_app_is_raised(&rig.app, alarm) == (*place_of(alarm) != NULL), "an alarm is lost");
    }
    rule(facts.queue[0] == NULL || !glcd_display_is_asleep(rig.display), "an alarm is dark");
}

void judge_pass(glcd_button button, uint8_t repeats)
{
    event = (glcd_event){0, button, repeats};
    if (button != GLCD_BUTTON_NONE) {
        facts.stays_to = 0;
    }
    uint8_t depth = glcd_app_depth(&rig.app);
    bool was_asleep = glcd_display_is_asleep(rig.display);
    facts.has_worked = false;
    rig.longest_call = 0;
    bool is_quick = rig_press(button, repeats) < 10 && !facts.has_worked;

    rule(!is_quick || rig.longest_call < GLCD_MS(10), "2: a call takes 10 ms");
    if (button != GLCD_BUTTON_NONE || was_asleep != glcd_display_is_asleep(rig.display)) {
        facts.changed_at = rig.wires.now;
    } else if (glcd_app_depth(&rig.app) < depth) {
        rule(rig.wires.now >= facts.stays_to, "3: a screen has gone before its time");
        facts.stays_to = 0;
    }
    rule(facts.fan % 10 == 0 || facts.fan == 255, "5: a value has left its steps");
    rule(glcd_app_depth(&rig.app) > 1 || facts.fan == facts.accepted_fan,
         "5: a value that was not accepted has stayed");
    rule(facts.has_faults || glcd_model_count(rig.wires.model).faults == 0,
         "the panel's model reports a breach");
    check_alarms();
    if (has_passed(looked_at, LOOK_MS)) {
        looked_at = rig.wires.now;
        check_glass();
    }
}

void judge_run(int ms)
{
    for (glcd_time start = rig.wires.now; !has_passed(start, ms);) {
        if (rig.status != GLCD_MORE) { /* a program may sleep now, and the test is the quicker */
            rig.wires.now += GLCD_MS(4);
        }
        judge_pass(GLCD_BUTTON_NONE, 0);
    }
}

void judge_await(const char *text)
{
    static canvas shown;
    glcd_time start = rig.wires.now;
    do {
        rule(!has_passed(start, 30000), "4: a text cannot be read to its end");
        glcd_app_keep_awake(&rig.app);
        judge_run(400);
        rig_look(&shown);
    } while (!canvas_shows(&shown, text));
}

void judge_raised(glcd_alarm *alarm)
{
    if (facts.queue[0] == NULL) {
        facts.first_since = rig.wires.now;
    }
    *place_of(alarm) = alarm;
}

void judge_withdrawn(const glcd_alarm *alarm)
{
    if (facts.queue[0] == alarm) {
        facts.first_since = rig.wires.now;
    }
    for (glcd_alarm **place = place_of(alarm); *place != NULL; place++) {
        place[0] = place[1];
    }
}

void judge_acknowledged(const glcd_alarm *alarm)
{
    rule(alarm == facts.queue[0], "an alarm has jumped the queue");
    rule(event.button == GLCD_BUTTON_SELECT && event.repeats == 0, "an alarm has gone by itself");
    rule(has_passed(facts.first_since, GLCD_ALARM_GUARD_MS), "an alarm was acknowledged unseen");
    judge_withdrawn(alarm);
}
