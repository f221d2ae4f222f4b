#include "screens.h"

#include <glcdkit/fonts.h>

typedef struct slot {
    char name[11];
    uint16_t start;
    uint8_t days;
} slot;

static slot slots[] = {{"Tomatoes", 390, 1}, {"Herbs", 420, 3}, {"Lawn", 1200, 2},
                       {"Roses", 1230, 0},   {"Beans", 435, 1}, {"Seedlings", 720, 3}};
static bool has_pump = true, has_heater;
static uint8_t flow = 12, vent = 45;
static uint32_t today = GLCD_DATE(2026, 5, 14);
static float gain = 1.25F;
static glcd_app *application;

/* ---- Menus and lists ---- */

static const uint8_t drop_pixels[] GLCD_FLASH = {0x38, 0x7E, 0x7F, 0x5E, 0x38};
static const glcd_frame drop_frames[] GLCD_FLASH = {GLCD_FRAME_V1(drop_pixels, NULL, 0)};
static const glcd_bitmap drop GLCD_FLASH = GLCD_BITMAP_V1(5, 7, drop_frames, 1);

static bool pumps(GLCD_UNUSED void *state)
{
    return has_pump;
}

static bool heats(GLCD_UNUSED void *state)
{
    return has_heater;
}

static void show_tank(GLCD_UNUSED void *state, glcd_row *row)
{
    row->value = glcd_quantity_string(row->value_room, 80, 0, GLCD_STR("%"));
}

static void open_tank(GLCD_UNUSED void *state)
{
    open_pages(application);
}

static void show_slot(void *record, GLCD_UNUSED uint16_t index, glcd_row *row)
{
    const slot *s = record;
    row->label = glcd_ram_string(s->name);
    row->value = glcd_fields_string(row->value_room, GLCD_STR(GLCD_FIELDS_TIME), s->start);
}

GLCD_MENU_TABLE(slot_rows,
                GLCD_MENU_TEXT("Name", GLCD_IN(slot, name)),
                GLCD_MENU_FIELDS("Start", GLCD_IN(slot, start), GLCD_FIELDS_TIME),
                GLCD_MENU_BIT("Weekdays", GLCD_IN(slot, days), 0),
                GLCD_MENU_BIT("Weekends", GLCD_IN(slot, days), 1),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_HEADING("Water"),
                GLCD_MENU_ICON(&drop, GLCD_MENU_TOGGLE("Pump", &has_pump)),
                GLCD_MENU_IF(pumps, GLCD_MENU_QUANTITY("Flow", &flow, 2, 41, 2, 0, " l/h")),
                GLCD_MENU_HEADING("Air"),
                GLCD_MENU_ENABLED_IF(heats, GLCD_MENU_WRAPPING("Vent", &vent, 0, 59, 1, 0, "°")),
                GLCD_MENU_TOGGLE("Heater", &has_heater));
GLCD_MENU_TABLE(values,
                GLCD_MENU_RECORDS("Schedule", slots, &slot_rows, show_slot),
                GLCD_MENU_SCREEN("Tank", show_tank, open_tank),
                GLCD_MENU_FIELDS("Date", &today, "%d.%m.%y"),
                GLCD_MENU_FLOAT("Gain", &gain, 0.5, 2.0, 0.05, 2, ""));

void open_rows(glcd_app *app)
{
    glcd_app_open_menu(app, GLCD_STR("Climate"), &rows);
}

void open_values(glcd_app *app)
{
    application = app;
    glcd_app_open_menu(app, GLCD_STR("Setup"), &values);
}

static void show_reading(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    row->label = glcd_quantity_string(row->label_room, index + 1, 0, GLCD_STR("."));
    row->value = glcd_quantity_string(row->value_room, 180 + index % 9 * 7, 1, GLCD_STR("°C"));
}

void open_list(glcd_app *app)
{
    static const glcd_list readings = {.count = 10000, .row = show_reading};
    if (glcd_app_open_list(app, GLCD_STR("Readings"), &readings, NULL)) {
        glcd_app_select(app, 4200);
    }
}

void open_record(glcd_app *app)
{
    glcd_app_open_record(app, glcd_ram_string(slots[1].name), &slot_rows, &slots[1]);
}

/* ---- Dialogs and editors ---- */

void open_question(glcd_app *app)
{
    glcd_app_ask(app, GLCD_STR("Water now?"), NULL);
}

void open_notice(glcd_app *app)
{
    glcd_app_notify(app, GLCD_STR("Saved"), 2000);
}

void open_alarm(glcd_app *app)
{
    static glcd_alarm tank;
    glcd_app_raise(app, &tank, GLCD_STR("Tank is empty"));
}

void open_number(glcd_app *app)
{
    glcd_number_options options = {50, 300, 5, 1, GLCD_STR("°C")};
    glcd_app_edit_number(app, GLCD_STR("Target"), 215, &options, NULL);
}

void open_keyboard(glcd_app *app)
{
    glcd_app_edit_text(app, GLCD_STR("Name"), slots[0].name, sizeof slots[0].name);
}

void open_time(glcd_app *app)
{
    glcd_app_edit_fields(app, GLCD_STR("Start"), GLCD_STR(GLCD_FIELDS_TIME), 390, NULL, NULL);
}

void open_date(glcd_app *app)
{
    glcd_app_edit_fields(app, GLCD_STR("Date"), GLCD_STR(GLCD_FIELDS_DATE), today, NULL, NULL);
}

void open_address(glcd_app *app)
{
    glcd_app_edit_fields(app, GLCD_STR("Address"), GLCD_STR(GLCD_FIELDS_IPV4),
                         GLCD_IPV4(192, 168, 1, 20), NULL, NULL);
}

void open_pin(glcd_app *app)
{
    glcd_app_ask_pin(app, GLCD_STR("PIN"), 4, NULL, NULL);
}

/* ---- A long text, jobs and pages ---- */

void open_text(glcd_app *app)
{
    glcd_app_open_text(app, GLCD_STR("Help"),
                       GLCD_STR("Turn the knob to move, and press it to choose. Hold it down to go "
                                "back.\nThe pump rests while the tank is empty."));
}

static void stop(GLCD_UNUSED void *state)
{
}

void open_job(glcd_app *app)
{
    glcd_app_open_job(app, GLCD_STR("Flushing"), stop, NULL);
    glcd_app_set_progress(app, 2, 3);
}

void open_wait(glcd_app *app)
{
    glcd_app_open_job(app, GLCD_STR("Searching"), stop, NULL);
}

static void draw_page(glcd_surface *s, glcd_area area, uint8_t page, GLCD_UNUSED void *state)
{
    const glcd_font *font = &glcd_font_5x7;
    if (area.height >= 3 * glcd_row_height(s, font)) {
        glcd_title_draw(s, &area, font, glcd_ram_string(slots[page].name));
    }
    glcd_digits room;
    glcd_row row = {0};
    row.label = GLCD_STR("Soil");
    row.value = glcd_quantity_string(&room, 41 + 9 * page, 0, GLCD_STR("%"));
    glcd_row_draw(s, glcd_cut_row(s, &area, font), font, &row);
    row.label = GLCD_STR("Next");
    row.value = glcd_fields_string(&room, GLCD_STR(GLCD_FIELDS_TIME), slots[page].start);
    glcd_row_draw(s, glcd_cut_row(s, &area, font), font, &row);
}

void open_pages(glcd_app *app)
{
    static glcd_pages pages = {.count = 3, .draw = draw_page};
    glcd_app_open(app, &(glcd_screen){glcd_pages_draw, glcd_pages_update, &pages, 0, NULL});
}
