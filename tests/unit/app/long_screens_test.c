/* A long text, a long job, and pages. */
#include "app_rig.h"

TestSuite(text_view, .init = start_16x2);

Test(text_view, the_arrows_scroll_it_and_stop_at_its_ends)
{
    glcd_app_open_text(&app, GLCD_STR("Help"), GLCD_STR("Turn the knob to choose.\n\nThe end"));
    press("u");
    expect_rows("Turn the knob  *", "to choose.     *");
    press("d");
    expect_rows("to choose.     *", "               *");
    press("rrrrr");
    expect_rows("               *", "The end        *");
    press("l");
    expect_rows("to choose.     *");
    press("s");
    expect_depth(1);
    cr_expect_eq(accepts, 0);
}

Test(text_view, presses_before_its_first_frame_do_not_lose_the_text)
{
    glcd_app_open_text(&app, NO_TITLE, GLCD_STR("a\nb\nc"));
    for (int i = 0; i < 9; i++) {
        glcd_app_update(&app, (glcd_event){.button = GLCD_BUTTON_DOWN});
    }
    expect_rows("b              *", "c              *");
}

Test(text_view, a_short_or_empty_text_has_no_scroll_bar)
{
    glcd_app_open_text(&app, NO_TITLE, GLCD_STR("Short"));
    press("d");
    expect_rows("Short           ", "                ");
    press("b");
    glcd_app_open_text(&app, NO_TITLE, glcd_ram_string(NULL));
    press("d");
    expect_rows("                ", "                ");
}

Test(text_view, it_keeps_its_place_under_another_screen)
{
    glcd_app_open_text(&app, NO_TITLE, GLCD_STR("a\nb\nc\nd\ne"));
    press("ddd");
    glcd_app_tell(&app, GLCD_STR("Hello"));
    press("s");
    expect_rows("d              *", "e              *");
}

static int cancels;

static void count_cancel(void *counter)
{
    ++*(int *)counter;
}

static void open_job(void)
{
    cr_assert(glcd_app_open_job(&app, GLCD_STR("Flush"), count_cancel, &cancels));
}

static void start_20x4(void)
{
    start_cells(20, 4);
}

TestSuite(job, .init = start_20x4);

Test(job, it_shows_a_percentage_that_is_100_only_at_the_end)
{
    static const struct {
        uint32_t done, total;
        const char *text;
    } cases[] = {{0, 7, " 0%"},
                 {1, 3, " 33%"},
                 {999, 1000, " 99%"},
                 {UINT32_MAX / 4 + 1, UINT32_MAX, " 25%"},
                 {UINT32_MAX - 1, UINT32_MAX, " 99%"},
                 {8, 7, "100%"}};
    open_job();
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        glcd_app_set_progress(&app, cases[i].done, cases[i].total);
        cr_expect(shows(cases[i].text), "%s", cases[i].text);
    }
    unsigned sent = panel.bytes;
    glcd_app_set_progress(&app, 7, 7);
    pass(1000);
    cr_expect_eq(panel.bytes, sent);
}

Test(job, one_of_unknown_length_keeps_moving)
{
    static canvas before;
    open_job();
    for (int beat = 0; beat < 20; beat++) {
        cr_assert(shows("[Cancel]") && !shows("%"));
        before = glass;
        pass(150);
        cr_assert_not(canvas_equal(&before, &glass));
    }
}

Test(job, each_way_out_but_its_end_cancels_it_once)
{
    open_job();
    press("udlrs");
    open_job();
    press("b");
    open_job();
    glcd_app_go_home(&app);
    cr_expect_eq(cancels, 3);
    open_job();
    glcd_app_end_job(&app);
    cr_expect(cancels == 3 && shows("Home"));
}

Test(job, without_a_callback_it_cannot_be_cancelled)
{
    glcd_app_open_job(&app, GLCD_STR("Flush"), NULL, NULL);
    press("sb");
    cr_expect(shows("Flush") && !shows("Cancel"));
}

Test(job, it_ends_under_another_screen_and_its_calls_leave_other_screens_alone)
{
    open_job();
    glcd_app_tell(&app, GLCD_STR("Done"));
    glcd_app_end_job(&app);
    cr_expect(shows("Done"));
    press("s");
    expect_depth(1);
    glcd_app_open_text(&app, NO_TITLE, GLCD_STR("Text"));
    glcd_app_set_progress(&app, 1, 2);
    glcd_app_end_job(&app);
    cr_expect(shows("Text") && cancels == 0);
}

static glcd_area page_area;

static void draw_page(glcd_surface *s, glcd_area area, uint8_t page, void *names)
{
    page_area = area;
    glcd_text(s, area.x, area.y, &glcd_font_5x7, ((const char **)names)[page]);
}

static const char *names[] = {"One", "Two", "Three"};
static glcd_pages pages = {.count = 3, .draw = draw_page, .update = update_home, .state = names};
static const glcd_screen paged = {glcd_pages_draw, glcd_pages_update, &pages, 0, NULL};

Test(pages, the_arrows_flip_them_round_and_the_rest_goes_to_the_program)
{
    start_16x2();
    glcd_app_replace(&app, &paged);
    press("r");
    cr_expect(shows("Two") && page_area.width == 15 * 6);
    press("dd");
    cr_expect(shows("One"));
    press("lsb");
    cr_expect(shows("Three") && home_presses == 2);
    pages.page = 200;
    glcd_app_redraw(&app);
    cr_expect(shows("One"));
}

Test(pages, each_has_a_mark_of_its_own_and_a_single_page_has_none)
{
    static canvas seen[3];
    static const char *same[] = {"", "", ""};
    pages.state = same;
    for (int cells = 0; cells < 2; cells++) {
        cells ? start_16x2() : start_pixels(84, 48);
        glcd_app_replace(&app, &paged);
        for (int page = 0; page < 3; page++) {
            press("r");
            seen[page] = glass;
        }
        for (int page = 0; page < 3; page++) {
            cr_expect_not(canvas_equal(&seen[page], &seen[(page + 1) % 3]));
        }
    }
    cr_expect_eq(canvas_count(&glass, page_area), 0);
    pages.count = 1;
    press("r");
    cr_expect(canvas_count(&glass, canvas_area(&glass)) == 0 && page_area.width == 16 * 6);
}
