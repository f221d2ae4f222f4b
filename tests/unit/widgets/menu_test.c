#include "canvas.h"

#include <stdlib.h>
#include <string.h>
#include <support/random.h>
#include <widgets/menu_private.h>

#define UP GLCD_BUTTON_UP
#define DOWN GLCD_BUTTON_DOWN
#define LEFT GLCD_BUTTON_LEFT
#define RIGHT GLCD_BUTTON_RIGHT
#define SELECT GLCD_BUTTON_SELECT
#define BACK GLCD_BUTTON_BACK

static glcd_menu menu;
static canvas panel;

static int starts;
static bool beep;
static uint8_t fan;
static int16_t tenths;
static int32_t uptime;

static void start(void)
{
    starts++;
}

static int32_t read_uptime(void)
{
    return uptime;
}

GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(inner,
                GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(items,
                GLCD_MENU_QUANTITY("T", &tenths, -400, 12500, 1, 1, "C"),
                GLCD_MENU_LIVE("Uptime", read_uptime, 0, "s"),
                GLCD_MENU_TOGGLE("Beep", &beep),
                GLCD_MENU_SUBMENU("More", &inner),
                GLCD_MENU_ACTION("Start", start));

#define OPEN(table) glcd_menu_init(&menu, GLCD_STR("Title"), &(table))

static glcd_menu_result press(glcd_button button)
{
    return glcd_menu_update(&menu, (glcd_event){0, button, 0});
}

static void go_to(int row)
{
    while (glcd_menu_selected(&menu) != row) {
        press(DOWN);
    }
}

static const canvas *show(int columns, int rows)
{
    glcd_surface *s = canvas_of_cells(&panel, columns, rows);
    glcd_menu_draw(s, canvas_area(&panel), &glcd_font_5x7, &menu);
    return &panel;
}

Test(menu, shows_each_kind_of_row)
{
    OPEN(items);
    show(16, 6);
    expect_row(&panel, 0, "Title           ");
    expect_row(&panel, 1, "*T          0.0C");
    expect_row(&panel, 2, " Uptime       0s");
    expect_row(&panel, 3, " Beep          *");
    expect_row(&panel, 4, " More          >");
    expect_row(&panel, 5, " Start          ");
}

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

Test(menu, a_label_of_17_characters_scrolls_on_16_columns)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_ACTION("ABCDEFGHIJKLMNOPQ", NULL),
                    GLCD_MENU_ACTION("abcdefghijklmnopq", NULL));
    OPEN(table);
    expect_row(show(16, 2), 0, "*ABCDEFGHIJKLMNO");
    bool showed_the_end = false;
    for (int ms = 0; ms < 3000; ms += 50) {
        glcd_menu_update(&menu, (glcd_event){.elapsed_ms = 50});
        showed_the_end |= strcmp(canvas_row(show(16, 2), 0), "*CDEFGHIJKLMNOPQ") == 0;
        expect_row(&panel, 1, " abcdefghijklmno");
        cr_expect_eq(canvas_slots(&panel), 1);
    }
    cr_expect(showed_the_end);
}

Test(menu, a_live_row_changes_in_its_digits_alone_and_only_at_an_update)
{
    uptime = 41;
    OPEN(items);
    canvas before = *show(16, 2);
    uptime++;
    tenths++;
    cr_expect(canvas_equal(&before, show(16, 2)));
    tenths--;
    press(GLCD_BUTTON_NONE);
    expect_row(show(16, 2), 1, " Uptime     42s*");
    for (size_t i = 0; i < sizeof panel.bytes; i++) {
        cr_assert(panel.bytes[i] == before.bytes[i] || i / GLCD_CELL_WIDTH == 16 + 13);
    }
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

Test(menu, a_value_out_of_range_shows_and_the_first_press_mends_it)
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

#define ROW_AT(i) GLCD_MENU_NUMBER("", &values[i], 0, 255)
#define ROWS_4(i) ROW_AT(i), ROW_AT((i) + 1), ROW_AT((i) + 2), ROW_AT((i) + 3)
#define ROWS_16(i) ROWS_4(i), ROWS_4((i) + 4), ROWS_4((i) + 8), ROWS_4((i) + 12)
#define ROWS_64(i) ROWS_16(i), ROWS_16((i) + 16), ROWS_16((i) + 32), ROWS_16((i) + 48)

Test(menu, every_row_of_a_long_table_shows_its_own_value_in_few_slots)
{
    static uint8_t values[UINT8_MAX];
    GLCD_MENU_TABLE(table, ROWS_64(0), ROWS_64(64), ROWS_64(128), ROWS_16(192), ROWS_16(208),
                    ROWS_16(224), ROWS_4(240), ROWS_4(244), ROWS_4(248), ROW_AT(252), ROW_AT(253),
                    ROW_AT(254));
    for (int i = 0; i < UINT8_MAX; i++) {
        values[i] = (uint8_t)i;
    }
    glcd_menu_init(&menu, GLCD_STR(""), &table);
    for (int selected = 0; selected < UINT8_MAX; selected++, press(DOWN)) {
        int rows = 1 + selected % 8;
        show(8, rows);
        int cursors = 0;
        for (int row = 0; row < rows; row++) {
            const char *text = canvas_row(&panel, row);
            cursors += text[0] == '*';
            cr_assert_eq(text[0] == '*', strtol(text + 1, NULL, 10) == selected);
        }
        cr_assert_eq(cursors, 1);
        cr_assert_leq(canvas_slots(&panel), 4);
    }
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

Test(menu, a_byte_is_worded_as_any_other_number)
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

static char name[24] = "SAC305";
GLCD_MENU_TABLE(with_text,
                GLCD_MENU_ACTION("Start", start),
                GLCD_PRIVATE_MENU_TEXT("Name", name, start));

Test(menu, a_text_row_is_left_to_the_caller)
{
    glcd_private_menu_text row;
    OPEN(with_text);
    cr_expect_not(glcd_private_menu_selected_text(&menu, &row));
    press(DOWN);
    cr_expect_eq(press(SELECT), GLCD_MENU_ACTED);
    cr_expect_eq(starts, 0);
    cr_assert(glcd_private_menu_selected_text(&menu, &row));
    cr_expect_str_eq(row.label.bytes, "Name");
    cr_expect(row.text == name && row.size == sizeof name && row.hook == start);
}

Test(menu, a_text_row_is_cut_between_characters_and_leaves_its_label)
{
    OPEN(with_text);
    expect_row(show(16, 2), 1, " Name     SAC305");
    strcpy(name, "123456789°°°°");
    press(GLCD_BUTTON_NONE);
    cr_expect(glcd_menu_needs_redraw(&menu));
    expect_row(show(16, 2), 1, " Name 123456789*");
}

/* With any event, the call must tell just what comparing the pictures would. */
Test(menu, needs_redraw_when_the_picture_changes)
{
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_ACTION("A label that is too long to fit", NULL),
                    GLCD_MENU_NUMBER("Fan", &fan, 0, 3),
                    GLCD_MENU_TOGGLE("Beep", &beep),
                    GLCD_MENU_SUBMENU("More", &items),
                    GLCD_MENU_LIVE("Uptime", read_uptime, 0, "s"));
    OPEN(table);
    cr_expect(glcd_menu_needs_redraw(&menu));
    canvas before = {0};
    uint32_t seed = 1;
    int redraws = 0;
    for (int round = 0; round < 3000; round++) {
        int pick = random_between(&seed, 0, 90);
        uptime += pick == 7;
        glcd_event event = {(uint16_t)random_between(&seed, 0, 99),
                            pick <= BACK ? (glcd_button)pick : GLCD_BUTTON_NONE,
                            random_between(&seed, 0, 3) == 0};
        if (round > 0) {
            glcd_menu_update(&menu, event);
        }
        bool needed = glcd_menu_needs_redraw(&menu);
        glcd_surface *s = canvas_of_pixels(&panel, 128, 32);
        glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, &menu);
        cr_assert_eq(needed, !canvas_equal(&before, &panel), "round %d", round);
        before = panel;
        redraws += needed;
    }
    cr_expect(redraws > 100 && redraws < 1500, "%d", redraws);
}
