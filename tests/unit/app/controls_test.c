#include <criterion/criterion.h>
#include <glcdkit.h>
#include <support/random.h>

#define UP GLCD_BUTTON_BIT(GLCD_BUTTON_UP)
#define SELECT GLCD_BUTTON_BIT(GLCD_BUTTON_SELECT)

static glcd_controls controls;

static void hold(unsigned closed, int ms)
{
    for (; ms > 0; ms--) {
        glcd_controls_sample(&controls, (uint8_t)closed, 1);
    }
}

static void press(unsigned button, int ms)
{
    hold(button, ms);
    hold(0, 30);
}

static void click(bool clockwise, int edge_ms)
{
    hold(0, edge_ms);
    hold(clockwise ? GLCD_KNOB_A_BIT : GLCD_KNOB_B_BIT, edge_ms);
    hold(GLCD_KNOB_A_BIT | GLCD_KNOB_B_BIT, edge_ms);
    hold(clockwise ? GLCD_KNOB_B_BIT : GLCD_KNOB_A_BIT, edge_ms);
    hold(0, 1);
}

/* The events that wait, a letter for each: lower case for a repeat or a long press. */
static const char *read_all(void)
{
    static char letters[300];
    size_t count = 0;
    for (glcd_event event; (event = glcd_controls_read(&controls)).button; hold(0, 1)) {
        letters[count++] = (event.repeats ? "-udlrsb" : "-UDLRSB")[event.button];
    }
    letters[count] = '\0';
    return letters;
}

Test(controls, presses_and_clicks_keep_their_order_while_nobody_reads)
{
    uint32_t seed = 1;
    for (int round = 0; round < 50; round++) {
        char expected[13] = "";
        for (int i = 0; i < 12; i++) {
            expected[i] = "RLSU"[random_between(&seed, 0, 3)];
            if (expected[i] == 'R' || expected[i] == 'L') {
                click(expected[i] == 'R', 30);
            } else {
                press(expected[i] == 'S' ? SELECT : UP, 40);
            }
        }
        cr_assert_str_eq(read_all(), expected);
    }
}

Test(controls, a_long_stall_loses_no_click_and_no_press)
{
    for (int i = 0; i < 120; i++) {
        click(true, 40);
    }
    press(SELECT, 40);
    const char *events = read_all();
    int counts[128] = {0};
    for (; *events != '\0'; events++) {
        counts[(int)*events]++;
    }
    cr_expect_eq(counts['R'], 120, "slow clicks stay slow");
    cr_expect_eq(counts['S'], 1);
}

Test(controls, a_fast_turn_and_a_held_arrow_count_their_repeats)
{
    for (int i = 0; i < 5; i++) {
        click(true, 2);
    }
    hold(UP, 600);
    for (int i = 0; i < 9; i++) {
        glcd_event event = glcd_controls_read(&controls);
        cr_expect_eq(event.button, i < 5 ? GLCD_BUTTON_RIGHT : GLCD_BUTTON_UP);
        cr_expect_eq(event.repeats, i < 5 ? i : i - 5);
    }
}

Test(controls, the_events_report_all_of_the_time)
{
    hold(UP, 50);
    cr_expect_eq(glcd_controls_read(&controls).elapsed_ms, 50);
    cr_expect_eq(glcd_controls_read(&controls).elapsed_ms, 0);
    for (int i = 0; i < 3; i++) {
        hold(0, 40000);
        cr_expect_eq(glcd_controls_read(&controls).elapsed_ms, 40000);
    }
}

Test(controls, unless_asked_a_held_select_is_one_press_at_once)
{
    hold(SELECT, 20);
    cr_expect_eq(glcd_controls_read(&controls).button, GLCD_BUTTON_SELECT);
    press(SELECT, 3000);
    cr_expect_str_eq(read_all(), "");
}

Test(controls, a_long_press_can_be_back)
{
    controls.long_press = GLCD_LONG_PRESS_BACK;
    press(SELECT, GLCD_LONG_PRESS_MS - 10);
    hold(SELECT, GLCD_LONG_PRESS_MS + 20);
    cr_expect_str_eq(read_all(), "SB", "BACK comes while the button is still down");
    press(SELECT, 3000);
    cr_expect_str_eq(read_all(), "");
}

Test(controls, a_long_press_can_be_an_event_of_its_own)
{
    controls.long_press = GLCD_LONG_PRESS_EVENT;
    press(SELECT, 100);
    press(SELECT, 2000);
    cr_expect_not(glcd_is_long_press(glcd_controls_read(&controls)));
    cr_expect(glcd_is_long_press(glcd_controls_read(&controls)));
    cr_expect_str_eq(read_all(), "");
}
