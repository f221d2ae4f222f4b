/* What has the focus shows whole, and all text can be read, on the smallest panels. */
#include "app_rig.h"

#include <stdlib.h>

static const struct {
    bool has_cells;
    int width, height;
} sizes[] = {{true, 20, 4},   {true, 16, 2},   {true, 8, 2},    {false, 128, 64},
             {false, 84, 48}, {false, 64, 48}, {false, 96, 16}, {false, 64, 32}};

static size_t size;

static bool start_next(void)
{
    static const glcd_app_words long_words GLCD_FLASH = {"Jawohl", "Niemals", "Abbrechen",
                                                         "Entfernen", "Fertig"};
    if (size == GLCD_COUNT(sizes)) {
        return false;
    }
    (sizes[size].has_cells ? start_cells : start_pixels)(sizes[size].width, sizes[size].height);
    glcd_app_set_words(&app, &long_words);
    size++;
    return true;
}

#define expect(condition)                                                                          \
    cr_expect(condition, "%dx%d: %s", sizes[size - 1].width, sizes[size - 1].height, #condition)

/* Whether its start comes by, and then its end. */
static bool can_be_read(const char *text)
{
    char start[5] = {0};
    memcpy(start, text, 4);
    return comes_by(start) && comes_by(text + strlen(text) - 4);
}

Test(readable, a_long_choice_and_its_label)
{
    static uint8_t mode;
    GLCD_MENU_CHOICES(modes, "Heat on weekdays only|Heat on weekends only");
    GLCD_MENU_TABLE(rows, GLCD_MENU_CHOICE("Mode", &mode, &modes), GLCD_MENU_BACK("Exit"),
                    GLCD_MENU_BACK("Quit"));
    while (start_next()) {
        glcd_app_open_menu(&app, GLCD_STR("Menu"), &rows);
        expect(shows("Mode") && comes_by("kdays") && comes_by("only"));
        press("sr");
        expect(shows("Heat") && comes_by("kends") && comes_by("only"));
        press("b");
    }
}

Test(readable, each_key_of_the_text_editor_while_it_has_the_focus)
{
    static char name[9] = "PUMP";
    while (start_next()) {
        glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
        expect(shows("PUMP") && shows("Fertig"));
        press("l");
        expect(can_be_read("Entfernen"));
        press("l");
        expect(can_be_read("Abbrechen"));
        for (const char *key = "9876543210"; *key != '\0'; key++) {
            press("l");
            expect(shows((char[]){*key, '\0'}));
        }
    }
}

Test(readable, a_long_text_in_the_text_editor)
{
    static char name[] = "Tomatoes by the northern wall";
    while (start_next()) {
        glcd_app_edit_text(&app, GLCD_STR("Name"), name, sizeof name);
        expect(shows("wall") && comes_by("Tomat"));
    }
}

Test(readable, each_word_of_a_long_question_and_both_of_its_buttons)
{
    static const char *const words[] = {"This", "will", "erase", "every", "plan",  "you", "have",
                                        "made", "and",  "all",   "logs.", "Shall", "we",  "go?"};
    while (start_next()) {
        glcd_app_ask(
            &app, GLCD_STR("This will erase every plan you have made and all logs. Shall we go?"),
            NULL);
        for (size_t i = 0; i < GLCD_COUNT(words); i++) {
            expect(comes_by(words[i]));
        }
        expect(can_be_read("Niemals"));
        press("l");
        expect(can_be_read("Jawohl"));
    }
}

Test(readable, a_short_dialog_at_once)
{
    while (start_next()) {
        glcd_app_set_words(&app, NULL);
        glcd_app_ask(&app, GLCD_STR("Start?"), NULL);
        expect(shows("Start?") && shows("No"));
    }
}

Test(readable, a_wide_number_with_nothing_that_reads_as_a_sign)
{
    const glcd_number_options options = {.max = 30000000, .decimals = 6, .unit = GLCD_STR(" MHz")};
    while (start_next()) {
        glcd_app_edit_number(&app, GLCD_STR("Frequency of the dial"), 14074000, &options, NULL);
        expect(shows("14.0740") && !shows("-14") && !shows("- 14"));
        expect(comes_by("00 MHz") && comes_by("dial"));
    }
}

Test(readable, the_title_and_the_button_of_a_job)
{
    while (start_next()) {
        glcd_app_open_job(&app, GLCD_STR("Flushing all of the lines"), free, NULL);
        expect(can_be_read("Flushing all of the lines") && comes_by("Abb") && comes_by("hen"));
    }
}

Test(readable, the_title_and_each_field_of_a_date)
{
    while (start_next()) {
        glcd_app_edit_fields(&app, GLCD_STR("First day of the holidays"), GLCD_STR("%d.%m.%Y"),
                             GLCD_DATE(2047, 11, 23), NULL, NULL);
        expect(shows("23") && can_be_read("First day of the holidays"));
        press("s");
        expect(shows("11"));
        press("s");
        expect(shows("2047"));
    }
}

Test(readable, each_word_of_an_alarm)
{
    static glcd_alarm alarm;
    while (start_next()) {
        glcd_app_raise(&app, &alarm, GLCD_STR("The tank is empty and the pump is off"));
        expect(shows("The") && comes_by("empty") && comes_by("off") && shows("Fertig"));
    }
}
