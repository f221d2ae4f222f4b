#include "feature.h"

static glcd_app app;

static inline void stop(void *state)
{
    any.state = state;
}

/* It comes first, or the compiler would drop what a feature has stored in the application. */
GLCD_INLINE void start_application(void)
{
    glcd_app_init(&app, &oled.display, &glcd_font_5x7, any.state);
}

GLCD_INLINE void run_application(void)
{
    glcd_app_open(&app, any.state);
    glcd_app_run(&app, ANY_EVENT);
}

FEATURE(controls, "Buttons and a knob, queued from an interrupt")
{
    static glcd_controls controls;
    glcd_controls_sample(&controls, (uint8_t)any.x, 1);
    *(glcd_event *)any.state = glcd_controls_read(&controls);
}

FEATURE(ladder, "Keys on one analogue pin")
{
    static glcd_ladder keys;
    glcd_ladder_init(&keys, &glcd_keypad_shield);
    *(glcd_event *)any.state = glcd_ladder_update(&keys, (uint16_t)any.x, 1);
}

FEATURE(labels, "Labels, with the 5x7 font")
{
    glcd_label_value(s, ANY_AREA, &glcd_font_5x7, ANY_STRING, ANY_STRING);
}

FEATURE(application, "Application, with the 5x7 font and no ready-made screen")
{
    start_application();
    run_application();
}

FEATURE(question, "Application with a question")
{
    start_application();
    glcd_app_ask(&app, ANY_STRING, NULL);
    run_application();
}

FEATURE(number_editor, "Application with the number editor")
{
    start_application();
    glcd_app_edit_number(&app, ANY_STRING, any.x, any.state, NULL);
    run_application();
}

FEATURE(text_editor, "Application with the text editor")
{
    start_application();
    glcd_app_edit_text(&app, ANY_STRING, any.state, 11);
    run_application();
}

FEATURE(fields, "Application with the editor of fields")
{
    start_application();
    glcd_app_edit_fields(&app, ANY_STRING, ANY_STRING, 0, NULL, NULL);
    run_application();
}

FEATURE(long_text, "Application with a long text")
{
    start_application();
    glcd_app_open_text(&app, ANY_STRING, ANY_STRING);
    run_application();
}

FEATURE(job, "Application with a job")
{
    start_application();
    glcd_app_open_job(&app, ANY_STRING, stop, NULL);
    glcd_app_set_progress(&app, (uint16_t)any.x, (uint16_t)any.y);
    run_application();
    glcd_app_end_job(&app);
}

FEATURE(pages, "Application with pages")
{
    start_application();
    glcd_app_open(&app, &(glcd_screen){glcd_pages_draw, glcd_pages_update, any.state, 0, NULL});
    run_application();
}

FEATURE(alarms, "Application with alarms")
{
    start_application();
    static glcd_alarm alarm;
    glcd_app_raise(&app, &alarm, ANY_STRING);
    run_application();
}

FEATURE(idle, "Application that dims and sleeps")
{
    start_application();
    glcd_app_set_idle(&app, 30, 120);
    run_application();
}

FEATURE(list, "Application with a list")
{
    start_application();
    glcd_app_open_list(&app, ANY_STRING, any.state, NULL);
    run_application();
}

/* ---- Each kind of row, in a menu that has a number too ---- */

static uint8_t level;

#define RUN_MENU(...)                                                                              \
    GLCD_MENU_TABLE(rows, GLCD_MENU_NUMBER("Level", &level, 0, 9), __VA_ARGS__);                   \
    start_application();                                                                           \
    glcd_app_open_menu(&app, ANY_STRING, &rows);                                                   \
    run_application()

static inline bool holds(GLCD_UNUSED void *state)
{
    return any.x != 0;
}

static inline int32_t get(GLCD_UNUSED void *state)
{
    return any.x;
}

static inline void set(GLCD_UNUSED void *state, int32_t value)
{
    any.x = (int16_t)value;
}

static inline void show(GLCD_UNUSED void *state, glcd_row *row)
{
    row->value = ANY_STRING;
}

static inline void show_record(void *state, GLCD_UNUSED uint16_t index, glcd_row *row)
{
    show(state, row);
}

FEATURE(app_menu, "Application with a menu of a number and an action")
{
    RUN_MENU(GLCD_MENU_ACTION("a", NULL));
}

FEATURE(row_conditions, "The same menu with a heading and conditions")
{
    RUN_MENU(GLCD_MENU_HEADING("a"),
             GLCD_MENU_IF(holds, GLCD_MENU_ENABLED_IF(holds, GLCD_MENU_BACK("b"))));
}

FEATURE(row_records, "The same menu with records")
{
    typedef struct slot {
        uint8_t minutes;
    } slot;
    static slot slots[12];
    GLCD_MENU_TABLE(members, GLCD_MENU_NUMBER("a", GLCD_IN(slot, minutes), 0, 9));
    RUN_MENU(GLCD_MENU_RECORDS("a", slots, &members, show_record));
}

FEATURE(row_bit, "The same menu with a bit")
{
    RUN_MENU(GLCD_MENU_BIT("a", &level, 0));
}

FEATURE(row_wrapping, "The same menu with a number that goes round")
{
    RUN_MENU(GLCD_MENU_WRAPPING("a", &level, 0, 9, 1, 0, ""));
}

FEATURE(row_float, "The same menu with a float")
{
    static float gain;
    RUN_MENU(GLCD_MENU_FLOAT("a", &gain, 0, 9, 0.5, 1, ""));
}

FEATURE(row_via, "The same menu with a getter and a setter")
{
    RUN_MENU(GLCD_MENU_NUMBER("a", GLCD_VIA(get, set), 0, 9));
}

FEATURE(row_screen, "The same menu with a row for a screen of your own")
{
    RUN_MENU(GLCD_MENU_SCREEN("a", show, stop));
}

FEATURE(row_icon, "The same menu with an icon")
{
    static const uint8_t pixels[5] GLCD_FLASH = {1};
    static const glcd_frame frame GLCD_FLASH = GLCD_FRAME_V1(pixels, NULL, 0);
    static const glcd_bitmap icon GLCD_FLASH = GLCD_BITMAP_V1(5, 7, &frame, 1);
    RUN_MENU(GLCD_MENU_ICON(&icon, GLCD_MENU_BACK("a")));
}

FEATURE(row_fields, "The same menu with a time of day")
{
    static uint16_t start;
    RUN_MENU(GLCD_MENU_FIELDS("a", &start, GLCD_FIELDS_TIME));
}
