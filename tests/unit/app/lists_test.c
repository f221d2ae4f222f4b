/* Lists, records, and the rows that lead to another screen. */
#include "app_rig.h"

static uint16_t count = 5, lowest_asked, highest_asked;
static long picked = -1;

static uint16_t count_rows(GLCD_UNUSED void *state)
{
    return count;
}

static void show_number(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    cr_assert_lt(index, count);
    lowest_asked = index < lowest_asked ? index : lowest_asked;
    highest_asked = index > highest_asked ? index : highest_asked;
    row->label = glcd_quantity_string(row->label_room, index, 0, GLCD_STR("."));
}

static void pick(GLCD_UNUSED void *state, uint16_t index)
{
    picked = index;
}

static const glcd_list numbers = {.count_rows = count_rows, .row = show_number, .pick = pick};

#define expect_selected(row)                                                                       \
    cr_expect_eq(glcd_app_selected(&app), row, "row %d", glcd_app_selected(&app))

TestSuite(lists, .init = start_16x2);

Test(lists, of_65535_rows_only_those_in_view_are_asked_for)
{
    count = UINT16_MAX;
    glcd_app_open_list(&app, NO_TITLE, &numbers, NULL);
    press("u");
    expect_rows(" 65533.        *", "*65534.        *");
    press("sd");
    cr_expect_eq(picked, 65534);
    expect_selected(0);
    glcd_app_select(&app, 40000);
    lowest_asked = UINT16_MAX;
    highest_asked = 0;
    expect_rows("*40000.        *", " 40001.        *");
    cr_expect(lowest_asked == 40000 && highest_asked == 40001);
    lowest_asked = UINT16_MAX;
    pass(1000);
    cr_expect_eq(lowest_asked, UINT16_MAX, "none while it rests");
}

Test(lists, a_fast_knob_speeds_up_and_stops_at_the_ends)
{
    count = UINT16_MAX;
    glcd_app_open_list(&app, NO_TITLE, &numbers, NULL);
    hold(GLCD_BUTTON_RIGHT, 20);
    expect_selected(10 + 100 + 100);
    hold(GLCD_BUTTON_RIGHT, 300);
    expect_selected(65534);
    hold(GLCD_BUTTON_LEFT, 300);
    expect_selected(0);
    count = 50;
    hold(GLCD_BUTTON_RIGHT, 29);
    expect_selected(30); /* a short list skips no row */
}

Test(lists, the_count_may_change_at_any_step_of_a_frame)
{
    for (int steps = 0; steps < 6; steps++) {
        count = 500;
        glcd_app_open_list(&app, NO_TITLE, &numbers, NULL);
        glcd_app_select(&app, 400);
        for (int i = 0; i < steps; i++) {
            run(1, GLCD_BUTTON_NONE, 0);
        }
        count = 2;
        expect_rows(" 0.             ", "*1.             ");
        count = 9;
        expect_rows("*1.            *", " 2.            *");
        count = 1;
        run(0, GLCD_BUTTON_SELECT, 0);
        cr_expect_eq(picked, 0);
        press("b");
    }
}

Test(lists, an_empty_one_says_so_and_select_leaves_it)
{
    count = 0;
    glcd_app_open_list(&app, NO_TITLE, &numbers, NULL);
    press("dur");
    expect_rows(" (empty)        ", "                ");
    count = 1;
    expect_rows("*0.             ");
    count = 0;
    press("s");
    expect_depth(1);
    cr_expect_eq(picked, -1);
}

Test(lists, it_looks_and_moves_as_a_menu_does)
{
    static canvas of_list;
    static const glcd_list six = {.count = 6, .row = show_number};
    GLCD_MENU_TABLE(table, GLCD_MENU_BACK("0."), GLCD_MENU_BACK("1."), GLCD_MENU_BACK("2."),
                    GLCD_MENU_BACK("3."), GLCD_MENU_BACK("4."), GLCD_MENU_BACK("5."));
    count = 6;
    for (const char *keys = "ddrrdduulul"; *keys != '\0'; keys++) {
        start_pixels(128, 64);
        glcd_app_open_list(&app, GLCD_STR("Six"), &six, NULL);
        press(keys);
        of_list = glass;
        press("s");
        expect_depth(1);
        glcd_app_open_menu(&app, GLCD_STR("Six"), &table);
        press(keys);
        cr_expect(canvas_equal(&of_list, &glass), "%s", keys);
    }
}

/* Each folder holds three more. Its state points at its depth. */
static uint8_t depths[GLCD_MENU_MAX_DEPTH + 1];
static const glcd_list folder;
static bool has_opened;

static void show_folder(void *depth, uint16_t index, glcd_row *row)
{
    int32_t number = 10 * (int32_t)((uint8_t *)depth - depths + 1) + index;
    row->label = glcd_quantity_string(row->label_room, number, 0, GLCD_STR("/"));
    row->mark = GLCD_MARK_OPENS;
}

static void open_folder(void *depth, GLCD_UNUSED uint16_t index)
{
    has_opened = glcd_app_open_list(&app, NO_TITLE, &folder, (uint8_t *)depth + 1);
}

static const glcd_list folder = {.count = 3, .row = show_folder, .pick = open_folder};

Test(lists, folders_borrow_their_titles_and_keep_their_selections)
{
    start_pixels(128, 64);
    glcd_app_open_list(&app, GLCD_STR("Card"), &folder, depths);
    press("dds");
    cr_expect(shows("12/") && shows("20/") && !shows("Card") && !shows("11/"));
    press("ds");
    cr_expect(shows("21/") && shows("30/") && !shows("12/"));
    press("sss");
    cr_expect_not(has_opened);
    expect_depth(GLCD_APP_MAX_DEPTH);
    press("bbb");
    expect_selected(1);
    press("b");
    expect_selected(2);
    cr_expect(shows("Card"));
    press("ss");
    glcd_app_go_home(&app);
    glcd_app_open_list(&app, GLCD_STR("Card"), &folder, depths);
    press("b");
    expect_depth(1);
}

typedef struct slot {
    char name[5];
    uint8_t minutes;
} slot;

static slot slots[3] = {{"Rose", 1}, {"Lawn", 2}, {"Herb", 3}};
static void *opened_on;
static int32_t level = 40;

static void show_slot(void *record, uint16_t index, glcd_row *row)
{
    cr_assert_eq(record, &slots[index]);
    row->label = glcd_ram_string(slots[index].name);
}

static void show_level(GLCD_UNUSED void *state, glcd_row *row)
{
    row->value = glcd_quantity_string(row->value_room, level, 0, GLCD_STR("%"));
}

static void open_level(void *state)
{
    opened_on = state;
    glcd_app_open(&app, &(glcd_screen){.draw = draw_home});
}

GLCD_MENU_TABLE(slot_rows,
                GLCD_MENU_NUMBER("Minutes", GLCD_IN(slot, minutes), 0, 9),
                GLCD_MENU_TEXT("Name", GLCD_IN(slot, name)),
                GLCD_MENU_SCREEN("Level", show_level, open_level));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_RECORDS("Slots", slots, &slot_rows, show_slot),
                GLCD_MENU_LIST("Log", &numbers),
                GLCD_MENU_SCREEN("Plain", NULL, open_level));

Test(lists, one_table_edits_each_record_in_its_place)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    expect_rows("*Slots        >*", " Log          >*");
    press("sd");
    expect_rows("*Lawn          *", " Herb          *");
    press("ssrrs");
    expect_rows("*Minutes      4*", " Name      Lawn*");
    press("dslsrs");
    press("bdssrb");
    cr_expect(slots[0].minutes == 1 && slots[1].minutes == 4 && slots[2].minutes == 3);
    cr_expect_str_eq(slots[1].name, "Law");
    cr_expect_eq(accepts, 2);
    press("bb");
    expect_rows("*Slots        >*");
}

Test(lists, a_record_has_its_row_of_the_list_as_its_title)
{
    start_pixels(128, 64);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("sus");
    int title = canvas_count(&glass, glcd_area_of(0, 0, 128, 8));
    glcd_text(canvas_of_pixels(&glass, 128, 64), 0, 0, &glcd_font_5x7, "Herb");
    cr_expect_eq(title, canvas_count(&glass, canvas_area(&glass)));
}

Test(lists, going_home_cancels_the_edit_of_a_record)
{
    glcd_app_open_record(&app, NO_TITLE, &slot_rows, &slots[2]);
    press("srr");
    cr_expect_eq(slots[2].minutes, 5);
    glcd_app_go_home(&app);
    cr_expect(slots[2].minutes == 3 && accepts == 0);
}

Test(lists, one_that_opens_over_an_edit_cancels_it)
{
    glcd_app_open_record(&app, NO_TITLE, &slot_rows, &slots[2]);
    press("srr");
    glcd_app_open_record(&app, NO_TITLE, &slot_rows, &slots[0]);
    press("b");
    cr_expect(slots[0].minutes == 1 && slots[2].minutes == 3);
    expect_rows("*Minutes      3*");
}

Test(lists, a_screen_row_follows_its_value_and_opens_on_the_record)
{
    glcd_app_open_record(&app, NO_TITLE, &slot_rows, &slots[1]);
    glcd_app_select(&app, 2);
    expect_rows(" Name      Lawn*", "*Level     40%>*");
    level = 7;
    slots[1].name[0] = 'D';
    expect_rows(" Name      Dawn*", "*Level      7%>*");
    press("s");
    cr_expect(shows("Home") && opened_on == &slots[1]);
    press("s");
    expect_selected(2);
}

Test(lists, a_row_opens_a_list_and_the_menu_is_as_it_was_afterwards)
{
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    press("dsddds");
    cr_expect_eq(picked, 3);
    press("b");
    expect_rows("*Log          >*", " Plain        >*");
    press("b");
    expect_depth(1);
}

Test(lists, a_selection_past_the_end_is_the_last_row_and_without_a_menu_nothing)
{
    glcd_app_select(&app, 3);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    expect_selected(0);
    glcd_app_select(&app, 256);
    expect_selected(2);
}
