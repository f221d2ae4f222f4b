/* How rows change their values. */
#include "menu_rig.h"

#include <math.h>
#include <support/random.h>

Test(menu, back_restores_the_value)
{
    OPEN(items);
    press(SELECT);
    press(UP);
    cr_expect_eq(tenths, 1);
    cr_expect_eq(press(BACK), GLCD_MENU_CHANGED);
    cr_expect_eq(tenths, 0);
    cr_expect(glcd_menu_is_at_top(&menu));
}

Test(menu, a_held_button_takes_a_value_from_minus_40_to_1250_in_seconds)
{
    tenths = -400;
    OPEN(items);
    press(SELECT);
    expect_row(show(16, 2), 0, " T      *-40.0C*");
    glcd_buttons buttons = {0};
    for (int ms = 0; ms < 5000; ms += 10) {
        int before = tenths;
        glcd_menu_update(&menu, glcd_buttons_update(&buttons, GLCD_BUTTON_BIT(UP), 10));
        cr_assert(tenths >= before && tenths - before <= (ms < 1000 ? 1 : 1290));
    }
    expect_row(show(16, 2), 0, " T     *1250.0C*");
    press(DOWN);
    cr_expect_eq(tenths, 12499);
}

static int8_t tiny;
static uint16_t wide;
static int32_t huge;
GLCD_MENU_TABLE(numbers,
                GLCD_MENU_NUMBER("a", &tiny, INT8_MIN, INT8_MAX),
                GLCD_MENU_NUMBER("b", &wide, 10, UINT16_MAX),
                GLCD_MENU_NUMBER("c", &huge, INT32_MIN, INT32_MAX),
                GLCD_MENU_NUMBER("d", &fan, 7, 7));

static void run_all_numbers(glcd_button button)
{
    for (int row = 0; row < 4; row++) {
        go_to(row);
        press(SELECT);
        for (int repeats = 0; repeats <= UINT8_MAX; repeats++) {
            glcd_menu_update(&menu, (glcd_event){80, button, (uint8_t)repeats});
        }
        press(SELECT);
    }
}

Test(menu, numbers_of_each_size_stop_at_their_limits)
{
    OPEN(numbers);
    run_all_numbers(UP);
    cr_expect(tiny == INT8_MAX && wide == UINT16_MAX && huge == INT32_MAX && fan == 7);
    run_all_numbers(DOWN);
    cr_expect(tiny == INT8_MIN && wide == 10 && huge == INT32_MIN && fan == 7);
    expect_row(show(16, 4), 2, " c   -2147483648");
}

Test(menu, a_value_out_of_range_shows_and_the_first_press_corrects_it)
{
    fan = 200;
    OPEN(inner);
    expect_row(show(16, 2), 0, "*Fan           ?");
    press(SELECT);
    press(UP);
    cr_expect_eq(fan, 0);

    tenths = 30000;
    OPEN(items);
    press(SELECT);
    press(UP);
    cr_expect_eq(tenths, 12500);
}

Test(menu, a_step_is_as_large_as_its_variable_allows)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_QUANTITY("a", &huge, 0, 30000000, 100000, 0, ""),
                    GLCD_MENU_QUANTITY("b", &huge, INT32_MIN, INT32_MAX, 3000000000, 0, ""),
                    GLCD_MENU_QUANTITY("c", &tenths, INT16_MIN, INT16_MAX, 65536, 0, ""),
                    GLCD_MENU_QUANTITY("d", &tiny, INT8_MIN, INT8_MAX, 200, 0, ""),
                    GLCD_MENU_QUANTITY("e", &wide, 0, UINT16_MAX, 40000, 0, ""), );
    OPEN(table);
    for (int row = 0; row < 5; row++) {
        huge = row == 1 ? -2000000000 : 0;
        tiny = -100;
        go_to(row);
        press(SELECT);
        press(UP);
        press(SELECT);
        const int32_t values[] = {huge, huge, tenths, tiny, wide};
        const int32_t wanted[] = {100000, 1000000000, INT16_MAX, 100, 40000};
        cr_expect_eq(values[row], wanted[row], "row %d: %d", row, values[row]);
    }
}

Test(menu, a_signed_variable_below_its_range_shows_its_sign)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_NUMBER("a", &tenths, 0, 100));
    tenths = -5;
    OPEN(table);
    expect_row(show(8, 1), 0, "*a    -5");
    press(SELECT);
    press(DOWN);
    cr_expect_eq(tenths, 0);
}

Test(menu, a_byte_shows_with_its_decimals)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_QUANTITY("", &tiny, 0, 1, 1, 0, ""),
                    GLCD_MENU_QUANTITY("", &fan, 0, 1, 1, 1, ""),
                    GLCD_MENU_QUANTITY("", &tiny, 0, 1, 1, 2, ""),
                    GLCD_MENU_QUANTITY("", &fan, 0, 1, 1, 3, ""),
                    GLCD_MENU_QUANTITY("", &tiny, 0, 1, 1, 200, ""));
    for (int byte = 0; byte <= UINT8_MAX; byte++) {
        fan = (uint8_t)byte;
        tiny = (int8_t)byte;
        OPEN(table);
        show(24, 6);
        for (int row = 0; row < 5; row++) {
            glcd_digits digits;
            const char *wanted =
                glcd_format_fixed(&digits, row & 1 ? fan : tiny, (uint8_t)(row < 4 ? row : 200));
            cr_assert_str_eq(strrchr(canvas_row(&panel, row + 1), ' ') + 1, wanted);
        }
    }
}

static void edit(const char *keys)
{
    for (; *keys != '\0'; keys++) {
        press(*keys == 'u' ? UP : *keys == 'd' ? DOWN : *keys == 's' ? SELECT : BACK);
    }
}

Test(menu, a_limit_does_not_move_the_steps)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_QUANTITY("a", &fan, 0, 255, 10, 0, ""),
                    GLCD_MENU_QUANTITY("b", &huge, 1, 255, 10, 0, ""));
    fan = 240;
    OPEN(table);
    edit("suudds");
    cr_expect_eq(fan, 240);
    edit("suus");
    cr_expect_eq(fan, 255);
    edit("sds");
    cr_expect_eq(fan, 250, "also in the next edit");
    huge = 20;
    edit("dsddduu");
    cr_expect_eq(huge, 20, "the steps are those of the value, where that is off the minimum's");
}

/* The reference: the limits, and every value that is a whole number of steps from the start. */
Test(menu, values_keep_to_their_steps_in_both_widths)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_QUANTITY("a", &tenths, -1003, 2999, 7, 0, ""),
                    GLCD_MENU_QUANTITY("b", &huge, -1003, 2999, 7, 0, ""));
    uint32_t seed = 1;
    for (int round = 0; round < 200; round++) {
        int32_t start = huge = tenths = random_between(&seed, -1003, 2998);
        int32_t wanted = start;
        OPEN(table);
        go_to(round & 1);
        press(SELECT);
        for (int i = 0; i < 60; i++) {
            int up = random_between(&seed, 0, 9) < (i < 30 ? 8 : 2);
            uint8_t repeats = (uint8_t)(random_between(&seed, 0, 1) * 25);
            glcd_menu_update(&menu, (glcd_event){0, up ? UP : DOWN, repeats});
            int steps = repeats > 0 && (wanted - start) % 7 == 0 ? 10 : 1;
            for (; steps > 0 && wanted != (up ? 2999 : -1003); steps -= (wanted - start) % 7 == 0) {
                wanted += up ? 1 : -1;
            }
            cr_assert_eq(round & 1 ? huge : tenths, wanted, "round %d, press %d", round, i);
        }
    }
}

#define TEN(p) p "0|" p "1|" p "2|" p "3|" p "4|" p "5|" p "6|" p "7|" p "8|" p "9"
#define FIFTY(p, a, b, c, d, e) TEN(p a) "|" TEN(p b) "|" TEN(p c) "|" TEN(p d) "|" TEN(p e)
#define HUNDRED(p) FIFTY(p, "0", "1", "2", "3", "4") "|" FIFTY(p, "5", "6", "7", "8", "9")

Test(menu, three_hundred_choices_are_all_reached_or_as_many_as_the_variable_holds)
{
    GLCD_MENU_CHOICES(parts, HUNDRED("0") "|" HUNDRED("1") "|" HUNDRED("2"));
    GLCD_MENU_TABLE(table, GLCD_MENU_CHOICE("a", &wide, &parts), GLCD_MENU_CHOICE("b", &fan, &parts));
    OPEN(table);
    edit("sdsdsds");
    cr_expect(wide == 299 && fan == 255);
    expect_row(show(8, 2), 0, " a   299");
    expect_row(&panel, 1, "*b   255");
}

Test(menu, a_long_is_a_variable_like_any_other)
{
    static long count = -1;
    GLCD_MENU_TABLE(table, GLCD_MENU_NUMBER("a", &count, -100000, 100000));
    OPEN(table);
    edit("sd");
    cr_expect_eq(count, -2);
    edit("uuu");
    cr_expect_eq(count, 1);
}

Test(menu, a_bit_leaves_the_other_bits)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_BIT("a", &tiny, 7), GLCD_MENU_BIT("b", &huge, 31));
    tiny = 5;
    huge = 6;
    OPEN(table);
    canvas unchecked = *show(8, 1);
    cr_expect_eq(press(SELECT), GLCD_MENU_CONFIRMED);
    cr_expect_not(canvas_equal(&unchecked, show(8, 1)));
    edit("ds");
    cr_expect(tiny == INT8_MIN + 5 && huge == INT32_MIN + 6);
    edit("sus");
    cr_expect(tiny == 5 && huge == 6);
    cr_expect(canvas_equal(&unchecked, show(8, 1)));
}

Test(menu, a_wrapping_number_goes_round)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_WRAPPING("a", &tenths, 0, 345, 15, 0, ""));
    OPEN(table);
    edit("sd");
    cr_expect_eq(tenths, 345);
    edit("uu");
    cr_expect_eq(tenths, 15);
}

Test(menu, a_float_steps_in_its_decimals_and_back_restores_it_exactly)
{
    static float level = 3.14159F;
    GLCD_MENU_TABLE(table, GLCD_MENU_FLOAT("a", &level, -0.3, 3.3, 0.1, 1, "V"));
    OPEN(table);
    expect_row(show(8, 1), 0, "*a  3.1V");
    edit("suuu");
    cr_expect_eq(level, 3.3F);
    edit("b");
    cr_expect_eq(level, 3.14159F);
    level = NAN;
    edit("s");
    expect_row(show(8, 1), 0, " a   *?V");
    edit("u");
    cr_expect_eq(level, -0.3F);
}

static int32_t get_half(void *state)
{
    cr_expect_null(state);
    return huge / 2;
}

static void set_half(GLCD_UNUSED void *state, int32_t value)
{
    huge = 2 * value;
}

Test(menu, a_value_can_lie_behind_a_getter_and_a_setter)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_NUMBER("a", GLCD_VIA(get_half, set_half), 0, 9));
    huge = 8;
    OPEN(table);
    edit("su");
    cr_expect_eq(huge, 10);
    expect_row(show(8, 1), 0, " a    *5");
    edit("b");
    cr_expect_eq(huge, 8);
}

Test(menu, a_member_without_a_record_is_harmless)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_NUMBER("a", GLCD_IN(glcd_area, height), 0, 9));
    OPEN(table);
    edit("sus");
    expect_row(show(8, 1), 0, "*a     0");
}

Test(menu, stored_values_are_brought_within_the_limits_of_their_rows)
{
    static float level = INFINITY;
    static uint32_t date = GLCD_DATE(2026, 2, 30);
    static char name[3] = {'a', 'b', 'c'};
    static glcd_point points[2] = {{5, 0}, {-5, 0}};
    GLCD_MENU_TABLE(of_point, GLCD_MENU_NUMBER("x", GLCD_IN(glcd_point, x), 0, 4));
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_SUBMENU("a", &items),
                    GLCD_MENU_FLOAT("b", &level, 1, 2, 0.5, 1, ""),
                    GLCD_MENU_FIELDS("c", &date, GLCD_FIELDS_DATE),
                    GLCD_MENU_TEXT("d", name),
                    GLCD_MENU_RECORDS("e", points, &of_point, NULL),
                    GLCD_MENU_NUMBER("f", GLCD_VIA(get_half, set_half), 0, 9));
    tenths = 30000;
    fan = 3;
    huge = 99;
    memset(&beep, 0xFF, sizeof beep);
    cr_expect(glcd_menu_keep_limits(&table, NULL));
    cr_expect(tenths == 12500 && fan == 0 && level == 1 && huge == 99);
    cr_expect_arr_eq(&beep, &(bool){true}, sizeof beep);
    cr_expect_eq(date, GLCD_DATE(2026, 2, 28));
    cr_expect_str_eq(name, "ab");
    cr_expect(points[0].x == 4 && points[1].x == 0);
    cr_expect_not(glcd_menu_keep_limits(&table, NULL));
}
