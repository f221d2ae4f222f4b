/* An irrigation controller. For a chip with 32 KB of flash, define ENGLISH_ONLY and EXTRAS=0. */
#ifndef GREENHOUSE_H
#define GREENHOUSE_H

#include <glcdkit.h>

GLCD_BEGIN_DECLS

#ifndef EXTRAS
#define EXTRAS 1 /* the trend, the help, the logo, the large digits and the home time-out */
#endif

#define ZONES 4
#define SLOTS_PER_ZONE 3

typedef struct watering_slot {
    uint16_t start;        /* the minute of the day */
    uint8_t minutes, days; /* bit 0 of `days` is Monday */
} watering_slot;

/* Add members at the end, and an update keeps what users have set. */
typedef struct greenhouse_settings {
    watering_slot slots[ZONES * SLOTS_PER_ZONE];
    uint32_t address;
    int16_t frost_below, air_gain;
    uint16_t pin;
    int8_t air_offset, soil_offset;
    uint8_t language, dim_seconds;
    bool watering, beep, frost_guard, dhcp, pin_lock;
} greenhouse_settings;

/* model.c */
extern greenhouse_settings settings;
extern glcd_settings store;
extern uint32_t today;
extern uint16_t minute_of_day;
extern int16_t air, soil;   /* in tenths of a degree, and in percent */
extern uint8_t open_valves; /* bit 0 is the first zone */
extern glcd_chart trend;
extern const glcd_list event_log;
void model_start(void);
void model_pass_second(void);
void start_flush(void);
glcd_string zone_name(glcd_digits *room, uint8_t zone, char slot_letter);

/* home.c and menus.c */
extern const glcd_screen splash;
extern const glcd_menu_table *const first_menu;

/* greenhouse.c */
extern glcd_app app;
extern bool is_unlocked;
extern const glcd_font *font, *const cell_font;
void greenhouse_start(glcd_display *display);
void greenhouse_work(uint16_t elapsed_ms);
void apply_settings(void);

/* Each board */
glcd_display *board_start(void);
glcd_event board_event(void);
void board_beep(bool on);

GLCD_END_DECLS

#endif
