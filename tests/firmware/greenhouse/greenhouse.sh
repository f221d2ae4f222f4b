#!/usr/bin/env bash
# The greenhouse: its firmware against the desktop's, and what it does besides drawing.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/firmware/greenhouse/walks.sh
. "$SOURCE/tests/firmware/greenhouse/walks.sh"

desktop=$BUILD/demos/glcd-greenhouse
to_system='select select ccw*3 select'
to_russian="$to_system select cw*2 select"

presses() {
    tr ' ' '\n' <<<"$1" | awk -F '*' 'NF && !/^wait/ { sum += NF > 1 ? $2 : 1 } END { print sum }'
}

# walk PROGRAM BOARD PANEL PART...: both start from the settings in start.bin, if there is one.
walk() {
    local part keys='' shots=() count=0 stored=()
    [ ! -e start.bin ] || stored=(--eeprom start.bin)
    for part in "${@:4}"; do
        keys+=" $part"
        count=$((count + 1))
        rm -f desktop.bin
        [ ! -e start.bin ] || cp start.bin desktop.bin
        "$1" --panel "$3" --eeprom desktop.bin --keys "$keys" --screenshot "desktop-$count.pbm"
        shots+=(--screenshot-at "key$(presses "$keys"):board-$count.pbm")
    done
    "$GLCDSIM" "$FIRMWARE/greenhouse-$2.elf" --board "$2" "${stored[@]}" --keys "$keys" "${shots[@]}"
    for part in $(seq $count); do
        cmp "desktop-$part.pbm" "board-$part.pbm"
    done
    equal $count "$(cksum board-*.pbm | cut -d ' ' -f 1 | sort -u | wc -l)"
    rm board-*.pbm
}

# walks PROGRAM BOARD PANEL [KEYS]: the keys make the settings to start from.
walks() {
    cd "$(mktemp -dp .)"
    [ $# -eq 3 ] || "$1" --eeprom start.bin --keys "$4" --screenshot start.pbm
    walk "${@:1:3}" "${first_walk[@]}"
    walk "${@:1:3}" "${second_walk[@]}"
    walk "${@:1:3}" "${third_walk[@]}"
}

# simulate KEYS [OPTION]...: prints the text and the state of the 20x4, also to state.txt.
simulate() {
    "$GLCDSIM" "$FIRMWARE/greenhouse-atmega128-hd44780.elf" --board atmega128-hd44780 --state \
        --keys "$@" | tee state.txt
}

keeps_its_settings() {
    simulate "select*3 ccw*3 select select cw select wait:2000" --eeprom-out saved.bin | grep 'Sprache *Deutsch'
    simulate 'select select cw*2 select' --eeprom saved.bin | grep 'Zone 1C *aus'
    simulate 'select select ccw*3 select ccw*2 select ccw select wait:2000' \
        --eeprom saved.bin --eeprom-out saved.bin | grep Climate
    simulate 'select' --eeprom saved.bin | grep Climate
}

# The first slot starts at 06:30, and the clock at 06:29.
waters_by_its_schedule() {
    local set_clock='cw*5 select*3 cw select select:800*2 wait:1500'
    simulate "select*2 $set_clock" | grep Watering
    simulate "select*3 $set_clock" | grep Idle
    simulate 'select*2 cw*2 select*2 cw*2 select cw*3 select select:800*3 ccw*2 '"$set_clock" |
        grep Idle # it is a Thursday
}

shows_the_alarm_over_a_question() {
    local ask="$to_system ccw*2 select wait:24000"
    simulate "$ask select:800" | grep 'Tank is empty'
    simulate "$ask select" | grep 'Erase all settings'
}

dims_sleeps_and_locks() {
    local lock="$to_system cw select ccw*5 select cw select wait:300"
    simulate "$lock" --eeprom-out lock.bin | grep -x 'brightness 255'
    simulate "$lock wait:6000" | grep -Ex 'brightness 3[12]'
    simulate "$lock wait:11000" | grep -x 'brightness 0'
    simulate 'select*6' --eeprom lock.bin | grep Schedule
    simulate 'select*6 wait:11000 select' --eeprom lock.bin | grep Climate
    grep -x 'brightness 255' state.txt
    simulate 'select*6 wait:11000 select*2' --eeprom lock.bin | grep PIN
}

# beeps COUNT KEYS
beeps() {
    simulate "$2" --vcd pins.vcd --trace beeper=B4
    equal "$1" "$(awk '$5 == "beeper" { high = 1 $4 } $0 == high { count++ } END { print count }' pins.vcd)"
}

generated_files_are_fresh() {
    cp -R "$SOURCE/demos/greenhouse" copy
    PATH=${BMP2GLCD%/*}:${FONT2GLCD%/*}:${PO2GLCD%/*}:$PATH copy/generate
    diff -r "$SOURCE/demos/greenhouse/generated" copy/generated
}

# An Uno has neither the trend nor the help, so its walks are shorter.
uno_walks() {
    first_walk=("${first_walk[0]}" "${first_walk[@]:2}")
    second_walk=('select select ccw*3 select cw*2 select cw' "${second_walk[@]:2}")
    third_walk[0]=${third_walk[0]/ccw\*3/ccw*2}
    walks "$BUILD/tests/firmware/greenhouse/greenhouse-uno" atmega328p-ssd1306 ssd1306
}

leaves_room_for_the_boot_loader() {
    avr-size "$FIRMWARE/greenhouse-atmega328p-ssd1306.elf" | awk 'NR == 2 { print; fits = $1 + $2 <= 32256 } END { exit !fits }'
}

check 'the same pictures on an Uno' uno_walks
check "it leaves room for an Uno's boot loader" leaves_room_for_the_boot_loader
check 'the same pictures on a KS0108, in German' walks "$desktop" atmega128-ks0108 ks0108 "${to_russian/cw\*2/cw}"
check 'the same pictures on a 20x4, in Russian' walks "$desktop" atmega128-hd44780 hd44780-20x4 "$to_russian"
check 'settings and the language outlast a reset, but not a factory reset' keeps_its_settings
check 'it waters by its schedule, unless that is off or the day is not ticked' waters_by_its_schedule
check 'the alarm shows over a question, and BACK leaves it there' shows_the_alarm_over_a_question
check 'it dims, sleeps and locks, and the press that wakes it does nothing else' dims_sleeps_and_locks
check 'each press beeps' beeps 5 'select*2 cw*3'
check 'unless that is turned off' beeps 4 'select*2 cw select cw*3'
check 'generated/ is what the script writes' generated_files_are_fresh
finish
