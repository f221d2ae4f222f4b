#!/usr/bin/env bash
# Ways of using the first release that the frozen programs do not show. See README.md.
# shellcheck source=tests/firmware/avr/common.sh
. "$GLCD_SOURCE/tests/firmware/avr/common.sh"

usage=$SOURCE/tests/compatibility
on_host=(-Wall -Wextra -Wconversion -Werror -I"$SOURCE/core" -fsyntax-only)
as_cpp=(-x c++ -fno-threadsafe-statics)

has_every_symbol() {
    nm --defined-only --extern-only "$BUILD/libglcdkit.a" | awk '{ print $3 }' >defined
    lacks -vxFf defined "$usage/symbols.txt"
}

# constants_are_in_flash MCU FLAG...
constants_are_in_flash() {
    compile "$1" 16000000 "${as_cpp[@]}" "${@:2}" "$usage/flash_constants.cpp" \
        -x none "$FIRMWARE/libglcdkit-$1.a" -o test.elf
    avr-objcopy -O binary -j .text test.elf flash
    equal '1 2 3 4 5 6 7 8' "$(grep -aoP '(?<=kept )\d' flash | sort -u | xargs)"
}

# Under -flto, constants of an inline function and ordinary ones meet from two files.
two_files_link() {
    local text='static const char text[] GLCD_FLASH = "text"; return text;'
    echo "inline const char *a() { $text } const char *b(); int main() { return a() - b(); }" >a.cpp
    echo "const char *b() { $text }" >b.cpp
    compile atmega2560 16000000 "${as_cpp[@]}" -flto -include glcdkit.h a.cpp b.cpp -o test.elf
}

# shows_beside_tables SIZE
shows_beside_tables() {
    compile atmega2560 16000000 -flto -Wl,--gc-sections -DTABLE_SIZE="$1" -fno-toplevel-reorder \
        "${as_cpp[@]}" "$here/far.c" -x none "$FIRMWARE/libglcdkit-atmega2560.a" -o test.elf
    picture I2C "$1.pbm"
}

cpp_constants_are_near() {
    shows_beside_tables 100
    shows_beside_tables 24000
    cmp 100.pbm 24000.pbm
}

check 'every function and constant still has its symbol' has_every_symbol
check 'menu rows in C' cc -std=c11 -pedantic "${on_host[@]}" "$usage/menu_rows.c"
check 'menu rows in C++' c++ -std=c++11 -x c++ "${on_host[@]}" "$usage/menu_rows.c"
check 'menu rows in C on an AVR' compile atmega128 16000000 -c "$usage/menu_rows.c"
check 'menu rows in C++ on an AVR' compile atmega128 16000000 -c -x c++ "$usage/menu_rows.c"
check 'constants of C++ lie in flash' constants_are_in_flash atmega328p
check '... with more than 64 KB of it' constants_are_in_flash atmega2560
check '... and under -flto' constants_are_in_flash atmega2560 -flto
check '... from two files' two_files_link
if [ "$(avr-gcc -dumpversion | cut -d . -f 1)" -lt 8 ]; then
    check '... and ahead of 72 KB of tables' cpp_constants_are_near
fi
finish
