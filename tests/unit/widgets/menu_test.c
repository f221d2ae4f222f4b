/* How the selection moves through tables. */
#include "menu_rig.h"

Test(menu, a_press_goes_round_and_a_held_button_stops)
{
    OPEN(items);
    press(UP);
    cr_expect_eq(glcd_menu_selected(&menu), 4);
    glcd_menu_update(&menu, (glcd_event){0, DOWN, 1});
    cr_expect_eq(glcd_menu_selected(&menu), 4);
    press(DOWN);
    cr_expect_eq(glcd_menu_selected(&menu), 0);
}

Test(menu, actions_and_toggles)
{
    OPEN(items);
    go_to(2);
    cr_expect_eq(press(SELECT), GLCD_MENU_CONFIRMED);
    cr_expect(beep);
    go_to(4);
    cr_expect_eq(press(RIGHT), GLCD_MENU_ACTED);
    glcd_menu_update(&menu, (glcd_event){80, RIGHT, 1});
    cr_expect_eq(starts, 1);
    cr_expect_eq(press(BACK), GLCD_MENU_CLOSED);
}

Test(menu, a_submenu_and_a_choice)
{
    OPEN(items);
    go_to(3);
    press(SELECT);
    cr_expect_not(glcd_menu_is_at_top(&menu));
    press(SELECT);
    cr_expect_eq(press(DOWN), GLCD_MENU_CHANGED);
    expect_row(show(16, 2), 0, " Fan       *High");
    cr_expect_eq(press(SELECT), GLCD_MENU_CONFIRMED);
    cr_expect_eq(fan, 2);
    press(DOWN);
    press(SELECT);
    cr_expect(glcd_menu_is_at_top(&menu));
    cr_expect_eq(glcd_menu_selected(&menu), 3);
}

Test(menu, an_empty_menu_is_harmless)
{
    glcd_menu_init(&menu, glcd_ram_string(NULL), NULL);
    cr_expect_eq(press(DOWN), GLCD_MENU_IDLE);
    cr_expect_eq(press(SELECT), GLCD_MENU_CLOSED);
    cr_expect_eq(canvas_count(show(16, 2), glcd_area_of(0, 0, 96, 16)), 0);
}

static const glcd_menu_table loop GLCD_FLASH;
GLCD_MENU_TABLE(loop, GLCD_MENU_SUBMENU("Again", &loop));

Test(menu, a_table_that_holds_itself_opens_to_the_greatest_depth)
{
    OPEN(loop);
    for (int i = 0; i < 20; i++) {
        press(SELECT);
    }
    for (int depth = GLCD_MENU_MAX_DEPTH; depth > 0; depth--) {
        cr_expect_eq(press(BACK), depth > 1 ? GLCD_MENU_IDLE : GLCD_MENU_CLOSED);
    }
}

Test(menu, an_encoder_and_one_button_are_enough)
{
    OPEN(items);
    glcd_menu_use_encoder(&menu);
    press(SELECT);
    press(LEFT);
    press(SELECT);
    press(RIGHT);
    cr_expect_eq(tenths, -1);
    cr_expect_eq(glcd_menu_selected(&menu), 1);
}

Test(menu, a_submenu_that_is_too_deep_says_so)
{
    OPEN(loop);
    for (int depth = 1; depth < GLCD_MENU_MAX_DEPTH; depth++) {
        expect_row(show(16, 2), 0, "*Again         >");
        press(SELECT);
    }
    expect_row(show(16, 2), 0, "*Again  Too deep");
}

Test(menu, the_program_can_select_a_row)
{
    OPEN(items);
    press(SELECT);
    press(UP);
    glcd_menu_select(&menu, 3);
    cr_expect(glcd_menu_needs_redraw(&menu) && glcd_menu_is_at_top(&menu));
    cr_expect_eq(tenths, 0, "the edit is cancelled");
    expect_row(show(16, 2), 0, "*More         >*");
    glcd_menu_select(&menu, 300);
    cr_expect_eq(glcd_menu_selected(&menu), 4);
}
