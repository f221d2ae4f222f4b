/* What is opened is seen: it is greeted before it is drawn, and its time starts when it shows. */
#include "app_rig.h"

static uint8_t heat = 5, saved_heat = 5;
static int yeses;

static void calibrate(void)
{
    glcd_app_notify(&app, GLCD_STR("Done"), 1000);
}

static void tune(void)
{
    glcd_app_tell(&app, GLCD_STR("Failed"));
}

static void say_yes(void)
{
    yeses++;
}

GLCD_MENU_TABLE(rows,
                GLCD_MENU_ACTION("Calibrate", calibrate),
                GLCD_MENU_ACTION("Tune", tune),
                GLCD_MENU_NUMBER("Heat", &heat, 1, 10));

TestSuite(seen, .init = start_16x2);

Test(seen, a_notice_is_not_charged_with_the_slow_work_of_its_callback)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    settle();
    run(1, GLCD_BUTTON_SELECT, 0);
    run(1500, GLCD_BUTTON_NONE, 0);
    pass(995);
    cr_expect(shows("Done"));
    pass(5);
    expect_depth(2);
}

Test(seen, nor_with_slow_work_of_the_loop)
{
    glcd_app_notify(&app, GLCD_STR("Done"), 1000);
    run(1500, GLCD_BUTTON_NONE, 0);
    pass(995);
    cr_expect(shows("Done"));
    pass(5);
    expect_depth(1);
}

Test(seen, nor_where_the_loop_is_always_slow)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    run(200, GLCD_BUTTON_SELECT, 0);
    run(1700, GLCD_BUTTON_NONE, 0);
    int passes = 0;
    for (; glcd_app_depth(&app) == 3 && passes < 100; passes++) {
        run(200, GLCD_BUTTON_NONE, 0);
    }
    cr_expect_eq(passes, 5);
}

Test(seen, the_home_timeout_starts_when_a_message_shows)
{
    glcd_app_set_home_timeout(&app, 30);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("d");
    run(1, GLCD_BUTTON_SELECT, 0);
    run(40000, GLCD_BUTTON_NONE, 0);
    pass(29995);
    cr_expect(shows("Failed"));
    pass(5);
    expect_depth(1);
}

Test(seen, a_notice_waits_for_a_panel_that_fails_or_sleeps)
{
    panel.fail_after = 1;
    glcd_app_notify(&app, GLCD_STR("Done"), 500);
    pass(1400);
    cr_expect(shows("Done"));
    pass(200);
    expect_depth(1);

    glcd_display_sleep(&panel.display);
    glcd_app_notify(&app, GLCD_STR("Later"), 500);
    pass(3000);
    glcd_display_wake(&panel.display);
    pass(400);
    cr_expect(shows("Later"));
}

Test(seen, a_press_that_waited_behind_slow_work_does_not_answer_a_message)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("d");
    run(1, GLCD_BUTTON_SELECT, 0);
    run(3000, GLCD_BUTTON_SELECT, 0);
    run(0, GLCD_BUTTON_SELECT, 0);
    pass(300);
    cr_expect(shows("Failed"));
    press("s");
    expect_depth(2);
}

Test(seen, a_notice_stays_until_its_long_text_has_been_read)
{
    glcd_app_notify(&app, GLCD_STR("The schedule has been saved for all of the zones"), 100);
    cr_expect(comes_by("zones"));
    pass(1600);
    expect_depth(1);
}

static bool is_greeted;

static void greet(GLCD_UNUSED void *state, GLCD_UNUSED glcd_event event)
{
    is_greeted = true;
}

static void draw_if_greeted(GLCD_UNUSED glcd_surface *s, GLCD_UNUSED void *state)
{
    cr_assert(is_greeted);
}

Test(seen, a_screen_that_opens_at_any_step_of_a_frame_is_greeted_before_it_is_drawn)
{
    for (int steps = 0; steps < 20; steps++) {
        start_pixels(128, 64);
        glcd_app_redraw(&app);
        for (int i = 0; i < steps; i++) {
            run(1, GLCD_BUTTON_NONE, 0);
        }
        is_greeted = false;
        glcd_app_open(&app, &(glcd_screen){.draw = draw_if_greeted, .update = greet});
        settle();
        cr_expect_eq(canvas_count(&glass, canvas_area(&glass)), 0);
    }
}

Test(seen, a_new_dialog_replaces_a_notice_that_is_covered)
{
    glcd_app_notify(&app, GLCD_STR("Saved"), 1000);
    pass(100);
    glcd_app_open(&app, &(glcd_screen){.draw = draw_home});
    pass(2000);
    cr_expect(glcd_app_ask(&app, GLCD_STR("Too hot"), say_yes));
    expect_depth(3);
    cr_expect(shows("Too hot"));
    press("lsb");
    cr_expect_eq(yeses, 1);
    expect_depth(1);
}

Test(seen, a_menus_room_may_be_the_first_member_of_a_screens_state)
{
    static struct {
        glcd_app_menu room;
        int more;
    } page;
    glcd_app_open(&app, &(glcd_screen){.draw = draw_home, .state = &page});
    cr_expect(glcd_app_open_menu_in(&app, &page.room, NO_TITLE, &rows));
    cr_expect(shows("Calibrate"));
}

static void save_heat(void)
{
    saved_heat = heat;
}

Test(seen, an_editor_that_is_accepted_over_a_row_does_not_save_that_rows_edit)
{
    glcd_app_on_accept(&app, save_heat);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("usuu");
    cr_expect_eq(heat, 7);
    glcd_app_edit_number(&app, GLCD_STR("PIN"), 0, &(glcd_number_options){.max = 9}, NULL);
    press("s");
    cr_expect(heat == 5 && saved_heat == 5);
    expect_depth(2);
}

static int32_t number;

static void set_number(int32_t value)
{
    number = value;
}

Test(seen, a_limit_does_not_move_the_steps_of_the_number_editor)
{
    const glcd_number_options options = {.max = 255, .step = 10};
    glcd_app_edit_number(&app, GLCD_STR("Fan"), 240, &options, set_number);
    press("uu");
    cr_expect(shows("255"));
    press("dds");
    cr_expect_eq(number, 240);
}
