/*
 * A seeded monkey works an application on each real driver: with keys, time, faults, and calls from
 * the loop and from callbacks. judge.c checks the rules. MONKEY_SEED=N tries other seeds.
 */
#include "judge.h"

#include <samples/screens.h>
#include <stdlib.h>
#include <support/random.h>

#define DEEDS 120
#define HOME_TIMEOUT_S 20

static glcd_app *const app = &rig.app;
static uint32_t seed;
static bool editor_accepts;

static int pick(int count)
{
    return random_between(&seed, 0, (int16_t)(count - 1));
}

static void any_call(void);
static void work_and_report(void);

static void call_back(GLCD_UNUSED void *state)
{
    any_call();
}

/* ---- The program's calls ---- */

GLCD_MENU_TABLE(rows,
                GLCD_MENU_QUANTITY("Fan", &facts.fan, 0, 255, 10, 0, ""),
                GLCD_MENU_CALL("Do whatever comes to mind", call_back),
                GLCD_MENU_ACTION("Calibrate", work_and_report));

static void hear_of_accept(void)
{
    rule(!editor_accepts || facts.fan == facts.accepted_fan, "5: an unaccepted value is saved");
    facts.accepted_fan = facts.fan;
    editor_accepts = false;
}

static void take_number(GLCD_UNUSED int32_t value)
{
    editor_accepts = true;
}

static void open_editor(void)
{
    glcd_app_edit_number(app, GLCD_STR("Code"), 0, &(glcd_number_options){.max = 9}, take_number);
}

static void open_menu(void)
{
    glcd_app_open_menu(app, GLCD_STR("Menu"), &rows);
}

static void open_sample(void)
{
#define OPENER(name, summary) open_##name,
    static void (*const openers[])(glcd_app *) = {ALL_SCREENS(OPENER)};
    void (*open)(glcd_app *) = openers[pick(GLCD_COUNT(openers))];
    if (open != open_alarm) { /* the judge knows only the monkey's own */
        open(app);
    }
}

static void draw_own(glcd_surface *s, void *is_greeted)
{
    rule(*(bool *)is_greeted, "3: a screen is drawn before its first event");
    glcd_text(s, 0, 0, &glcd_font_5x7, "Own");
}

static void update_own(void *is_greeted, glcd_event event)
{
    *(bool *)is_greeted = true;
    if (event.button == GLCD_BUTTON_SELECT) {
        any_call();
    }
}

static void open_own(void)
{
    static bool is_greeted[GLCD_APP_MAX_DEPTH * DEEDS];
    static size_t opened;
    bool *flag = &is_greeted[opened++ % GLCD_COUNT(is_greeted)];
    *flag = false;
    glcd_app_open(app, &(glcd_screen){.draw = draw_own, .update = update_own, .state = flag});
}

static void work_and_report(void)
{
    bool notifies = pick(3) > 0;
    rig.wires.now += GLCD_MS(notifies ? 200 + pick(2000) : 1000 * HOME_TIMEOUT_S);
    facts.has_worked = true;
    if (notifies ? glcd_app_notify(app, GLCD_STR("Done"), 600)
                 : glcd_app_ask(app, GLCD_STR("Again?"), any_call)) {
        facts.stays_to = rig.wires.now + GLCD_MS(notifies ? 600 : 1000 * HOME_TIMEOUT_S);
    }
}

static void hear_of_alarm(void *alarm)
{
    judge_acknowledged(alarm);
    if (pick(4) == 0) {
        any_call();
    }
}

static void raise_alarm(void)
{
    glcd_alarm *alarm = &facts.alarms[pick(ALARMS)];
    alarm->acknowledged = hear_of_alarm;
    alarm->state = alarm;
    judge_raised(alarm);
    glcd_app_raise(app, alarm, GLCD_STR("The tank is empty, so the pump rests"));
}

static void withdraw_alarm(void)
{
    glcd_alarm *alarm = &facts.alarms[pick(ALARMS)];
    judge_withdrawn(alarm);
    glcd_app_withdraw(app, alarm);
}

static void go_back(void)
{
    glcd_app_go_back(app);
}

static void go_home(void)
{
    glcd_app_go_home(app);
}

static void end_job(void)
{
    glcd_app_end_job(app);
}

static void note_call(void)
{
    facts.changed_at = rig.wires.now;
    facts.stays_to = 0;
}

static void any_call(void)
{
    static void (*const calls[])(void) = {
        open_sample,    open_sample,    open_sample,     open_sample,     open_menu,
        open_editor,    open_own,       work_and_report, work_and_report, raise_alarm,
        withdraw_alarm, withdraw_alarm, go_back,         go_home,         end_job};
    note_call();
    calls[pick(GLCD_COUNT(calls))]();
    facts.changed_at = rig.wires.now;
}

/* ---- The monkey's deeds. Each ends wherever it does, which may be within a frame. ---- */

static void press(glcd_button button)
{
    if (pick(4) == 0) { /* the loop is slow, so this pass does a whole frame */
        rig.wires.now += GLCD_MS(10 + pick(40));
    }
    judge_pass(button, 0);
    judge_run(pick(3) == 0 ? 0 : pick(60));
}

static void call_from_loop(void)
{
    any_call();
    judge_pass(GLCD_BUTTON_NONE, 0);
    judge_run(pick(2) * pick(900));
}

static void press_keys(void)
{
    for (int left = 1 + pick(6); left > 0; left--) {
        press(pick(4) == 0 ? GLCD_BUTTON_SELECT : (glcd_button)(1 + pick(GLCD_BUTTON_BACK)));
    }
}

/* Clicks and presses pile up in the controls, as they do while the loop is busy. */
static void work_ahead(void)
{
    static const struct move {
        glcd_button button;
        uint8_t contacts[4];
    } moves[] = {
        {GLCD_BUTTON_RIGHT, {GLCD_KNOB_A_BIT, GLCD_KNOB_A_BIT | GLCD_KNOB_B_BIT, GLCD_KNOB_B_BIT}},
        {GLCD_BUTTON_LEFT, {GLCD_KNOB_B_BIT, GLCD_KNOB_A_BIT | GLCD_KNOB_B_BIT, GLCD_KNOB_A_BIT}},
        {GLCD_BUTTON_SELECT, {GLCD_BUTTON_BIT(GLCD_BUTTON_SELECT)}}};
    glcd_controls controls = {0};
    glcd_controls_sample(&controls, 0, 1);
    struct move made[5];
    for (size_t i = 0; i < GLCD_COUNT(made); i++) {
        made[i] = moves[pick(GLCD_COUNT(moves))];
        for (int ms = 0; ms < 4 * 40; ms++) {
            glcd_controls_sample(&controls, made[i].contacts[ms / 40], 1);
        }
    }
    for (size_t i = 0; i < GLCD_COUNT(made); i++) {
        glcd_button button = glcd_controls_read(&controls).button;
        rule(button == made[i].button, "3: presses and clicks have changed their order");
        press(button);
    }
}

static void hold_key(void)
{
    glcd_button button = (glcd_button)(1 + pick(GLCD_BUTTON_SELECT));
    for (int repeats = 0, count = pick(25); repeats < count; repeats++) {
        judge_pass(button, (uint8_t)repeats);
        judge_run(pick(10));
    }
}

static void rest(void)
{
    judge_run(2200 + pick(4) / 3 * 8000);
}

/* In the rig's digits, checksums miss the change between these two readings. */
static void change_reading(void)
{
    note_call();
    go_home();
    judge_run(pick(300));
    note_call();
    rig_show(rig.tenths == 399 ? 400 : 399);
    rest();
}

static void inject_fault(void)
{
    if (!facts.has_faults) {
        return;
    }
    if (pick(2) == 0) {
        glcd_model_power_dip(rig.wires.model, rig.wires.now);
    } else {
        rig_unplug(facts.is_unplugged = true);
        press_keys();
        judge_run(pick(1500));
        rig_unplug(facts.is_unplugged = false);
    }
    facts.fault_at = rig.wires.now;
    judge_run(pick(2) * 3200);
}

/* Where the driver can tell that the panel is away, a notice waits for it. */
static void notify_in_the_dark(void)
{
    if (!facts.has_faults) {
        return;
    }
    note_call();
    go_home();
    rig_unplug(facts.is_unplugged = true);
    glcd_app_notify(app, GLCD_STR("Done"), 600);
    judge_run(300);
    facts.stays_to = app->status > GLCD_MORE ? rig.wires.now + GLCD_MS(1000) : 0;
    judge_run(1000);
    rig_unplug(facts.is_unplugged = false);
    facts.fault_at = rig.wires.now;
}

/* Leaves a row in the middle of an edit, and now and then accepts an editor over it. */
static void edit_row(void)
{
    note_call();
    go_home();
    open_menu();
    press(GLCD_BUTTON_SELECT);
    for (int left = pick(8); left > 0; left--) {
        press(pick(3) == 0 ? GLCD_BUTTON_DOWN : GLCD_BUTTON_UP);
    }
    if (pick(2) == 0) {
        note_call();
        open_editor();
        press(GLCD_BUTTON_SELECT);
    }
}

static void calibrate(void)
{
    note_call();
    go_home();
    open_menu();
    glcd_app_select(app, 2);
    judge_run(pick(100));
    press(GLCD_BUTTON_SELECT);
}

static void read_to_the_end(void)
{
    note_call();
    go_home();
    if (facts.queue[0] != NULL) {
        judge_await("rests");
        press(GLCD_BUTTON_SELECT);
    } else if (pick(2) == 0) {
        open_menu();
        glcd_app_select(app, 1);
        judge_await("mind");
    } else {
        glcd_app_ask(app, GLCD_STR("This will erase all of the plans. Go on?"), any_call);
        judge_await("on?");
    }
}

static void play(const rig_kind *kind, bool has_faults)
{
    static void (*const deeds[])(void) = {
        call_from_loop, call_from_loop,  call_from_loop, call_from_loop,
        call_from_loop, call_from_loop,  press_keys,     press_keys,
        press_keys,     press_keys,      press_keys,     hold_key,
        rest,           change_reading,  inject_fault,   edit_row,
        calibrate,      read_to_the_end, work_ahead,     notify_in_the_dark};
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(132, 128)];
    rig_start(kind, 0);
    judge_start(seed, has_faults);
    glcd_set_healing(rig.display, has_faults);
    if (rig.panel.columns == 0) {
        expect(glcd_set_checksums(rig.display, checksums, sizeof checksums) == GLCD_OK);
    }
    glcd_app_on_accept(app, hear_of_accept);
    glcd_app_set_home_timeout(app, HOME_TIMEOUT_S);
    glcd_app_set_idle(app, 0, 7);
    for (int left = DEEDS; left > 0; left--) {
        deeds[pick(GLCD_COUNT(deeds))]();
    }
}

static void play_on_each_panel(bool has_faults)
{
    static const rig_kind small[] = {{"ssd1306-96x16", RIG_USUAL},
                                     {"ssd1306-64x32", RIG_USUAL},
                                     {"hd44780-8x2", RIG_USUAL},
                                     {"hd44780-20x4", RIG_USUAL}};
    const char *chosen = getenv("MONKEY_SEED");
    seed = (chosen != NULL ? (uint32_t)strtoul(chosen, NULL, 10) : 0) * 2 + has_faults + 1;
    FOR_EACH_PANEL
    {
        play(kind, has_faults);
    }
    for (size_t i = 0; i < GLCD_COUNT(small); i++) {
        play(&small[i], has_faults);
    }
}

Test(monkey, the_rules_hold_on_working_panels)
{
    play_on_each_panel(false);
}

Test(monkey, the_rules_hold_through_dips_and_loose_plugs)
{
    play_on_each_panel(true);
}
