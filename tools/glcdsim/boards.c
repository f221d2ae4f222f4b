#include "boards.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <stdlib.h>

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
    {0},
};

const board *boards_find(const char *name)
{
    const char *names[sizeof boards / sizeof *boards];
    for (size_t i = 0; i < sizeof boards / sizeof *boards; i++) {
        names[i] = boards[i].name;
    }
    int index = glcd_host_find_choice(names, name);
    if (index < 0) {
        char *known = glcd_host_name_choices(names);
        glcd_host_error("unknown board '%s'; choose %s", name, known);
        free(known);
        return NULL;
    }
    return &boards[index];
}

void boards_print(void)
{
    for (const board *each = boards; each->name; each++) {
        printf("%-19s --mcu %s --hz %u --panel %s%s%s%s%s\n", each->name, each->mcu, each->hz,
               each->panel, each->pins ? " --pins " : "", each->pins ? each->pins : "",
               each->knob ? " --knob " : "", each->knob ? each->knob : "");
    }
}
