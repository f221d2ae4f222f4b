/* What a menu shows, and when that changes. */
#include "menu_rig.h"

#include <stdlib.h>
#include <support/random.h>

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

GLCD_MENU_CHOICES(modes, "Off|Heat on weekdays only|Heat on weekends only");
GLCD_MENU_TABLE(with_long_choice,
                GLCD_MENU_CHOICE("Mode", &fan, &modes),
                GLCD_MENU_TOGGLE("Beep", &beep),
                GLCD_MENU_BACK("Exit"));

Test(menu, a_value_that_is_too_wide_moves_in_after_its_label_and_between_the_marks)
{
    fan = 1;
    OPEN(with_long_choice);
    expect_row(show(16, 2), 0, "*Mode          *");
    cr_expect(comes_by(16, 0, "*Heat on weekda*"));
    cr_expect(comes_by(16, 0, "* weekdays only*"));
    press(SELECT);
    press(UP);
    expect_row(show(16, 2), 0, "*Heat on weeken*");
    cr_expect(comes_by(16, 0, "* weekends only*"));
}

Test(menu, a_number_never_rests_cut_short)
{
    tenths = 12345;
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_BACK("Back"),
                    GLCD_MENU_QUANTITY("Peak", &tenths, 0, 20000, 1, 1, " C"));
    OPEN(table);
    expect_row(show(8, 2), 1, " Peak   ");
    press(DOWN);
    cr_expect(comes_by(8, 1, "*1234.5 ") && comes_by(8, 1, "*234.5 C"));
}

Test(menu, a_value_that_just_fits_rests_there_and_makes_way_for_its_label)
{
    tenths = 12345;
    GLCD_MENU_TABLE(table, GLCD_MENU_QUANTITY("Temperature", &tenths, 0, 20000, 1, 1, "C"));
    OPEN(table);
    expect_row(show(8, 2), 0, "*1234.5C");
    cr_expect(comes_by(8, 0, "*Tempera"));
    cr_expect(comes_by(8, 0, "*erature"));
}

Test(menu, a_title_that_is_too_long_moves)
{
    glcd_menu_init(&menu, GLCD_STR("Calibration"), &inner);
    expect_row(show(8, 5), 0, "Calibrat");
    glcd_menu_update(&menu, (glcd_event){.elapsed_ms = 2000});
    expect_row(show(8, 5), 0, "ibration");
}

Test(menu, the_public_look_is_that_of_a_menu)
{
    const glcd_font *font = &glcd_font_5x7;
    GLCD_MENU_TABLE(table, GLCD_MENU_NUMBER("a", &fan, 0, 9), GLCD_MENU_TOGGLE("b", &beep),
                    GLCD_MENU_SUBMENU("c", &inner), GLCD_MENU_BACK("d"), GLCD_MENU_BACK("e"),
                    GLCD_MENU_BACK("f"), GLCD_MENU_BACK("g"), GLCD_MENU_BACK("h"));
    const glcd_row *const rows[] = {
        &(glcd_row){.label = GLCD_STR("a"), .value = GLCD_STR("0")},
        &(glcd_row){.label = GLCD_STR("b"), .mark = GLCD_MARK_UNCHECKED},
        &(glcd_row){.label = GLCD_STR("c"), .mark = GLCD_MARK_OPENS},
        &(glcd_row){.label = GLCD_STR("d")}, &(glcd_row){.label = GLCD_STR("e")}};
    OPEN(table);
    press(DOWN);
    for (int cells = 0; cells < 2; cells++) {
        static canvas own;
        glcd_surface *s =
            cells ? canvas_of_cells(&panel, 20, 6) : canvas_of_pixels(&panel, 128, 64);
        glcd_menu_draw(s, glcd_frame_area(s), font, &menu);

        s = cells ? canvas_of_cells(&own, 20, 6) : canvas_of_pixels(&own, 128, 64);
        glcd_area rest = glcd_frame_area(s);
        glcd_title_draw(s, &rest, font, GLCD_STR("Title"));
        glcd_scroll_bar_draw(s, &rest, 1, 8, 5);
        for (size_t i = 0; i < GLCD_COUNT(rows); i++) {
            glcd_area area = glcd_cut_row(s, &rest, font);
            glcd_row_draw(s, area, font, rows[i]);
            if (i == 1) {
                glcd_focus_draw(s, area);
            }
        }
        cr_expect(canvas_equal(&panel, &own), "cells: %d", cells);
    }
}
