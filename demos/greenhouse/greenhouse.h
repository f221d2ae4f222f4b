/*
 * GreenMind, an irrigation controller: the same sources for the desktop, a bare AVR and a sketch.
 * Define ENGLISH_ONLY for a chip with 32 KB of flash.
 */
#ifndef GREENHOUSE_H
#define GREENHOUSE_H

#include <glcdkit.h>
#include <glcdkit/chart.h>
#include <glcdkit/look.h>

GLCD_BEGIN_DECLS

/* ---- model.c: what the product knows and does. Temperatures are in tenths of a degree. ---- */

enum {
    ZONES = 4,
    SLOTS_PER_ZONE = 3,
    SLOTS = ZONES * SLOTS_PER_ZONE
};

typedef struct watering_slot {
    uint16_t start; /* the minute of the day */
    uint8_t minutes;
    uint8_t days; /* bit 0 is Monday */
} watering_slot;

/* Add members at the end, and an update keeps what users have set. */
typedef struct greenhouse_settings {
    watering_slot slots[SLOTS];
    uint32_t address;
    uint16_t pin;
    int16_t frost_below, air_gain;
    int8_t air_offset, soil_offset;
    uint8_t language, dim_seconds;
    bool watering, beep, frost_guard, dhcp, pin_lock;
} greenhouse_settings;

/* An event below ZONES is the start of that zone's watering. */
enum {
    POWER_ON = ZONES,
    TANK_EMPTY,
    FLUSHED
};

typedef struct log_entry {
    unsigned minute : 11, event : 5;
} log_entry;

extern greenhouse_settings settings;
extern glcd_settings store;
extern uint32_t today, second_of_day;
extern int16_t air, soil;
extern uint8_t open_valves; /* bit 0 is the first zone */
extern glcd_chart trend;

void model_start(void);
void model_pass_second(void);
void log_add(uint8_t event);
uint16_t log_count(void *state);
log_entry log_get(uint16_t age); /* 0 is the newest */

/* ---- home.c and menus.c: the screens ---- */

extern const glcd_screen splash;
extern bool is_unlocked;

void menus_start(void);
void menus_open(void);

/* ---- greenhouse.c: what a main function calls, and what lies above all screens ---- */

extern glcd_app app;
extern glcd_alarm tank_alarm;
extern const glcd_font *font, *const cell_font;

void greenhouse_start(glcd_display *display);
void greenhouse_work(uint16_t elapsed_ms);
void apply_settings(void);
void start_flush(void);

/* ---- Each board has these. The desktop and a sketch need only the second. ---- */

glcd_display *board_start(void);
void board_beep(bool on);

GLCD_END_DECLS

#endif
