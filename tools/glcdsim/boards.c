#include "boards.h"

#include <arduino/glcdkit/private/arduino_maps.h>
#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcdkit/base.h>
#include <stdlib.h>
#include <strings.h>

static const board boards[] = {
    {"atmega128-ks0108", "atmega128", 16000000, "ks0108",
     "data=A,rs=C0,rw=C1,e=C2,cs1=B0,cs2=B1,rst=B2", "a=E4,b=E5"},
    {"atmega128-hd44780", "atmega128", 16000000, "hd44780-20x4",
     "rs=A0,rw=A1,e=A2,d4=A4,d5=A5,d6=A6,d7=A7,backlight=B7", "a=E4,b=E5"},
    {"atmega16-hd44780", "atmega16", 8000000, "hd44780-16x2", "rs=A0,e=A2,d4=A4,d5=A5,d6=A6,d7=A7",
     NULL},
    {"atmega328p-pcf8574", "atmega328p", 16000000, "hd44780-16x2", NULL, "a=C0,b=C1"},
    {"atmega328p-ssd1306", "atmega328p", 16000000, "ssd1306", NULL, "a=C0,b=C1"},
    {"atmega328p-st7565", "atmega328p", 16000000, "st7565", "dc=B1,cs=B2,rst=B0", "a=C0,b=C1"},
    {"atmega328p-pcd8544", "atmega328p", 16000000, "pcd8544", "dc=B1,cs=B2,rst=B0", "a=C0,b=C1"},
    {"atmega2560-st7920", "atmega2560", 16000000, "st7920", "cs=H1,sid=H0,sclk=A1",
     "a=C6,b=C4,click=C2"},
};

static const arduino arduinos[] = {
    {{"uno", "atmega328p", 16000000, .knob = "a=A0,b=A1"}, GLCD_PRIVATE_UNO_MAP, 14, "012345"},
    {{"nano", "atmega328p", 16000000, .knob = "a=A0,b=A1"}, GLCD_PRIVATE_UNO_MAP, 14, "01234567"},
    {{"mega", "atmega2560", 16000000, .knob = "a=A0,b=A1"},
     GLCD_PRIVATE_MEGA_MAP,
     54,
     "0123456789ABCDEF"},
    {{"leonardo", "atmega32u4", 16000000, .knob = "a=A0,b=A1"},
     GLCD_PRIVATE_LEONARDO_MAP,
     18,
     "7654108ABCD9"},
};

enum {
    BOARD_COUNT = GLCD_COUNT(boards) + GLCD_COUNT(arduinos)
};

static const board *board_at(size_t index)
{
    return index < GLCD_COUNT(boards) ? &boards[index]
                                      : &arduinos[index - GLCD_COUNT(boards)].preset;
}

const arduino *boards_find_arduino(const char *name)
{
    for (size_t i = 0; i < GLCD_COUNT(arduinos); i++) {
        if (strcasecmp(name, arduinos[i].preset.name) == 0) {
            return &arduinos[i];
        }
    }
    return NULL;
}

const board *boards_find(const char *name)
{
    const char *names[BOARD_COUNT + 1] = {NULL};
    for (size_t i = 0; i < BOARD_COUNT; i++) {
        names[i] = board_at(i)->name;
    }
    int index = glcd_host_find_choice(names, name);
    if (index < 0) {
        char *known = glcd_host_name_choices(names);
        glcd_host_error("unknown board '%s'; choose %s", name, known);
        free(known);
        return NULL;
    }
    return board_at((size_t)index);
}

static void print_option(const char *name, const char *value)
{
    if (value) {
        printf(" --%s %s", name, value);
    }
}

void boards_print(void)
{
    for (size_t i = 0; i < BOARD_COUNT; i++) {
        const board *each = board_at(i);
        printf("%-19s --mcu %s --hz %u", each->name, each->mcu, each->hz);
        print_option("panel", each->panel);
        print_option("pins", each->pins);
        print_option("knob", each->knob);
        if (boards_find_arduino(each->name)) {
            printf(" --boot-ms %d", ARDUINO_BOOT_MS);
        }
        putchar('\n');
    }
}
