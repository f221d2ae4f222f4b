#!/usr/bin/env bash
# What the compiler makes of a menu's table, in C and in C++.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

compiler=(avr-gcc -mmcu=atmega328p)

# compile LANGUAGE STANDARD ROWS
compile() {
    "${compiler[@]}" -Os -Wall -Wextra -Werror -I"$SOURCE/core" -x "$1" -std="$2" \
        -c -o table.o - <<EOF
#include <glcdkit.h>
extern bool flag;
extern uint8_t byte;
extern int16_t word;
extern long wide;
extern int64_t huge;
extern float real;
extern char text[9], no_text[1];
typedef struct slot { uint8_t byte; char text[9]; } slot;
extern slot slots[3];
extern const glcd_list list;
extern const glcd_bitmap icon;
void act(void);
int32_t read(void);
const char *format(glcd_digits *room, int32_t value);
bool holds(void *state);
void call(void *state);
int32_t get(void *state);
void set(void *state, int32_t value);
void show(void *state, glcd_row *row);
void show_slot(void *state, uint16_t index, glcd_row *row);
extern const char plain_names[];
extern const glcd_menu_item plain_rows[2];
#define IN_ENGLISH(name) name##_en
GLCD_MENU_CHOICES(names, "a|b");
GLCD_MENU_TABLE(IN_ENGLISH(inner), GLCD_MENU_CHOICE("a", &byte, &names));
GLCD_MENU_TABLE(table, GLCD_MENU_SUBMENU("a", &inner_en), $3);
extern const glcd_menu_table *const used GLCD_FLASH;
const glcd_menu_table *const used GLCD_FLASH = &table;
EOF
}

every_row='GLCD_MENU_ACTION("a", act), GLCD_MENU_CALL("b", call), GLCD_MENU_BACK("c"),
    GLCD_MENU_ACTION("Электроводонагреватель", NULL),
    GLCD_MENU_TOGGLE("d", &flag), GLCD_MENU_BIT("e", &word, 15), GLCD_MENU_CHOICE("e", &byte, &names),
    GLCD_MENU_NUMBER("f", &byte, 0, 255), GLCD_MENU_QUANTITY("g", &word, -400, 12500, 5, 1, "°C"),
    GLCD_MENU_NUMBER("f", &wide, -100000, 100000), GLCD_MENU_WRAPPING("g", &word, 0, 359, 1, 0, "°"),
    GLCD_MENU_FLOAT("g", &real, -1.5, 1.5, 0.25, 2, "V"), GLCD_MENU_NUMBER("f", GLCD_VIA(get, set), 0, 9),
    GLCD_MENU_NUMBER("f", GLCD_IN(slot, byte), 0, 9), GLCD_MENU_TEXT("t", GLCD_IN(slot, text)),
    GLCD_MENU_LIVE("h", read, 1, "V"), GLCD_MENU_LIVE_TEXT("i", read, format), GLCD_MENU_HEADING("j"),
    GLCD_MENU_IF(holds, GLCD_MENU_ENABLED_IF(holds, GLCD_MENU_ICON(&icon, GLCD_MENU_TEXT("t", text)))),
    GLCD_MENU_LIST("k", &list), GLCD_MENU_RECORDS("l", slots, &inner_en, show_slot),
    GLCD_MENU_SCREEN("m", show, call), GLCD_MENU_FIELDS("n", &word, GLCD_FIELDS_TIME)'

takes_no_ram_and_no_code() {
    compile "$@" "$every_row"
    equal .progmem.data "$(avr-size -A table.o | awk '/^\./ && $2 > 0 && $1 != ".comment" { print $1 }')"
}

compiles_with() {
    compiler=("$1")
    compile c c11 "$every_row"
    compile c++ c++11 "$every_row"
}

# is_refused ROWS CAUSE: the first error names the cause.
is_refused() {
    local language
    for language in c c++; do
        if compile $language ${language}11 "$1" 2>errors; then
            return 1
        fi
        grep -m 1 'error: ' errors | tee first
        grep -Eq -- "$2" first
    done
}

# flash DECLARATION: of a program with a menu on pixels, which reads `debug` and never writes it.
flash() {
    avr-gcc -mmcu=atmega328p -Os -flto -ffunction-sections -fdata-sections -Wl,--gc-sections \
        -I"$SOURCE"/{core,fonts} -x c - -x none "$FIRMWARE/libglcdkit-atmega328p.a" -o menu.elf <<EOF
#include <glcdkit.h>
#include <glcdkit/fonts.h>
$1
GLCD_MENU_TABLE(rows, GLCD_MENU_BACK("a"));
const volatile void *volatile heard;
int main(void)
{
    static uint8_t pixels[128];
    static glcd_surface s;
    static glcd_menu menu;
    heard = debug ? pixels : NULL;
    glcd_surface_init(&s, pixels, 128, 8);
    glcd_menu_init(&menu, GLCD_STR(""), &rows);
    glcd_menu_draw(&s, glcd_frame_area(&s), &glcd_font_5x7, &menu);
}
EOF
    avr-size menu.elf | awk 'NR == 2 { print $1 + $2 }'
}

links_one_look() {
    local plain with_variable
    plain=$(flash 'enum { debug };')
    with_variable=$(flash 'bool debug = false;')
    echo "$plain bytes without the variable, and $with_variable with it"
    [ "$with_variable" -le $((plain + 32)) ]
}

check 'every kind of row lies in flash in C' takes_no_ram_and_no_code c c11
check 'every kind of row lies in flash in C++' takes_no_ram_and_no_code c++ c++11
check 'the same rows compile on the host' compiles_with cc
if command -v clang >/dev/null; then
    check 'and with clang' compiles_with clang
fi
check 'a variable that is never written links no second look' links_one_look
check 'a label that is too long' is_refused "GLCD_MENU_BACK(\"$(printf %065d 0)\")" GLCD_MENU_MAX_LABEL
check 'a variable that is too large' is_refused 'GLCD_MENU_NUMBER("Far", &huge, 0, 1)' '<Far>.*32 bits'
check 'a float' is_refused 'GLCD_MENU_NUMBER("a", &real, 0, 1)' 'needs an integer'
check 'no float' is_refused 'GLCD_MENU_FLOAT("a", &word, 0, 1, 1, 0, "")' 'no float'
check 'limits that a float cannot count' is_refused 'GLCD_MENU_FLOAT("a", &real, 0, 5000.0, 1, 3, "")' 'more digits'
check 'limits that are swapped' is_refused 'GLCD_MENU_NUMBER("a", &byte, 5, 4)' 'minimum is above'
check 'a limit above the type' is_refused 'GLCD_MENU_NUMBER("a", &byte, 0, 300)' 'cannot hold its limits'
check 'a limit below the type' is_refused 'GLCD_MENU_NUMBER("a", &byte, -1, 1)' 'cannot hold its limits'
check 'a bit outside the variable' is_refused 'GLCD_MENU_BIT("a", &byte, 8)' 'no such bit'
check 'a text without room' is_refused 'GLCD_MENU_TEXT("a", no_text)' 'its array needs'
check 'a table of 256 rows' is_refused \
    "$(printf 'GLCD_MENU_BACK("a"),%.0s' {1..254})GLCD_MENU_BACK(\"a\")" 'more than 255 rows'
check 'choices in a literal' is_refused 'GLCD_MENU_CHOICE("a", &byte, "a|b")' GLCD_MENU_CHOICES
check 'choices in RAM' is_refused 'GLCD_MENU_CHOICE("a", &byte, plain_names)' GLCD_MENU_CHOICES
check 'a submenu in RAM' is_refused 'GLCD_MENU_SUBMENU("a", plain_rows)' 'item_count|glcd_menu_table'
finish
