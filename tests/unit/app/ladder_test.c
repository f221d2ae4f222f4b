#include <criterion/criterion.h>
#include <glcdkit.h>
#include <string.h>
#include <support/random.h>

#define REST 1023

static const int levels[] = {133, 308, 481, 0, 722}; /* of "UDLRS" */
static glcd_ladder keys;
static char heard[200];
static int pass_ms = 1;

static void start(void)
{
    glcd_ladder_init(&keys, &glcd_keypad_shield);
}

TestSuite(ladder, .init = start);

/* Writes down a letter for each event: lower case for a repeat. */
static void measure(int reading, int elapsed_ms)
{
    reading = reading < 0 ? 0 : reading > REST ? REST : reading;
    glcd_event event = glcd_ladder_update(&keys, (uint16_t)reading, (uint16_t)elapsed_ms);
    cr_assert_eq(event.elapsed_ms, elapsed_ms);
    if (event.button != GLCD_BUTTON_NONE) {
        heard[strlen(heard)] = (event.repeats ? "-udlrsb" : "-UDLRSB")[event.button];
    }
}

static void slide(int from, int to, int ms)
{
    for (int now = 0; now < ms; now += pass_ms) {
        measure(from + (to - from) * now / ms, pass_ms);
    }
}

static void hold(int reading, int ms)
{
    slide(reading, reading, ms);
}

static void expect_heard(const char *expected)
{
    cr_assert_str_eq(heard, expected, "heard \"%s\", and not \"%s\"", heard, expected);
    memset(heard, 0, sizeof heard);
}

Test(ladder, each_key_is_heard_once_through_slopes_noise_and_any_pace_of_the_loop)
{
    uint32_t seed = 1;
    for (int round = 0; round < 2000; round++) {
        int key = random_between(&seed, 0, 4);
        int level = levels[key] + random_between(&seed, -40, 40);
        int slope_ms = random_between(&seed, 0, 200);
        pass_ms = random_between(&seed, 1, 30);
        slide(REST, level, slope_ms);
        for (int ms = 0; ms < 100; ms += pass_ms) {
            measure(level + random_between(&seed, -4, 4), pass_ms);
        }
        slide(level, REST, slope_ms);
        hold(REST, 100);
        expect_heard((char[]){"UDLRS"[key], '\0'});
    }
}

Test(ladder, a_reading_half_way_between_two_levels_presses_nothing)
{
    static const int between[] = {66, 220, 394, 601, 872};
    for (size_t i = 0; i < GLCD_COUNT(between); i++) {
        hold(between[i], 1000);
    }
    expect_heard("");
}

Test(ladder, a_stray_reading_neither_presses_a_key_nor_lets_go_of_one)
{
    hold(REST, 100);
    hold(308, 2);
    hold(REST, 100);
    hold(133, 100);
    hold(308, 2);
    hold(133, 100);
    expect_heard("U");
}

Test(ladder, an_arrow_repeats_and_a_long_select_is_back)
{
    hold(308, 550);
    hold(722, 700);
    hold(REST, 100);
    expect_heard("DddB");
}

Test(ladder, a_stall_makes_no_long_press)
{
    hold(722, 60);
    measure(REST, 3000);
    hold(REST, 100);
    expect_heard("S");
}

Test(ladder, levels_of_your_own_may_rest_low_and_have_a_back_key)
{
    static const glcd_ladder_levels own GLCD_FLASH = {
        .rest = 0, .keys = {{GLCD_BUTTON_BACK, 1023}, {GLCD_BUTTON_SELECT, 512}}};
    glcd_ladder_init(&keys, &own);
    hold(0, 100);
    hold(512, 2000);
    hold(1023, 100);
    hold(0, 100);
    expect_heard("SB");
}
