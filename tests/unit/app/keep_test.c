/* An application that keeps its settings. */
#include "app_rig.h"

typedef struct values {
    uint8_t heat;
    bool beep;
    uint16_t runs;
} values;

static const values defaults GLCD_FLASH = {.heat = 5};
static values now, read_back;
GLCD_SETTINGS(keeper, now, defaults);
GLCD_SETTINGS(witness, read_back, defaults);

GLCD_MENU_TABLE(rows,
                GLCD_MENU_NUMBER("Heat", &now.heat, 1, 10),
                GLCD_MENU_TOGGLE("Beep", &now.beep));

static uint8_t memory[GLCD_SETTINGS_DEFAULT_ROOM];
static int writes;

static uint8_t read_byte(GLCD_UNUSED void *context, uint16_t address)
{
    return memory[address];
}

static void write_byte(GLCD_UNUSED void *context, uint16_t address, uint8_t byte)
{
    memory[address] = byte;
    writes++;
}

static const glcd_storage storage = {.read = read_byte, .write = write_byte};

static bool power_up(void)
{
    start_16x2();
    glcd_settings_load(&keeper, &storage, NULL);
    bool was_outside = glcd_app_keep_settings(&app, &keeper, &rows);
    glcd_app_open_menu(&app, NO_TITLE, &rows);
    return was_outside;
}

static void start(void)
{
    memset(memory, 0xFF, sizeof memory);
    cr_assert_not(power_up());
}

static values stored(void)
{
    settle();
    glcd_settings_load(&witness, &storage, NULL);
    return read_back;
}

TestSuite(keep, .init = start);

Test(keep, only_an_accepted_value_is_saved)
{
    press("srrb");
    cr_expect_eq(writes, 0);
    press("srrs");
    cr_expect_eq(stored().heat, 7);
    press("ds");
    cr_expect(stored().beep && accepts == 2);
}

Test(keep, a_call_writes_a_byte_at_most_and_asks_for_more_until_all_is_saved)
{
    press("d");
    glcd_status status = run(1, GLCD_BUTTON_SELECT, 0);
    while (status == GLCD_MORE) {
        writes = 0;
        status = run(1, GLCD_BUTTON_NONE, 0);
        cr_assert_leq(writes, 1);
    }
    cr_expect_eq(glcd_settings_load(&witness, &storage, NULL), GLCD_SETTINGS_LOADED);
    cr_expect(read_back.beep);
}

Test(keep, an_edit_that_begins_during_a_save_does_not_get_into_it)
{
    press("sr");
    for (int i = 0; i < 4; i++) {
        run(1, i < 2 ? GLCD_BUTTON_SELECT : GLCD_BUTTON_RIGHT, 0);
    }
    cr_expect(now.heat == 8 && stored().heat == 6);
}

Test(keep, the_programs_own_save_waits_for_the_end_of_an_edit)
{
    press("srr");
    now.runs = 9;
    glcd_app_save(&app);
    pass(100);
    cr_expect_eq(writes, 0);
    glcd_app_go_home(&app);
    cr_expect(stored().runs == 9 && stored().heat == 5);
}

Test(keep, a_stored_value_outside_its_rows_limits_is_never_used)
{
    now.heat = 200;
    glcd_app_save(&app);
    cr_assert_eq(stored().heat, 200);
    cr_expect(power_up());
    cr_expect_eq(now.heat, 10);
}

Test(keep, it_saves_while_the_panel_sleeps_or_the_program_renders_by_itself)
{
    glcd_display_sleep(&panel.display);
    now.runs = 1;
    glcd_app_save(&app);
    cr_expect_eq(stored().runs, 1);
    now.runs = 2;
    glcd_app_save(&app);
    for (int i = 0; i < 50; i++) {
        glcd_app_update(&app, (glcd_event){0});
    }
    glcd_settings_load(&witness, &storage, NULL);
    cr_expect_eq(read_back.runs, 2);
}
