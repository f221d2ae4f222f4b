// Each kind of row in C++, and the application's C calls on a GlcdApp.
#include <GlcdApp.h>
#include <GlcdControls.h>
#include <GlcdEeprom.h>
#include <GlcdHd44780.h>

GlcdHd44780 lcd(12, 11, 8, 7, 6, 5);
GlcdKnob knob(2, 3, 4);
GlcdApp app;

struct Slot {
    uint16_t start;
    uint8_t days;
};

struct Values {
    Slot slots[3];
    int angle;
    float gain;
};

const Values defaults GLCD_FLASH = {{{390, 1}, {0, 0}, {0, 0}}, 350, 1.5F};
Values values;
GLCD_SETTINGS(store, values, defaults);
glcd_alarm alarm;
int32_t level = 7;

const uint8_t columns[] GLCD_FLASH = {0xFF};
const glcd_frame frames[] GLCD_FLASH = {GLCD_FRAME_V1(columns, NULL, 0)};
const glcd_bitmap icon GLCD_FLASH = GLCD_BITMAP_V1(1, 8, frames, 1);

int32_t getLevel(void *)
{
    return level;
}

void setLevel(void *, int32_t value)
{
    level = value;
}

bool never(void *)
{
    return false;
}

void showRow(void *, uint16_t index, glcd_row *row)
{
    row->label = glcd_quantity_string(row->label_room, index, 0, GLCD_TR(" slot"));
}

void raiseAlarm(void *)
{
    glcd_app_raise(app, &alarm, GLCD_STR("Too hot"));
}

void openText(void *)
{
    glcd_app_open_text(app, GLCD_STR("Help"), GLCD_STR("A long text"));
}

void openJob()
{
    glcd_app_open_job(app, GLCD_STR("Busy"), nullptr, nullptr);
    glcd_app_set_progress(app, 1, 4);
}

const glcd_list list = {60000, nullptr, showRow, nullptr};

GLCD_MENU_TABLE(slotRows,
                GLCD_MENU_FIELDS("Start", GLCD_IN(Slot, start), GLCD_FIELDS_TIME),
                GLCD_MENU_BIT("Monday", GLCD_IN(Slot, days), 0));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_HEADING("Values"),
                GLCD_MENU_WRAPPING("Angle", &values.angle, 0, 350, 10, 0, ""),
                GLCD_MENU_FLOAT("Gain", &values.gain, 0.0, 2.0, 0.1, 1, ""),
                GLCD_MENU_IF(never, GLCD_MENU_BACK("Hidden")),
                GLCD_MENU_ENABLED_IF(never, GLCD_MENU_NUMBER("Level", GLCD_VIA(getLevel, setLevel), 0, 9)),
                GLCD_MENU_RECORDS("Slots", values.slots, &slotRows, showRow),
                GLCD_MENU_LIST("Log", &list),
                GLCD_MENU_SCREEN("Help", nullptr, openText),
                GLCD_MENU_ACTION("Job", openJob),
                GLCD_MENU_ICON(&icon, GLCD_MENU_CALL("Alarm", raiseAlarm)));

void drawPage(glcd_surface *s, glcd_area, uint8_t page, void *)
{
    GlcdCellPrinter out(s);
    out.print(F("Page "));
    out.print(page);
}

void updateHome(void *, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        app.openMenu(F("Menu"), rows);
    }
}

void swallowLeft(void *, glcd_event *event)
{
    if (event->button == GLCD_BUTTON_LEFT && glcd_app_depth(app) == 1) {
        event->button = GLCD_BUTTON_NONE;
    }
}

glcd_pages pages = {3, drawPage, updateHome, nullptr, 0};

void setup()
{
    lcd.begin(16, 2);
    glcd_settings_load(&store, &glcd_eeprom, nullptr);
    app.begin(lcd, pages);
    glcd_app_keep_settings(app, &store, &rows);
    glcd_app_set_idle(app, 2, 4);
    glcd_app_set_hook(app, swallowLeft, nullptr);
}

void loop()
{
    app.run(knob.read());
}
