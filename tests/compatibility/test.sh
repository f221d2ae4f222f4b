#!/usr/bin/env bash
# Programs of the first release still build, and draw what they drew. See README.md.
# shellcheck source=tests/compatibility/common.sh
. "$GLCD_SOURCE/tests/compatibility/common.sh"

declare -A keys=(
    [home]='wait:200'
    [menu]='select,select,up*3,select,down,select,up,select,down,select'
    [boiler]='select,up*2,select,select,down,select'
    [question]='select,up,select'
    [tide]='up*2'
)

is_unedited() {
    cd "$frozen"
    sha256sum --check --quiet --strict ../SHA256SUMS
    equal "$(cut -c 67- ../SHA256SUMS | sort)" "$(find . -type f | cut -c 3- | sort)"
}

headers_are_cpp() {
    local header
    for header in "$frozen"/*.h; do
        echo "#include \"$header\""
    done | avr-g++ -mmcu=atmega128 -std=c++11 "${warnings[@]}" "${roots[@]}" -x c++ -fsyntax-only -
}

convert_again() {
    cp -R "$frozen" again
    chmod -R u+w again
    (
        cd again
        grep -o '[a-z_]*\.h$' convert.sh | xargs rm
        PATH=${BMP2GLCD%/*}:${FONT2GLCD%/*}:$PATH bash convert.sh
    )
    build_for_desktop again thermostat thermostat-again
    build_for_desktop again harbour harbour-again
}

# shows PROGRAM BOARD PANEL SCENE: on the simulated AVR; and the desktop shows the very same.
shows() {
    local program=$1 board=$2 panel=$3 scene=$4
    "$GLCDSIM" "$board.elf" --board "$board" --keys "${keys[$scene]}" --screenshot avr.pbm --state >state
    is_picture "$program-$panel-$scene" avr.pbm state
    for program in "$program" "$program-again"; do
        "./$program" --panel "$panel" --keys "${keys[$scene]}" --screenshot - | cmp - avr.pbm
    done
}

check 'no frozen file was edited' is_unedited
check 'the thermostat builds for the desktop' build_for_desktop "$frozen" thermostat thermostat
check 'the harbour builds for the desktop' build_for_desktop "$frozen" harbour harbour
check 'the converters take the old sources and options' convert_again
check 'the thermostat builds for a KS0108' build_for_avr thermostat atmega128 ks0108
check 'the thermostat builds for a 20x4' build_for_avr thermostat atmega128 hd44780
check 'the harbour builds for an OLED' build_for_avr harbour atmega328p ssd1306
check 'the generated headers are C++ too' headers_are_cpp
for scene in home menu boiler question; do
    check "thermostat on a KS0108: $scene" shows thermostat atmega128-ks0108 ks0108 "$scene"
    check "thermostat on a 20x4: $scene" shows thermostat atmega128-hd44780 hd44780-20x4 "$scene"
done
check 'harbour on an OLED' shows harbour atmega328p-ssd1306 ssd1306 tide
finish
