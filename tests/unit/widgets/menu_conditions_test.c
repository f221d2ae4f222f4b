/* Rows that come and go, that are disabled, that are headings, and that have icons. */
#include "menu_rig.h"

#include <support/random.h>

static bool has_pump, is_admin;

static bool pump_is_there(GLCD_UNUSED void *state)
{
    return has_pump;
}

static bool may_change(GLCD_UNUSED void *state)
{
    return is_admin;
}

GLCD_MENU_TABLE(rows,
                GLCD_MENU_HEADING("Pump"),
                GLCD_MENU_IF(pump_is_there, GLCD_MENU_NUMBER("Boost", &fan, 0, 9)),
                GLCD_MENU_ENABLED_IF(may_change, GLCD_MENU_ACTION("Start", start)),
                GLCD_MENU_HEADING("Rest"),
                GLCD_MENU_IF(pump_is_there,
                             GLCD_MENU_ENABLED_IF(may_change, GLCD_MENU_NUMBER("T", &tenths, 0, 9))),
                GLCD_MENU_BACK("Back"));

static bool needs_redraw(void)
{
    press(GLCD_BUTTON_NONE);
    return glcd_menu_needs_redraw(&menu);
}

Test(conditions, a_row_comes_and_goes_and_the_selection_stays_on_its_own)
{
    OPEN(rows);
    cr_expect_eq(glcd_menu_selected(&menu), 2);
    show(12, 4);
    expect_row(&panel, 0, "-Pump-------");
    expect_row(&panel, 1, "**Start     ");
    expect_row(&panel, 2, "-Rest-------");
    expect_row(&panel, 3, " Back       ");
    cr_expect_not(needs_redraw());
    has_pump = true;
    cr_expect(needs_redraw());
    cr_expect_eq(glcd_menu_selected(&menu), 2);
    expect_row(show(12, 4), 0, " Boost    0*");
    expect_row(&panel, 1, "**Start    *");
}

Test(conditions, the_selection_passes_over_headings_and_stops_short_of_one_at_the_end)
{
    OPEN(rows);
    press(DOWN);
    cr_expect_eq(glcd_menu_selected(&menu), 5);
    press(DOWN);
    cr_expect_eq(glcd_menu_selected(&menu), 2);
    glcd_menu_update(&menu, (glcd_event){0, UP, 1});
    cr_expect_eq(glcd_menu_selected(&menu), 2);
    expect_row(show(12, 2), 0, "-Pump------*");
}

Test(conditions, a_disabled_row_does_nothing)
{
    OPEN(rows);
    cr_expect_eq(press(SELECT), GLCD_MENU_IDLE);
    is_admin = true;
    cr_expect(needs_redraw());
    expect_row(show(12, 4), 1, "*Start      ");
    cr_expect_eq(press(SELECT), GLCD_MENU_ACTED);
    cr_expect_eq(starts, 1);
}

Test(conditions, an_edit_is_cancelled_when_its_row_goes_or_is_disabled)
{
    for (int goes = 0; goes < 2; goes++) {
        has_pump = is_admin = true;
        OPEN(rows);
        glcd_menu_select(&menu, 4);
        press(SELECT);
        press(UP);
        cr_expect_eq(tenths, 1);
        *(goes ? &has_pump : &is_admin) = false;
        cr_expect(needs_redraw());
        cr_expect(tenths == 0 && glcd_menu_is_at_top(&menu));
        cr_expect_eq(glcd_menu_selected(&menu), goes ? 5 : 4);
    }
}

Test(conditions, a_table_with_no_row_left_says_so_and_can_be_left)
{
    GLCD_MENU_TABLE(table, GLCD_MENU_HEADING("a"), GLCD_MENU_IF(pump_is_there, GLCD_MENU_BACK("b")));
    OPEN(table);
    cr_expect_eq(press(DOWN), GLCD_MENU_IDLE);
    expect_row(show(8, 2), 0, " (empty)");
    cr_expect_eq(press(SELECT), GLCD_MENU_CLOSED);
}

static uint8_t mask;

#define DEFINE_BIT(n)                                                                              \
    static bool bit_##n(GLCD_UNUSED void *state)                                                   \
    {                                                                                              \
        return mask >> (n)&1;                                                                      \
    }
DEFINE_BIT(0)
DEFINE_BIT(1)
DEFINE_BIT(2)
DEFINE_BIT(3)

Test(conditions, each_row_keeps_its_own_value_whatever_is_hidden)
{
    static uint8_t values[] = {0, 1, 2, 3, 4};
    GLCD_MENU_TABLE(table,
                    GLCD_MENU_IF(bit_0, GLCD_MENU_NUMBER("0", &values[0], 0, 9)),
                    GLCD_MENU_IF(bit_1, GLCD_MENU_NUMBER("1", &values[1], 0, 9)),
                    GLCD_MENU_NUMBER("2", &values[2], 0, 9),
                    GLCD_MENU_IF(bit_2, GLCD_MENU_NUMBER("3", &values[3], 0, 9)),
                    GLCD_MENU_IF(bit_3, GLCD_MENU_NUMBER("4", &values[4], 0, 9)));
    glcd_menu_init(&menu, GLCD_STR(""), &table);
    uint32_t seed = 1;
    for (int round = 0; round < 300; round++) {
        mask = (uint8_t)random_between(&seed, 0, 15);
        unsigned shown = (mask & 3U) | 4U | (mask & 12U) << 1;
        press(round & 1 ? DOWN : GLCD_BUTTON_NONE);
        mask = (uint8_t)~mask; /* drawing goes by the update */
        show(4, 5);
        int row = 0;
        for (int i = 0; i < 5; i++) {
            if (shown >> i & 1) {
                char text[] = {i == glcd_menu_selected(&menu) ? '*' : ' ', (char)('0' + i), ' ',
                               (char)('0' + i), '\0'};
                expect_row(&panel, row, text);
                row++;
            }
        }
        cr_assert(shown >> glcd_menu_selected(&menu) & 1);
    }
}

Test(conditions, an_icon_stands_before_its_label_on_pixels_alone)
{
    static const uint8_t dots[] GLCD_FLASH = {0x0F, 0x0F, 0x0F, 0x0F};
    static const glcd_frame frame GLCD_FLASH = GLCD_FRAME_V1(dots, NULL, 0);
    static const glcd_bitmap square GLCD_FLASH = GLCD_BITMAP_V1(4, 4, &frame, 1);
    GLCD_MENU_TABLE(table, GLCD_MENU_BACK("a"), GLCD_MENU_ICON(&square, GLCD_MENU_BACK("Back")));
    glcd_menu_init(&menu, GLCD_STR(""), &table);
    expect_row(show(8, 2), 1, " Back   ");
    glcd_surface *s = canvas_of_pixels(&panel, 48, 20);
    glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, &menu);
    cr_expect_eq(canvas_count(&panel, glcd_area_of(0, 10, 10, 10)), 16);
    cr_expect_eq(canvas_count(&panel, glcd_area_of(3, 13, 4, 4)), 16);
    cr_expect_gt(canvas_count(&panel, glcd_area_of(10, 10, 1, 10)), 0);
}
