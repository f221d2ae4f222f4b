/* The menus. Each table comes before the one that opens it. */
#include "greenhouse.h"

/* A row of the schedule. One table serves all twelve slots. */
static void show_slot(void *state, uint16_t index, glcd_row *row)
{
    const watering_slot *slot = state;
    row->label = zone_name(row->label_room, (uint8_t)(index / SLOTS_PER_ZONE),
                           (char)('A' + index % SLOTS_PER_ZONE));
    row->value = GLCD_TR("off");
    if (slot->days != 0 && slot->minutes != 0) {
        glcd_digits digits;
        glcd_string pattern = slot->minutes < 100 ? GLCD_STR(" ##'") : GLCD_STR(" ###'");
        row->value = glcd_fields_string(row->value_room, GLCD_STR(GLCD_FIELDS_TIME), slot->start);
        row->value = glcd_join(row->value_room, row->value,
                               glcd_fields_string(&digits, pattern, slot->minutes));
    }
}

GLCD_MENU_TABLE(day_rows,
                GLCD_MENU_BIT("Monday", GLCD_IN(watering_slot, days), 0),
                GLCD_MENU_BIT("Tuesday", GLCD_IN(watering_slot, days), 1),
                GLCD_MENU_BIT("Wednesday", GLCD_IN(watering_slot, days), 2),
                GLCD_MENU_BIT("Thursday", GLCD_IN(watering_slot, days), 3),
                GLCD_MENU_BIT("Friday", GLCD_IN(watering_slot, days), 4),
                GLCD_MENU_BIT("Saturday", GLCD_IN(watering_slot, days), 5),
                GLCD_MENU_BIT("Sunday", GLCD_IN(watering_slot, days), 6),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(slot_rows,
                GLCD_MENU_FIELDS("Start", GLCD_IN(watering_slot, start), GLCD_FIELDS_TIME),
                GLCD_MENU_QUANTITY("Duration", GLCD_IN(watering_slot, minutes), 0, 120, 1, 0, " min"),
                GLCD_MENU_SUBMENU("Days", &day_rows),
                GLCD_MENU_BACK("Back"));

static bool guards_frost(GLCD_UNUSED void *state)
{
    return settings.frost_guard;
}

static bool has_fixed_address(GLCD_UNUSED void *state)
{
    return !settings.dhcp;
}

static int32_t read_air(void)
{
    return air;
}

static void reset(void)
{
    glcd_settings_reset(&store);
    apply_settings();
    glcd_app_go_home(&app);
}

static void ask_reset(void)
{
    glcd_app_ask(&app, GLCD_TR("Erase all settings?"), reset);
}

GLCD_MENU_TABLE(clock_rows,
                GLCD_MENU_FIELDS("Time", &minute_of_day, GLCD_FIELDS_TIME),
                GLCD_MENU_FIELDS("Date", &today, "%d.%m.%y"),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(frost_rows,
                GLCD_MENU_TOGGLE("Enabled", &settings.frost_guard),
                GLCD_MENU_IF(guards_frost,
                    GLCD_MENU_QUANTITY("Below", &settings.frost_below, -50, 100, 5, 1, "°C")),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(network_rows,
                GLCD_MENU_TOGGLE("DHCP", &settings.dhcp),
                GLCD_MENU_IF(has_fixed_address,
                    GLCD_MENU_FIELDS("IP", &settings.address, GLCD_FIELDS_IPV4)),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(calibration_rows,
                GLCD_MENU_LIVE("Reading", read_air, 1, "°C"),
                GLCD_MENU_QUANTITY("Offset", &settings.air_offset, -50, 50, 1, 1, "°C"),
                GLCD_MENU_QUANTITY("Gain", &settings.air_gain, 800, 1200, 1, 3, ""),
                GLCD_MENU_QUANTITY("Soil", &settings.soil_offset, -20, 20, 1, 0, "%"),
                GLCD_MENU_BACK("Back"));

#ifdef ENGLISH_ONLY
#define LANGUAGE_ROW
#else
GLCD_MENU_CHOICES(language_names, "English|Deutsch|Русский");
#define LANGUAGE_ROW GLCD_MENU_CHOICE("Language", &settings.language, &language_names),
#endif

GLCD_MENU_TABLE(system_rows,
                LANGUAGE_ROW
                GLCD_MENU_QUANTITY("Dim after", &settings.dim_seconds, 5, 240, 5, 0, " s"),
                GLCD_MENU_TOGGLE("PIN lock", &settings.pin_lock),
                GLCD_MENU_FIELDS("Set PIN", &settings.pin, "****"),
                GLCD_MENU_ACTION("Factory reset", ask_reset),
                GLCD_MENU_BACK("Back"));

#if EXTRAS
static void open_help(void)
{
    glcd_app_open_text(&app, GLCD_TR("Help"),
                       GLCD_TR("Turn to move, press to choose, hold to go back.\n"
                               "Each zone has three slots, which water on the days that you tick.\n"
                               "If the tank is empty, refill it, press OK and flush the pipes."));
}
#define HELP_ROW GLCD_MENU_ACTION("Help", open_help),
#else
#define HELP_ROW
#endif

GLCD_MENU_TABLE(rows,
                GLCD_MENU_TOGGLE("Watering", &settings.watering),
                GLCD_MENU_TOGGLE("Key beep", &settings.beep),
                GLCD_MENU_RECORDS("Schedule", settings.slots, &slot_rows, show_slot),
                GLCD_MENU_ACTION("Flush pipes", start_flush),
                GLCD_MENU_LIST("Event log", &event_log),
                GLCD_MENU_SUBMENU("Clock", &clock_rows),
                GLCD_MENU_SUBMENU("Frost guard", &frost_rows),
                GLCD_MENU_SUBMENU("Network", &network_rows),
                GLCD_MENU_SUBMENU("Calibration", &calibration_rows),
                GLCD_MENU_SUBMENU("System", &system_rows),
                HELP_ROW
                GLCD_MENU_BACK("Back"));

const glcd_menu_table *const first_menu = &rows;
