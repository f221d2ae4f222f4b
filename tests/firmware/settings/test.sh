#!/usr/bin/env bash
# Settings in the EEPROM of a simulated AVR, in a sketch, and in the desktop's file.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

compile=(-std=c11 -Os -Wall -Wextra -Wconversion -Werror -I"$SOURCE/core" -I"$SOURCE/tests"
    "$SOURCE/tests/firmware/settings/starts.c")

builds() {
    local flags
    avr-gcc -mmcu=atmega328p "${compile[@]}" "$SOURCE/core/settings/settings.c" \
        "$SOURCE/backends/avr/avr_eeprom.c" -o starts.elf
    read -ra flags < <(PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit-desktop)
    cc "${compile[@]}" "${flags[@]}" -o starts
}

# Each takes options, and prints what was loaded.
on_board() {
    "$GLCDSIM" starts.elf "$@" </dev/null | sed -n 1p
}

on_desktop() {
    ./starts --screenshot glass.pbm --ms 0 "$@"
}

# holds COUNT: the line of a whole state.
holds() {
    printf '%d' "$1"
    printf ' %04X' $(($1 * 257)){,,,}
}

same_bytes() {
    local count found=blank
    touch blank.bin board.bin
    for count in 0 1 2 3; do
        equal "$found $(holds $count)" "$(on_board --eeprom board.bin --eeprom-out board.bin)"
        equal "$found $(holds $count)" "$(on_desktop --eeprom desktop.bin)"
        cmp board.bin desktop.bin
        cp board.bin "after-$count.bin"
        found=loaded
    done
}

# cuts COUNT IMAGE: a write takes 3.4 ms, so the cuts fall within each one.
cuts() {
    local ms line lines=()
    for ((ms = 1; ms < 66; ms += 3)); do
        on_board --eeprom "$2" --eeprom-out cut.bin --ms $ms >/dev/null
        line=$(on_board --eeprom cut.bin --ms 2)
        lines+=("${line#* }")
        cksum <cut.bin >>"images-$1"
    done
    equal "$(holds "$1")"$'\n'"$(holds $(($1 + 1)))" "$(printf '%s\n' "${lines[@]}" | uniq)"
    [ "$(sort -u "images-$1" | wc -l)" -ge 12 ]
}

never_holds_up() {
    local us
    us=$("$GLCDSIM" starts.elf --eeprom after-2.bin </dev/null | sed -n 's/longest step \(.*\) us/\1/p')
    echo "$us us"
    [ "$us" -lt 400 ]
}

without_a_file() {
    equal "blank $(holds 0)" "$(on_desktop)"
    cp after-1.bin checked.bin
    ./starts --check --ms 20 --eeprom checked.bin
    cmp after-1.bin checked.bin
}

wrong_files() {
    head -c 65537 /dev/zero >large.bin
    exits 1 'large.bin: not an image of an EEPROM' on_desktop --eeprom large.bin
    exits 1 '\.: not an image of an EEPROM' on_desktop --eeprom .
    exits 1 'logo.png: .*raw bytes' on_desktop --eeprom logo.png
    exits 1 "raw bytes, which 'a.eep' is not" on_desktop --eeprom a.eep
    exits 1 'cannot write nowhere/a.bin' on_desktop --eeprom nowhere/a.bin
    equal 65537 "$(wc -c <large.bin)"
}

sketch() {
    local count
    unpack_library "$SOURCE"
    build_sketch uno libraries/glcdkit/examples/Settings sketch.elf
    : >sketch.bin
    for count in 1 2 3; do
        "$GLCDSIM" sketch.elf --board uno --ms 300 --eeprom sketch.bin --eeprom-out sketch.bin \
            --panel hd44780-16x2 --pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2 --state |
            grep "|Start number $count "
    done
}

check 'one source builds for both' builds
check 'the desktop stores the same bytes as the AVR' same_bytes
check 'a cut at any byte of the first save' cuts 0 blank.bin
check 'a cut at any byte of the second' cuts 1 after-0.bin
check 'a cut at any byte of one over an older copy' cuts 2 after-1.bin
check 'a step never waits for the EEPROM' never_holds_up
check 'the desktop needs no file, and --check writes none' without_a_file
check 'a file that is no EEPROM is refused, and kept' wrong_files
check 'the example sketch' sketch
finish
