/* A settings menu that sets the backlight and its dimming, and asks before it forgets them. */
#include "backlight.h"
#include "screen.h"
#include "uptime.h"

/* A board with little flash does without the question. */
#ifndef ASK_BEFORE_RESET
#define ASK_BEFORE_RESET 1
#endif

#define DEFAULT_ALARM_TENTHS 850
#define DEFAULT_FAN 1

static int16_t alarm_tenths = DEFAULT_ALARM_TENTHS;
static uint8_t fan = DEFAULT_FAN;

GLCD_MENU_CHOICES(fan_names, "Off|Auto|Low|High");

GLCD_MENU_TABLE(heater_items,
                GLCD_MENU_QUANTITY("Alarm", &alarm_tenths, -400, 12500, 1, 1, "°C"),
                GLCD_MENU_CHOICE("Fan", &fan, &fan_names));

GLCD_MENU_TABLE(items,
                GLCD_MENU_QUANTITY("Light", &backlight.percent, 0, 100, 5, 0, "%"),
                GLCD_MENU_TOGGLE("Auto-dim", &backlight.dims),
                GLCD_MENU_QUANTITY("Dim after", &backlight.dim_after_seconds, 5, 240, 5, 0, "s"),
                GLCD_MENU_SUBMENU("Heater", &heater_items),
                GLCD_MENU_LIVE_TEXT("Up", uptime_seconds, format_time),
                GLCD_MENU_ACTION("Restore factory settings", NULL));

static glcd_message question;
static bool asking;

static void open(GLCD_UNUSED void *state)
{
    borrow_menu(GLCD_STR("Settings"), &items);
}

static void restore(void)
{
    backlight = (backlight_settings)BACKLIGHT_DEFAULTS;
    alarm_tenths = DEFAULT_ALARM_TENTHS;
    fan = DEFAULT_FAN;
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (asking || !glcd_menu_is_at_top(&lent_menu)) {
        tour_stay();
    }
    if (ASK_BEFORE_RESET && asking) {
        glcd_message_result answer = glcd_message_update(&question, event);
        asking = answer == GLCD_MESSAGE_OPEN;
        if (answer == GLCD_MESSAGE_ACCEPTED) {
            restore();
        }
    } else if (glcd_menu_update(&lent_menu, event) != GLCD_MENU_ACTED) {
        return;
    } else if (ASK_BEFORE_RESET) {
        question = (glcd_message){GLCD_STR("Factory reset"), GLCD_STR("Lose settings?"),
                                  GLCD_STR("Yes"), GLCD_STR("No"), true};
        asking = true;
    } else {
        restore();
    }
}

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    /* On a low panel the question would leave only slivers of the menu. */
    if (!asking || is_tall(s)) {
        glcd_menu_draw(s, whole_panel(s), &glcd_font_5x7, &lent_menu);
    }
    if (ASK_BEFORE_RESET && asking) {
        glcd_message_draw(s, whole_panel(s), &glcd_font_5x7, &question);
    }
}

const screen settings_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .close = give_menu_back}, .open = open};
