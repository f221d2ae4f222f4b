/* Times, dates, addresses and PINs. */
#include "app_rig.h"

#include <stdio.h>
#include <support/random.h>
#include <time.h>

static uint32_t got;
static int calls;

static void take(void *state, uint32_t value)
{
    cr_assert_eq(state, &got);
    got = value;
    calls++;
}

static bool edit(const char *pattern, uint32_t value)
{
    return glcd_app_edit_fields(&app, GLCD_STR("Set"), glcd_ram_string(pattern), value, take, &got);
}

static const char *text_of(const char *pattern, uint32_t value)
{
    static glcd_digits room;
    return glcd_fields_string(&room, glcd_ram_string(pattern), value).bytes;
}

#define expect_text(pattern, value, text)                                                          \
    cr_assert_str_eq(text_of(pattern, value), text, "%s for %s", text_of(pattern, value), text)

#define expect_got(value) cr_expect_eq(got, value, "it is %lu", (unsigned long)got)

TestSuite(fields, .init = start_16x2);

Test(fields, every_date_of_the_century_is_as_the_c_library_has_it)
{
    uint32_t date = GLCD_DATE(2000, 1, 1);
    for (time_t day = 946684800; date < GLCD_DATE(2100, 1, 1); day += 86400) {
        char wanted[20];
        strftime(wanted, sizeof wanted, GLCD_FIELDS_DATE, gmtime(&day));
        expect_text(GLCD_FIELDS_DATE, date, wanted);
        if (date % 100 >= 28) {
            strftime(wanted, sizeof wanted, "%d.%m.%Y", gmtime(&day));
            expect_text("%d.%m.%Y", date, wanted);
        }
        cr_assert_eq(glcd_weekday(date), (gmtime(&day)->tm_wday + 6) % 7, "%s", wanted);
        uint32_t next = glcd_next_day(date);
        if (next != date + 1) {
            expect_text("%m/%d/%y", date + 1, "?\?/?\?/??");
        }
        date = next;
    }
    expect_text("%m/%d/%y", GLCD_DATE(2026, 5, 14), "05/14/26");
}

Test(fields, times_addresses_and_digits_are_as_printf_has_them)
{
    uint32_t seed = 5;
    for (int round = 0; round < 500; round++) {
        unsigned n = random_next(&seed);
        char wanted[24];
        snprintf(wanted, sizeof wanted, "%u.%u.%u.%u", n >> 24, n >> 16 & 255, n >> 8 & 255,
                 n & 255);
        expect_text(GLCD_FIELDS_IPV4, n, wanted);
        snprintf(wanted, sizeof wanted, "%02u:%02u", n % 1440 / 60, n % 60);
        expect_text(GLCD_FIELDS_TIME, n % 1440, wanted);
        snprintf(wanted, sizeof wanted, "%02u:%02u:%02u", n % 360000 / 3600, n / 60 % 60, n % 60);
        expect_text(GLCD_FIELDS_DURATION, n % 360000, wanted);
        snprintf(wanted, sizeof wanted, "%08u.%u V", n / 10 % 100000000, n % 10);
        expect_text("########.# V", n % 1000000000, wanted);
    }
    expect_text("%#%%%* ##**", 1234, "#%* 12**");
}

Test(fields, a_value_that_the_pattern_cannot_show_gives_question_marks)
{
    expect_text(GLCD_FIELDS_TIME, 1440, "??:??");
    expect_text("##", 100, "??");
    static const uint32_t no_dates[] = {0,        UINT32_MAX, 19991231, 21000101,
                                        20260001, 20261301,   20260100, 120260101};
    for (size_t i = 0; i < GLCD_COUNT(no_dates); i++) {
        expect_text("%d.%m.%Y", no_dates[i], "??.??.????");
    }
}

Test(fields, a_pattern_that_is_too_long_or_unfinished_does_no_harm)
{
    expect_text("#%", 7, "7");
    cr_expect_leq(strlen(text_of("%B%B%B%B%B%B%B%B%B%B%B%B%B%B", 7)), GLCD_MAX_NUMBER_WIDTH);
    cr_expect_not(edit("none", 0));
    cr_expect_not(edit(NULL, 0));
    cr_expect(edit("A pattern that is far too long #", 0));
    press("us");
    expect_got(1);
}

Test(fields, each_goes_round_and_carries_nothing)
{
    edit(GLCD_FIELDS_TIME, 23 * 60);
    expect_rows("Set             ", "    [23]:00     ");
    press("rsl");
    expect_rows("Set             ", "    00:[59]     ");
    cr_expect_eq(calls, 0);
    press("s");
    expect_got(59);
    cr_expect(calls == 1 && accepts == 1);
    expect_depth(1);
}

Test(fields, back_goes_to_the_field_before_and_then_cancels)
{
    edit(GLCD_FIELDS_TIME, 390);
    press("usubu");
    expect_rows("Set             ", "    [08]:31     ");
    press("b");
    expect_depth(1);
    cr_expect(calls == 0 && accepts == 0);
}

Test(fields, a_held_select_goes_on_by_one_field)
{
    edit(GLCD_FIELDS_DURATION, 0);
    hold(GLCD_BUTTON_SELECT, 9);
    cr_expect(shows("00:[00]:00"));
}

Test(fields, a_day_keeps_to_its_month_and_year)
{
    edit(GLCD_FIELDS_DATE, GLCD_DATE(2024, 1, 31));
    press("su");
    cr_expect(shows("2024-[02]-29"));
    press("u");
    cr_expect(shows("2024-[03]-31"), "passing a short month loses no day");
    press("dbuss");
    cr_expect(shows("2025-02-[28]"));
    press("uds");
    expect_got(GLCD_DATE(2025, 2, 28));
}

Test(fields, a_day_can_be_set_before_its_month_or_its_year)
{
    edit("%d.%m.%Y", GLCD_DATE(2025, 2, 28));
    press("uuususs");
    expect_got(GLCD_DATE(2025, 3, 31));
    edit("%d.%m.%Y", GLCD_DATE(2025, 2, 28));
    press("ussds");
    expect_got(GLCD_DATE(2024, 2, 29));
    edit("%m/%d/%y", GLCD_DATE(2025, 2, 28));
    press("susds");
    expect_got(GLCD_DATE(2024, 2, 29));
    edit("%m/%d/%y", GLCD_DATE(2025, 4, 30));
    press("suss");
    expect_got(GLCD_DATE(2025, 4, 1));
}

Test(fields, any_keys_on_any_stored_value_end_in_a_date)
{
    static const char *const orders[] = {"%Y-%m-%d", "%d.%m.%Y", "%m/%d/%y"};
    uint32_t seed = 3;
    for (int round = 0; round < 300; round++) {
        edit(orders[round % 3], round % 2 ? random_next(&seed) : GLCD_DATE(2024, 1, 31));
        while (glcd_app_depth(&app) > 1) {
            glcd_button key = (glcd_button)random_between(&seed, 1, GLCD_BUTTON_SELECT);
            glcd_app_update(&app, (glcd_event){.button = key});
        }
        struct tm day = {.tm_year = (int)(got / 10000) - 1900,
                         .tm_mon = (int)(got / 100 % 100) - 1,
                         .tm_mday = (int)(got % 100),
                         .tm_hour = 12};
        mktime(&day);
        cr_assert(day.tm_mday == (int)(got % 100) && day.tm_year / 100 == 1, "%u", got);
    }
    cr_expect_eq(calls, 300);
}

Test(fields, each_byte_of_an_address_shows_whole_on_eight_columns)
{
    start_cells(8, 2);
    edit(GLCD_FIELDS_IPV4, GLCD_IPV4(192, 168, 0, 255));
    static const char *const bytes[] = {"[192]", "[168]", "[000]", "[255]"};
    for (size_t i = 0; i < GLCD_COUNT(bytes); i++) {
        cr_expect(shows(bytes[i]), "%s", canvas_row(&glass, 1));
        press("us");
    }
    expect_got(GLCD_IPV4(193, 169, 1, 0));
}

Test(fields, a_pin_shows_one_digit_and_is_no_setting)
{
    cr_expect(glcd_app_ask_pin(&app, GLCD_STR("PIN"), 4, take, &got));
    press("usuus");
    expect_rows("PIN             ", "     **[0]*     ");
    press("sds");
    expect_got(1209);
    cr_expect_eq(accepts, 0);
    cr_expect_not(glcd_app_ask_pin(&app, NO_TITLE, 0, take, &got));
    cr_expect_not(glcd_app_ask_pin(&app, NO_TITLE, 10, take, &got));
    cr_expect(glcd_app_ask_pin(&app, NO_TITLE, 9, take, &got));
    press("dsdsdsdsdsdsdsdsds");
    expect_got(999999999);
}

static uint16_t start_minute = 390, code = 1234;
static uint8_t tiny;
static uint32_t date = UINT32_MAX;

GLCD_MENU_TABLE(rows,
                GLCD_MENU_FIELDS("Start", &start_minute, GLCD_FIELDS_TIME),
                GLCD_MENU_FIELDS("Code", &code, "****"),
                GLCD_MENU_FIELDS("Tiny", &tiny, GLCD_FIELDS_TIME),
                GLCD_MENU_FIELDS("Day", &date, "%d.%m.%y"));

Test(fields, a_row_changes_its_variable_only_when_it_is_accepted)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    expect_rows("*Start    06:30*", " Code      *****");
    press("sus");
    cr_expect_eq(start_minute, 390);
    press("s");
    cr_expect(start_minute == 450 && accepts == 1);
    press("ds");
    expect_rows("Code            ", "     [0]***     ");
    press("b");
    cr_expect_eq(code, 1234);
}

Test(fields, a_variable_that_is_too_small_says_so_and_stays_shut)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("dds");
    expect_rows("*Tiny Too small*", " Day   ??.??.??*");
    expect_depth(2);
}

Test(fields, stored_values_are_brought_to_ones_that_show)
{
    start_minute = UINT16_MAX;
    cr_expect(glcd_menu_keep_limits(&rows, NULL));
    cr_expect(start_minute < 1440 && code == 1234);
    cr_expect_null(strchr(text_of(GLCD_FIELDS_DATE, date), '?'));
    cr_expect_not(glcd_menu_keep_limits(&rows, NULL));
}
