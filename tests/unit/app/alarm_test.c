/* Alarms. */
#include "app_rig.h"

static glcd_alarm frost, tank;
static int yeses, heard;
static uint8_t heat = 5;

GLCD_MENU_TABLE(rows, GLCD_MENU_NUMBER("Heat", &heat, 1, 10));

static void say_yes(void)
{
    yeses++;
}

static void count(void *counter)
{
    ++*(int *)counter;
}

static void start(void)
{
    start_16x2();
    frost = (glcd_alarm){.acknowledged = count, .state = &heard};
}

TestSuite(alarm, .init = start);

static void raise_frost(void)
{
    glcd_app_raise(&app, &frost, GLCD_STR("Frost"));
}

static void acknowledge(void)
{
    pass(GLCD_ALARM_GUARD_MS);
    press("s");
}

/* Raises and acknowledges one over what is open, and presses all else meanwhile. */
static void interrupt(void)
{
    static canvas before;
    settle();
    before = glass;
    uint8_t depth = glcd_app_depth(&app);
    raise_frost();
    cr_expect(shows("Frost") && shows("[OK]"));
    pass(GLCD_ALARM_GUARD_MS);
    press("udlrrbs");
    cr_expect(canvas_equal(&before, &glass) && heard == 1);
    expect_depth(depth);
    pass(GLCD_ALARM_GUARD_MS);
}

Test(alarm, over_a_question)
{
    glcd_app_ask(&app, GLCD_STR("Erase?"), say_yes);
    press("l");
    interrupt();
    press("s");
    cr_expect_eq(yeses, 1);
}

Test(alarm, over_an_editor)
{
    static char name[6] = "AB";
    glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
    press("rs");
    interrupt();
    press("ls");
    cr_expect_str_eq(name, "ABA");
}

Test(alarm, over_a_row_that_is_being_edited)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("sr");
    interrupt();
    press("rs");
    cr_expect(heat == 7 && accepts == 1);
}

Test(alarm, over_a_full_stack)
{
    while (glcd_app_open(&app, &(glcd_screen){.draw = draw_home})) {
    }
    interrupt();
}

Test(alarm, a_notice_below_keeps_its_time)
{
    glcd_app_notify(&app, GLCD_STR("Saved"), 1000);
    pass(100);
    interrupt();
    cr_expect(shows("Saved"));
    pass(200);
    expect_depth(1);
}

Test(alarm, it_wakes_the_panel_and_keeps_it_awake)
{
    glcd_display_sleep(&panel.display);
    settle();
    raise_frost();
    cr_expect(shows("Frost"));
    acknowledge();

    glcd_app_set_idle(&app, 1, 2);
    pass(2500);
    cr_expect(glcd_display_is_asleep(&panel.display));
    raise_frost();
    pass(5000);
    cr_expect(shows("Frost") && glcd_display_brightness(&panel.display) == 255);
    press("s");
    cr_expect_eq(heard, 2);
}

Test(alarm, no_timeout_and_no_way_home_removes_it)
{
    glcd_app_set_home_timeout(&app, 1);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    raise_frost();
    pass(5000);
    expect_depth(2);
    press("bbb");
    glcd_app_go_back(&app);
    glcd_app_go_home(&app);
    glcd_app_tell(&app, GLCD_STR("Later"));
    cr_expect(shows("Frost") && glcd_app_is_raised(&app, &frost));
    acknowledge();
    cr_expect(shows("Later") && home_presses == 0);
}

Test(alarm, the_program_withdraws_it_wherever_it_waits)
{
    glcd_app_withdraw(&app, &frost);
    raise_frost();
    glcd_app_raise(&app, &tank, GLCD_STR("Tank"));
    glcd_app_withdraw(&app, &tank);
    cr_expect(shows("Frost") && !glcd_app_is_raised(&app, &tank) && glcd_app_is_raised(&app, NULL));
    glcd_app_withdraw(&app, &frost);
    cr_expect(shows("Home") && heard == 0 && !glcd_app_is_raised(&app, NULL));
}

Test(alarm, a_press_that_was_on_its_way_does_not_acknowledge_it)
{
    raise_frost();
    run(1, GLCD_BUTTON_SELECT, 0);
    run(5000, GLCD_BUTTON_SELECT, 0); /* it waited behind slow work */
    pass(GLCD_ALARM_GUARD_MS - 5);
    press("s");
    pass(1000);
    run(1, GLCD_BUTTON_SELECT, 9); /* the button has been held since before */
    cr_expect_eq(heard, 0);
    press("s");
    cr_expect_eq(heard, 1);
}

Test(alarm, a_second_press_answers_neither_the_next_alarm_nor_a_question_below)
{
    glcd_app_ask(&app, GLCD_STR("Erase?"), say_yes);
    press("l");
    glcd_app_raise(&app, &tank, GLCD_STR("Tank"));
    raise_frost();
    acknowledge();
    press("s");
    cr_expect(shows("Frost"));
    acknowledge();
    press("s");
    cr_expect(shows("Erase?") && yeses == 0);
}

Test(alarm, one_that_is_raised_again_keeps_its_place_and_takes_the_new_text)
{
    raise_frost();
    glcd_app_raise(&app, &tank, GLCD_STR("Tank"));
    settle();
    unsigned sent = panel.bytes;
    for (int ms = 0; ms < GLCD_ALARM_GUARD_MS; ms += 5) {
        raise_frost();
        pass(5);
    }
    cr_expect_lt(panel.bytes - sent, 1000, "raising it in each pass of the loop costs no frames");
    glcd_app_raise(&app, &frost, GLCD_STR("Ice"));
    cr_expect(shows("Ice"));
    press("s");
    cr_expect(shows("Tank"));
    acknowledge();
    cr_expect(shows("Home") && heard == 1);
}

Test(alarm, any_number_wait_in_order)
{
    static glcd_alarm many[40];
    static glcd_digits texts[GLCD_COUNT(many)];
    for (size_t i = 0; i < GLCD_COUNT(many); i++) {
        glcd_app_raise(&app, &many[i],
                       glcd_quantity_string(&texts[i], (int32_t)(100 + i), 0, NO_TITLE));
    }
    for (size_t i = 0; i < GLCD_COUNT(many); i++) {
        glcd_digits text;
        cr_assert(shows(glcd_format_fixed(&text, (int32_t)(100 + i), 0)));
        acknowledge();
    }
    cr_expect(shows("Home"));
}

static void raise_again(GLCD_UNUSED void *state)
{
    raise_frost();
}

Test(alarm, its_callback_may_raise_it_again)
{
    frost.acknowledged = raise_again;
    raise_frost();
    glcd_app_raise(&app, &tank, GLCD_STR("Tank"));
    acknowledge();
    cr_expect(shows("Tank"));
    acknowledge();
    cr_expect(shows("Frost"));
}

Test(alarm, its_text_scrolls_on_whatever_happens_below)
{
    glcd_app_raise(&app, &tank, GLCD_STR("The tank is empty and the pump has stopped"));
    bool has_ended = false;
    for (int i = 0; i < 20 && !has_ended; i++) {
        glcd_app_notify(&app, GLCD_STR("Tick"), 100);
        pass(500);
        has_ended = shows("stopped");
    }
    cr_expect(has_ended);
    glcd_app_notify(&app, GLCD_STR("Tick"), 100);
    run(600, GLCD_BUTTON_SELECT, 0);
    cr_expect_not(glcd_app_is_raised(&app, &tank));
}
