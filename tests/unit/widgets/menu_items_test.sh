#!/usr/bin/env bash
# What the compiler makes of a menu's table, in C and in C++.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# compile LANGUAGE STANDARD ROWS
compile() {
    avr-gcc -mmcu=atmega328p -Os -Wall -Wextra -Werror -I"$SOURCE/core" -x "$1" -std="$2" \
        -c -o table.o - <<EOF
#include <glcdkit.h>
extern bool flag;
extern uint8_t byte;
extern int16_t word;
extern int64_t huge;
extern float real;
void act(void);
int32_t read(void);
const char *format(glcd_digits *room, int32_t value);
extern const char plain_names[];
extern const glcd_menu_item plain_rows[2];
GLCD_MENU_CHOICES(names, "a|b");
GLCD_MENU_TABLE(inner, GLCD_MENU_CHOICE("a", &byte, &names));
GLCD_MENU_TABLE(table, GLCD_MENU_SUBMENU("a", &inner), $3);
extern const glcd_menu_table *const used GLCD_FLASH;
const glcd_menu_table *const used GLCD_FLASH = &table;
EOF
}

takes_no_ram_and_no_code() {
    compile "$@" 'GLCD_MENU_ACTION("a", act), GLCD_MENU_SUBMENU("b", &inner), GLCD_MENU_BACK("c"),
        GLCD_MENU_TOGGLE("d", &flag), GLCD_MENU_CHOICE("e", &byte, &names),
        GLCD_MENU_NUMBER("f", &byte, 0, 255), GLCD_MENU_QUANTITY("g", &word, -400, 12500, 5, 1, "°C"),
        GLCD_MENU_LIVE("h", read, 1, "V"), GLCD_MENU_LIVE_TEXT("i", read, format)'
    equal .progmem.data "$(avr-size -A table.o | awk '/^\./ && $2 > 0 && $1 != ".comment" { print $1 }')"
}

# is_refused ROWS [ERROR]
is_refused() {
    fails_with "${2:-negative}" compile c c11 "$1"
    fails_with "${2:-negative}" compile c++ c++11 "$1"
}

check 'every kind of row lies in flash in C' takes_no_ram_and_no_code c c11
check 'every kind of row lies in flash in C++' takes_no_ram_and_no_code c++ c++11
check 'a label that is too long' is_refused 'GLCD_MENU_BACK("123456789012345678901234567890123")'
check 'a variable that is too large' is_refused 'GLCD_MENU_NUMBER("a", &huge, 0, 1)'
check 'a float' is_refused 'GLCD_MENU_NUMBER("a", &real, 0, 1)' 'needs an integer'
check 'limits that are swapped' is_refused 'GLCD_MENU_NUMBER("a", &byte, 5, 4)'
check 'a limit above the type' is_refused 'GLCD_MENU_NUMBER("a", &byte, 0, 256)'
check 'a limit below the type' is_refused 'GLCD_MENU_NUMBER("a", &byte, -1, 1)'
check 'a table of 256 rows' is_refused "$(printf 'GLCD_MENU_BACK("a"),%.0s' {1..255})"
check 'choices in a literal' is_refused 'GLCD_MENU_CHOICE("a", &byte, "a|b")' GLCD_MENU_CHOICES
check 'choices in RAM' is_refused 'GLCD_MENU_CHOICE("a", &byte, plain_names)' GLCD_MENU_CHOICES
check 'a submenu in RAM' is_refused 'GLCD_MENU_SUBMENU("a", plain_rows)' item_count
finish
