/* The settings, the log, the clock, the alarm and the valves. The sensors are make-believe. */
#include "greenhouse.h"

#include <string.h>

#define FLUSH_SECONDS 20

/* The log's events. One below these is the start of that zone's watering. */
enum {
    POWER_ON = ZONES,
    TANK_EMPTY,
    FLUSHED
};

static const greenhouse_settings defaults GLCD_FLASH = {
    .slots = {{6 * 60 + 30, 10, 0x7F}, {19 * 60, 5, 0x15}, [SLOTS_PER_ZONE] = {7 * 60, 15, 0x1F}},
    .address = GLCD_IPV4(192, 168, 1, 50),
    .frost_below = 40,
    .air_gain = 1000,
    .dim_seconds = 30,
    .watering = true,
    .beep = true,
    .dhcp = true};
greenhouse_settings settings;
GLCD_SETTINGS(store, settings, defaults);

uint32_t today = GLCD_DATE(2026, 5, 14);
uint16_t minute_of_day = 5 * 60;
int16_t air, soil;
uint8_t open_valves;
glcd_chart trend;
static glcd_alarm tank_alarm;
static uint8_t flushed_seconds = FLUSH_SECONDS;

static struct log_entry {
    unsigned minute : 11, event : 5;
} entries[100]; /* the newest comes first */
static uint8_t entry_count;

static void log_add(uint8_t event)
{
    memmove(&entries[1], &entries[0], sizeof entries - sizeof entries[0]);
    entries[0] = (struct log_entry){minute_of_day & 0x7FFU, event & 0x1FU};
    entry_count = (uint8_t)(entry_count + (entry_count < GLCD_COUNT(entries)));
}

glcd_string zone_name(glcd_digits *room, uint8_t zone, char slot_letter)
{
    char name[] = {(char)('1' + zone), slot_letter, '\0'};
    return glcd_join(room, GLCD_TR("Zone "), glcd_ram_string(name));
}

static uint16_t count_entries(GLCD_UNUSED void *state)
{
    return entry_count;
}

static void show_entry(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    struct log_entry entry = entries[index];
    row->label = entry.event == POWER_ON     ? GLCD_TR("Power on")
                 : entry.event == TANK_EMPTY ? GLCD_TR("No water")
                 : entry.event == FLUSHED    ? GLCD_TR("Flushing")
                                             : zone_name(row->label_room, entry.event, '\0');
    row->value = glcd_fields_string(row->value_room, GLCD_STR(GLCD_FIELDS_TIME), entry.minute);
}

const glcd_list event_log = {.count_rows = count_entries, .row = show_entry};

static void read_sensors(void)
{
    static uint8_t phase;
    uint8_t sun = ++phase & 16 ? ~phase & 15 : phase & 15;
    air = (int16_t)((190L + sun * 5 + phase * 7 % 9) * settings.air_gain / 1000 +
                    settings.air_offset);
    soil = (int16_t)(46 - sun / 4 + settings.soil_offset);
    if (EXTRAS) {
        glcd_chart_add(&trend, air);
    }
}

/* A slot ends at midnight, if not before. */
static void set_valves(void)
{
    bool may_water = settings.watering && !glcd_app_is_raised(&app, &tank_alarm) &&
                     !(settings.frost_guard && air < settings.frost_below);
    uint8_t were_open = open_valves;
    open_valves = 0;
    for (uint8_t i = 0; i < ZONES * SLOTS_PER_ZONE && may_water; i++) {
        const watering_slot *slot = &settings.slots[i];
        uint8_t zone = i / SLOTS_PER_ZONE;
        if (slot->days >> glcd_weekday(today) & 1 &&
            (uint16_t)(minute_of_day - slot->start) < slot->minutes) {
            if (!((were_open | open_valves) >> zone & 1)) {
                log_add(zone);
            }
            open_valves = (uint8_t)(open_valves | 1 << zone);
        }
    }
}

static void cancel_flush(GLCD_UNUSED void *state)
{
    flushed_seconds = FLUSH_SECONDS;
    glcd_app_notify(&app, GLCD_TR("Cancelled"), 1000);
}

void start_flush(void)
{
    flushed_seconds = 0;
    log_add(FLUSHED);
    glcd_app_open_job(&app, GLCD_TR("Flushing"), cancel_flush, NULL);
    glcd_app_set_progress(&app, 0, FLUSH_SECONDS);
}

void model_pass_second(void)
{
    static uint8_t tank_seconds = 25; /* it runs dry once */
    if (tank_seconds > 0 && --tank_seconds == 0) {
        log_add(TANK_EMPTY);
        glcd_app_raise(&app, &tank_alarm, GLCD_TR("Tank is empty"));
    }
    if (flushed_seconds < FLUSH_SECONDS && ++flushed_seconds == FLUSH_SECONDS) {
        glcd_app_end_job(&app);
        glcd_app_notify(&app, GLCD_TR("Done"), 1000);
    }
    glcd_app_set_progress(&app, flushed_seconds, FLUSH_SECONDS);
    static glcd_timer minute;
    if (glcd_timer_update(&minute, 1000, 60000) > 0 && ++minute_of_day == 24 * 60) {
        minute_of_day = 0;
        today = glcd_next_day(today);
    }
    read_sensors();
    set_valves();
}

void model_start(void)
{
    glcd_settings_load(&store, &glcd_eeprom, NULL);
    if (EXTRAS) {
        static int16_t samples[48];
        glcd_chart_init(&trend, samples, GLCD_COUNT(samples));
    }
    for (uint8_t i = 0; i < 89; i++, minute_of_day++) { /* a past, to have something to show */
        read_sensors();
        log_add(i % 11 == 9 ? TANK_EMPTY : i % ZONES);
    }
    log_add(POWER_ON);
}
