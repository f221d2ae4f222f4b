/* Menu tables in every form that the first release took without a warning, in C and in C++. */
#include <glcdkit/widgets.h>

/* Names that programs define for their own ends. */
#define ACTION 10
#define SUBMENU 11
#define BACK 12
#define TOGGLE 16
#define EDITED 13
#define LIVE 14
#define TEXT 15

static enum mode {
    SLOW,
    FAST
} mode;
static enum trim {
    LOWER = -1,
    HIGHER = 1
} trim;
static bool on;
static struct {
    char letter;
    int8_t tilt;
    uint8_t level;
    int16_t tenths;
    uint16_t turns;
    int32_t offset;
    uint32_t hours;
} saved;
static int channels[2];

static void act(void)
{
}

static int32_t sense(void)
{
    return 1;
}

static const char *in_tenths(glcd_digits *room, int32_t value)
{
    return glcd_format_fixed(room, value, 1);
}

#define CHANNELS(X) X("Left", 0) X("Right", 1)
#define CHANNEL_ROW(label, index) GLCD_MENU_NUMBER(label, &channels[index], -1, 9),
#define LAST_ROWS GLCD_MENU_ACTION("Nothing", NULL), GLCD_MENU_BACK("Back")
GLCD_MENU_TABLE(from_macros, CHANNELS(CHANNEL_ROW) LAST_ROWS, );

GLCD_MENU_CHOICES(modes, "Slow|Fast");
GLCD_MENU_TABLE(of_every_type, GLCD_MENU_SUBMENU("Channels", &from_macros),
                GLCD_MENU_CHOICE("Enum", &mode, &modes), GLCD_MENU_CHOICE("Bool", &on, &modes),
                GLCD_MENU_NUMBER("Trim", &trim, LOWER, HIGHER), GLCD_MENU_TOGGLE("On", &on),
                GLCD_MENU_NUMBER("Letter", &saved.letter, 0, 9),
                GLCD_MENU_NUMBER("Tilt", &saved.tilt, -128, 127),
                GLCD_MENU_NUMBER("Level", &saved.level, 0, 255),
                GLCD_MENU_QUANTITY("Heat", &saved.tenths, -400, 1250, 5, 1, "C"),
                GLCD_MENU_NUMBER("Turns", &saved.turns, 0, 65535),
                GLCD_MENU_NUMBER("Offset", &saved.offset, -100000, 100000),
                GLCD_MENU_NUMBER("Hours", &saved.hours, 0, 100000), GLCD_MENU_ACTION("Act", &act),
                GLCD_MENU_LIVE("Volts", sense, 1, "V"),
                GLCD_MENU_LIVE_TEXT("Words", sense, in_tenths));

#define TIMES_3(...) __VA_ARGS__, __VA_ARGS__, __VA_ARGS__
#define TIMES_5(...) TIMES_3(__VA_ARGS__), __VA_ARGS__, __VA_ARGS__
#define TIMES_17(row) TIMES_3(TIMES_5(row)), row, row
GLCD_MENU_TABLE(longest, TIMES_3(TIMES_5(TIMES_17(GLCD_MENU_BACK("Back")))));

#ifndef __cplusplus
static const glcd_menu_table endless;
GLCD_MENU_TABLE(endless, GLCD_MENU_SUBMENU("Again", &endless));
const glcd_menu_table *const declared_ahead = &endless;
#endif

const glcd_menu_table *in_a_function(void)
{
    GLCD_MENU_TABLE(local, GLCD_MENU_SUBMENU("Types", &of_every_type),
                    GLCD_MENU_SUBMENU("Longest", &longest));
    return &local;
}
