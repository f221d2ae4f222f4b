/* The ready-made screens. */
#include <string.h>
#include <support/random.h>
#include <unit/widgets/canvas.h>

static glcd_app app;
static canvas c;
static int saves, yeses;
static int32_t number;
static int16_t speed = 5;
static bool beep;
static char name[6] = "AB";

static void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "Home");
}

static void save(void)
{
    saves++;
}

static void say_yes(void)
{
    yeses++;
}

static void set_number(int32_t value)
{
    number = value;
}

static void ask(void)
{
    glcd_app_ask(&app, GLCD_STR("Sure?"), say_yes);
}

GLCD_MENU_TABLE(inner, GLCD_MENU_TOGGLE("Beep", &beep));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_NUMBER("Speed", &speed, 1, 10),
                GLCD_MENU_TEXT("Name", name),
                GLCD_MENU_ACTION("Ask", ask),
                GLCD_MENU_SUBMENU("More", &inner));

static void start(void)
{
    glcd_app_init(&app, NULL, &glcd_font_5x7, &(glcd_screen){.draw = draw_home});
    glcd_app_on_accept(&app, save);
}

TestSuite(screens, .init = start);

/* A letter for each button: up, down, left, right, select, back. */
static void press(const char *keys)
{
    for (const char *letters = "-udlrsb"; *keys != '\0'; keys++) {
        glcd_button button = (glcd_button)(strchr(letters, *keys) - letters);
        glcd_app_update(&app, (glcd_event){.button = button});
    }
}

static void pass(uint16_t ms)
{
    glcd_app_update(&app, (glcd_event){.elapsed_ms = ms});
}

#define expect_16x2(first, second)                                                                 \
    do {                                                                                           \
        glcd_app_draw(canvas_of_cells(&c, 16, 2), &app);                                           \
        expect_row(&c, 0, first);                                                                  \
        expect_row(&c, 1, second);                                                                 \
    } while (0)

#define expect_depth(depth) cr_expect_eq(glcd_app_depth(&app), depth)

Test(screens, a_menu_reports_each_accepted_value_and_no_other)
{
    glcd_app_open_menu(&app, GLCD_STR("Menu"), &rows);
    press("srrb");
    cr_expect(speed == 5 && saves == 0);
    press("srrs");
    cr_expect(speed == 7 && saves == 1);
    press("lss");
    cr_expect(beep && saves == 2);
    press("b");
    expect_depth(2);
    press("b");
    expect_depth(1);
}

Test(screens, going_home_cancels_an_edit_in_a_menu)
{
    glcd_app_set_home_timeout(&app, 1);
    glcd_app_open_menu(&app, GLCD_STR("Menu"), &rows);
    press("srr");
    cr_expect_eq(speed, 7);
    glcd_app_tell(&app, GLCD_STR("Hot!"));
    pass(0);
    pass(1000);
    expect_depth(1);
    cr_expect(speed == 5 && saves == 0);
}

Test(screens, a_second_menu_needs_room_of_its_own)
{
    static glcd_app_menu room;
    cr_expect(glcd_app_open_menu(&app, GLCD_STR(""), &rows));
    press("d");
    cr_expect_not(glcd_app_open_menu(&app, GLCD_STR(""), &inner));
    cr_expect(glcd_app_open_menu_in(&app, &room, GLCD_STR(""), &inner));
    press("sbs");
    cr_expect(beep);
    expect_16x2(" AB_            ", " Cancel Del[OK] ");
}

Test(screens, a_question_starts_at_no_and_calls_back_only_for_yes)
{
    glcd_app_open_menu(&app, GLCD_STR("Menu"), &rows);
    press("dds");
    expect_16x2("     Sure?      ", "    Yes [No]    ");
    press("ssb");
    cr_expect_eq(yeses, 0);
    press("sls");
    cr_expect_eq(yeses, 1);
    expect_depth(2);
}

Test(screens, a_notice_goes_by_itself_or_at_a_press_or_for_another_dialog)
{
    glcd_app_notify(&app, GLCD_STR("Saved"), 500);
    pass(0);
    pass(499);
    expect_16x2("     Saved      ", "                ");
    pass(1);
    expect_depth(1);
    glcd_app_notify(&app, GLCD_STR("Saved"), 500);
    press("r");
    expect_depth(1);
    glcd_app_notify(&app, GLCD_STR("Saved"), 500);
    cr_expect(glcd_app_tell(&app, GLCD_STR("Hot!")));
    cr_expect_not(glcd_app_notify(&app, GLCD_STR("Saved"), 500));
    pass(60000);
    expect_16x2("      Hot!      ", "      [OK]      ");
    press("s");
    expect_depth(1);
}

Test(screens, the_words_can_be_translated)
{
    static const glcd_app_words german GLCD_FLASH = {"Ja", "Nein", "Ende", "Entf", "Gut"};
    glcd_app_set_words(&app, &german);
    ask();
    expect_16x2("     Sure?      ", "    Ja [Nein]   ");
}

Test(screens, the_number_editor_keeps_to_its_limits_and_hands_over_only_when_accepted)
{
    glcd_number_options options = {-20, 30, 15, 1, GLCD_STR(" V")};
    glcd_app_edit_number(&app, GLCD_STR("Offset"), 99, &options, set_number);
    expect_16x2("Offset          ", "-    3.0 V      ");
    press("llb");
    cr_expect(number == 0 && saves == 0);
    glcd_app_edit_number(&app, GLCD_STR("Offset"), 0, &options, set_number);
    press("dlrudd");
    expect_16x2("Offset          ", "     -2.0 V    +");
    press("s");
    cr_expect(number == -20 && saves == 1);
    expect_depth(1);
    options.min = 31;
    cr_expect_not(glcd_app_edit_number(&app, GLCD_STR(""), 0, &options, set_number));
}

Test(screens, the_text_editor_types_erases_and_accepts)
{
    glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
    press("lsrrrrs");
    expect_16x2(" AC_            ", " A B[C]D E F G  ");
    cr_expect_str_eq(name, "AB");
    press("sss");
    expect_16x2(" ACCCC_         ", " Cancel Del[OK] ");
    press("rss");
    cr_expect_str_eq(name, "ACCCC", "a full text takes no more, and moves the focus to OK");
    cr_expect_eq(saves, 1);
}

Test(screens, cancel_and_back_leave_the_text_as_it_was)
{
    for (const char *const *keys = (const char *[]){"lsssls", "rsssb", NULL}; *keys; keys++) {
        glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
        press(*keys);
        expect_depth(1);
        cr_expect_str_eq(name, "AB");
    }
    cr_expect_eq(saves, 0);
}

Test(screens, keys_of_several_bytes_are_typed_and_erased_whole)
{
    glcd_app_edit_text_with_keys(&app, GLCD_STR(""), name, sizeof name, GLCD_STR("ä€"));
    press("rsslsrs");
    cr_expect_str_eq(name, "AB", "the second ä does not fit, and Del takes the first");
    expect_depth(1);
    glcd_app_edit_text_with_keys(&app, GLCD_STR(""), name, sizeof name, GLCD_STR("ä€"));
    press("rrss");
    cr_expect_str_eq(name, "AB€");
}

Test(screens, the_text_editor_refuses_what_it_cannot_hold)
{
    char text[GLCD_APP_MAX_TEXT + 2] = "";
    cr_expect_not(glcd_app_edit_text(&app, GLCD_STR(""), text, sizeof text));
    cr_expect_not(glcd_app_edit_text(&app, GLCD_STR(""), text, 1));
    cr_expect_not(glcd_app_edit_text_with_keys(&app, GLCD_STR(""), text, 5, GLCD_STR("")));
    memset(text, 'x', sizeof text);
    cr_expect(glcd_app_edit_text(&app, GLCD_STR(""), text, 4), "as from a blank EEPROM");
    press("s");
    cr_expect_arr_eq(text, "xxx\0x", 5);
}

Test(screens, a_notice_over_an_editor_loses_no_typing)
{
    glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
    press("rs");
    cr_expect(glcd_app_notify(&app, GLCD_STR("Hot!"), 100));
    cr_expect_not(glcd_app_edit_number(&app, GLCD_STR(""), 0, &(glcd_number_options){0}, NULL));
    pass(100);
    press("ls");
    cr_expect_str_eq(name, "ABA");
}

static void open_any(uint32_t *seed)
{
    glcd_number_options options = {INT32_MIN, INT32_MAX, random_next(seed), 3, GLCD_STR("km")};
    switch (random_between(seed, 0, 5)) {
    case 0:
        glcd_app_open_menu(&app, GLCD_STR("Menu"), &rows);
        break;
    case 1:
        glcd_app_notify(&app, GLCD_STR("A notice of several words"), 300);
        break;
    case 2:
        glcd_app_edit_number(&app, GLCD_STR("Far"), (int32_t)random_next(seed), &options, NULL);
        break;
    case 3:
        glcd_app_edit_text_with_keys(&app, GLCD_STR("Name"), name, sizeof name, GLCD_STR("a€ä"));
        break;
    case 4:
        glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
        break;
    default:
        glcd_app_open(&app, &(glcd_screen){.draw = draw_home});
    }
}

static void expect_the_same_in_bands(uint32_t *seed)
{
    static canvas whole;
    bool cells = random_next(seed) & 16;
    int width = cells ? random_between(seed, 1, 40) : random_between(seed, 1, 256);
    int height = cells ? random_between(seed, 1, 4) : random_between(seed, 1, 64);
    glcd_surface *(*blank)(canvas *, int, int) = cells ? canvas_of_cells : canvas_of_pixels;
    glcd_app_draw(blank(&whole, width, height), &app);
    size_t page_bytes = (size_t)glcd_width(&whole.s);
    for (uint8_t page = 0; page * 8 < glcd_height(&whole.s); page++) {
        glcd_set_band(blank(&c, width, height), page, 1);
        glcd_app_draw(&c.s, &app);
        cr_assert_arr_eq(c.bytes, whole.bytes + page * page_bytes, page_bytes, "%dx%d", width,
                         height);
    }
}

Test(screens, random_use_on_any_panel_breaks_nothing_and_has_a_way_back)
{
    uint32_t seed = 7;
    for (int round = 0; round < 150; round++) {
        for (int step = 0; step < 40; step++) {
            if (random_between(&seed, 0, 5) == 0) {
                open_any(&seed);
            }
            glcd_app_update(
                &app,
                (glcd_event){(uint16_t)random_between(&seed, 0, 100),
                             (glcd_button)random_between(&seed, 0, 5),
                             (uint8_t)(random_next(&seed) & 16 ? random_next(&seed) >> 8 : 0)});
            cr_assert(speed >= 1 && speed <= 10 && memchr(name, 0, sizeof name) != NULL);
            if (step % 8 == 0) {
                expect_the_same_in_bands(&seed);
            }
        }
        press("bbbbbbb");
        cr_assert_eq(glcd_app_depth(&app), 1);
    }
    cr_expect_gt(saves, 50);
}
