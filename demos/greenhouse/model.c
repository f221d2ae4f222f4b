/* The settings, the clock, the valves and the log. The sensors are make-believe. */
#include "greenhouse.h"

#define SECONDS_PER_DAY (24 * 3600UL)

static const greenhouse_settings defaults GLCD_FLASH = {
    .slots = {{6 * 60 + 30, 10, 0x7F}, {19 * 60, 5, 0x15}, [SLOTS_PER_ZONE] = {7 * 60, 15, 0x1F}},
    .address = GLCD_IPV4(192, 168, 1, 50),
    .frost_below = 40,
    .air_gain = 1000,
    .dim_seconds = 30,
    .watering = true,
    .beep = true,
    .dhcp = true,
};
greenhouse_settings settings;
GLCD_SETTINGS(store, settings, defaults);

uint32_t today = GLCD_DATE(2026, 5, 14), second_of_day = 5 * 3600UL;
int16_t air, soil;
uint8_t open_valves;
glcd_chart trend;

static log_entry entries[100];
static uint8_t entry_count;

void log_add(uint8_t event)
{
    if (entry_count < GLCD_COUNT(entries)) {
        entry_count++;
    }
    for (uint8_t age = (uint8_t)(entry_count - 1); age > 0; age--) {
        entries[age] = entries[age - 1];
    }
    entries[0] = (log_entry){second_of_day / 60 & 0x7FF, event & 0x1FU};
    glcd_app_redraw(&app);
}

uint16_t log_count(GLCD_UNUSED void *state)
{
    return entry_count;
}

log_entry log_get(uint16_t age)
{
    return entries[age];
}

static void read_sensors(void)
{
    static uint8_t phase;
    phase++;
    uint8_t sun = phase & 16 ? ~phase & 15 : phase & 15;
    air = (int16_t)((190L + sun * 5 + phase * 7 % 9) * settings.air_gain / 1000);
    air = (int16_t)(air + settings.air_offset);
    soil = (int16_t)(46 - sun / 4 + settings.soil_offset);
    glcd_chart_add(&trend, air);
}

/* 0 is Monday. This is Zeller's rule, for the years 2000 to 2099. */
static uint8_t weekday(void)
{
    unsigned year = (unsigned)(today / 10000), month_day = (unsigned)(today % 10000);
    if (month_day < 300) {
        month_day += 1200;
        year--;
    }
    return (uint8_t)((month_day % 100 + 13 * (month_day / 100 + 1) / 5 + year + year / 4 + 4) % 7);
}

static bool is_due(const watering_slot *slot)
{
    uint16_t minute = (uint16_t)(second_of_day / 60);
    uint8_t day = weekday();
    if (minute < slot->start) { /* it may have begun before midnight */
        minute += 24 * 60;
        day = day > 0 ? (uint8_t)(day - 1) : 6;
    }
    return slot->days >> day & 1 && minute - slot->start < slot->minutes;
}

static void set_valves(void)
{
    bool may_water = settings.watering && !glcd_app_is_raised(&app, &tank_alarm) &&
                     !(settings.frost_guard && air < settings.frost_below);
    uint8_t were_open = open_valves;
    open_valves = 0;
    for (uint8_t i = 0; i < SLOTS && may_water; i++) {
        uint8_t zone = i / SLOTS_PER_ZONE;
        if (is_due(&settings.slots[i])) {
            if (!((were_open | open_valves) >> zone & 1)) {
                log_add(zone);
            }
            open_valves = (uint8_t)(open_valves | 1 << zone);
        }
    }
}

void model_pass_second(void)
{
    if (++second_of_day == SECONDS_PER_DAY) {
        second_of_day = 0;
        today = glcd_next_day(today);
    }
    read_sensors();
    set_valves();
}

void model_start(void)
{
    static int16_t samples[48];
    glcd_settings_load(&store, &glcd_eeprom, NULL);
    glcd_chart_init(&trend, samples, GLCD_COUNT(samples));
    for (uint8_t i = 0; i < 89; i++) { /* a past, so that there is something to show */
        read_sensors();
        log_add(i % 11 == 9 ? TANK_EMPTY : i % ZONES);
        second_of_day += 60;
    }
    log_add(POWER_ON);
}
