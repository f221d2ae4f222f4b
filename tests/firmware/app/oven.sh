#!/usr/bin/env bash
# The oven's firmware against the desktop's, through every screen.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# With the knob and its button alone. A picture is taken after each part.
parts=(
    'select'                           # the menu
    'cw select cw*3'                   # a number, during its edit
    'select:800 cw*3 select cw select' # cancelled by a long press; a choice
    'cw select cw select ccw select'   # a toggle; the text editor, one letter shorter
    'cw*4 select'                      # a letter
    'ccw*3 select'                     # accepted
    'cw select cw*3'                   # the submenu and its live value
    'cw select cw*2 select'            # back, and round to the question
    'ccw select wait:2000'             # heating, on the home screen
)

presses() {
    tr ' ' '\n' <<<"$1" | awk -F '*' 'NF && !/^wait/ { sum += NF > 1 ? $2 : 1 } END { print sum }'
}

# walks BOARD PANEL
walks() {
    local part keys='' shots=() index=0
    for part in "${parts[@]}"; do
        keys+=" $part"
        index=$((index + 1))
        "$BUILD/demos/glcd-oven" --panel "$2" --keys "$keys" --screenshot "desktop-$index.pbm"
        shots+=(--screenshot-at "key$(presses "$keys"):board-$index.pbm")
    done
    "$GLCDSIM" "$FIRMWARE/oven-$1.elf" --board "$1" --keys "$keys" "${shots[@]}"
    for index in $(seq ${#parts[@]}); do
        cmp "desktop-$index.pbm" "board-$index.pbm"
    done
    equal ${#parts[@]} "$(cksum board-*.pbm | cut -d ' ' -f 1 | sort -u | wc -l)"
}

simulate() {
    "$GLCDSIM" "$FIRMWARE/oven-$1.elf" --board "$@" --state
}

# Its first frame, and then nothing but the two with which it heals.
is_quiet_when_idle() {
    simulate atmega328p-ssd1306 --ms 4000 | grep -x "data-writes $((3 * 1024))"
}

# Each frame takes longer than a click, and the steps are single ones until the tenth repeat.
loses_no_click() {
    simulate atmega328p-pcf8574 --keys 'select cw select cw:20*9 wait:300' | grep '239\.5'
}

keeps_its_settings() {
    simulate atmega328p-pcf8574 --inject reset@key5 \
        --keys 'select cw select cw select wait:300 up wait:500 select cw' |
        grep 'Peak  *235\.5'
}

icons_are_fresh() {
    cd "$SOURCE/demos/oven"
    equal "$("$BMP2GLCD" flame.pbm spark.pbm | tr -s ' \n' '\n')" "$(tr -s ' \n' '\n' <icons.h)"
}

font_is_fresh() {
    "$FONT2GLCD" glcd_font_digits_large --chars '0123456789.-°C' --name reading_font -o reading_font.h
    cmp reading_font.h "$SOURCE/demos/oven/reading_font.h"
}

check 'the same pictures on a KS0108' walks atmega128-ks0108 ks0108
check 'the same pictures on a backpack' walks atmega328p-pcf8574 hd44780-16x2
check 'the same pictures on an OLED' walks atmega328p-ssd1306 ssd1306
check 'an idle oven only heals' is_quiet_when_idle
check 'a fast turn loses no click to a slow panel' loses_no_click
check 'an accepted value outlasts a reset' keeps_its_settings
check 'icons.h is what bmp2glcd writes' icons_are_fresh
check 'reading_font.h is what font2glcd writes' font_is_fresh
finish
