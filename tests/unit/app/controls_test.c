#include <criterion/criterion.h>
#include <glcdkit.h>
#include <string.h>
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
    static char letters[1000];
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

/* Writes down a letter for each event that it should give. */
static void make_any_move(uint32_t *seed, char *made)
{
    char letter = "RLSUB"[random_between(seed, 0, 4)];
    if (letter == 'R' || letter == 'L') {
        for (int left = random_between(seed, 1, 30); left > 0; left--) {
            click(letter == 'R', random_between(seed, 1, 50));
            *made++ = letter;
        }
    } else {
        press(letter == 'U' ? UP : SELECT, letter == 'B' ? 700 : 40);
        *made = letter;
    }
}

/* The reference is the list of what the hand did. A reader that comes and goes must get just that.
 */
Test(controls, turns_of_any_length_and_pace_keep_their_place_among_presses)
{
    controls.long_press = GLCD_LONG_PRESS_BACK;
    uint32_t seed = 2;
    for (int round = 0; round < 200; round++) {
        char made[1000] = "";
        char heard[1000] = "";
        size_t heard_count = 0;
        for (int move = 0; move < 7; move++) {
            make_any_move(&seed, made + strlen(made));
            int reads = move == 6 ? 999 : round % 2 * random_between(&seed, 0, 20);
            for (glcd_event event; reads-- > 0 && (event = glcd_controls_read(&controls)).button;) {
                heard[heard_count++] = "-UDLRSB"[event.button];
            }
        }
        cr_assert_str_eq(heard, made);
    }
}

Test(controls, a_long_stall_loses_no_click_and_no_press)
{
    for (int i = 0; i < 600; i++) {
        click(true, 40);
    }
    press(SELECT, 40);
    const char *events = read_all();
    cr_expect_eq(strspn(events, "R"), 600, "slow clicks stay slow");
    cr_expect_str_eq(events + 600, "S");
}

Test(controls, a_click_while_select_is_down_comes_after_it)
{
    controls.long_press = GLCD_LONG_PRESS_BACK;
    hold(SELECT, 50);
    hold(SELECT | GLCD_KNOB_A_BIT, 5);
    hold(SELECT | GLCD_KNOB_A_BIT | GLCD_KNOB_B_BIT, 5);
    hold(SELECT | GLCD_KNOB_B_BIT, 5);
    hold(SELECT, 50);
    cr_expect_str_eq(read_all(), "");
    hold(0, 30);
    cr_expect_str_eq(read_all(), "SR");
}

Test(controls, a_full_queue_keeps_the_first_events_and_lets_no_later_one_past)
{
    for (int i = 0; i < 20; i++) {
        click(i % 2 == 0, 40);
    }
    press(SELECT, 40);
    cr_expect_str_eq(read_all(), "RLRLRLRLRLRLRLRL");
    press(SELECT, 40);
    cr_expect_str_eq(read_all(), "S");
}

Test(controls, an_arrow_that_is_held_through_a_stall_leaves_room_for_a_press)
{
    press(UP, 10000);
    press(SELECT, 40);
    cr_expect_str_eq(read_all(), "UuuuuuuuuuuuS");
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
