#!/usr/bin/env bash
# The example Greenhouse and a sketch with each kind of row, on a simulated Mega.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

mega=(--board mega --knob 'a=2,b=3' --buttons 'select=4')

# It is set to Russian, and after a reset it shows the schedule in that.
greenhouse() {
    local keys
    unpack_library "$SOURCE"
    build_sketch mega libraries/glcdkit/examples/Greenhouse greenhouse.elf
    : >board.bin
    for keys in 'select*2 ccw*3 select*2 cw*2 select wait:1000' 'select*2 cw*2 select cw wait:300'; do
        "$GLCDSIM" greenhouse.elf "${mega[@]}" --panel ssd1306 --keys "$keys" --screenshot board.pbm \
            --eeprom board.bin --eeprom-out board.bin
        "$BUILD/demos/glcd-greenhouse" --panel ssd1306 --keys "$keys" --screenshot desktop.pbm --eeprom desktop.bin
        cmp desktop.pbm board.pbm
    done
}

# A table that was filled in at run time would lie in .bss.
rows_lie_in_flash() {
    build_sketch mega "$SOURCE/tests/firmware/greenhouse/Rows" rows.elf
    avr-nm rows.elf | grep -E '[0-9_](rows|slotRows)' >symbols
    grep -E ' [tT] .*rows_of_slotRows' symbols
    lacks -E ' [bBdD] ' symbols
}

# shows KEYS PATTERN [OPTION]...
shows() {
    "$GLCDSIM" rows.elf "${mega[@]}" --panel hd44780-16x2 --pins rs=12,e=11,d4=8,d5=7,d6=6,d7=5 \
        --keys "$1 wait:200" --state "${@:3}" | grep -E "$2"
}

check 'Greenhouse on the mega' greenhouse
check 'rows take no RAM in C++' rows_lie_in_flash
check 'pages, and the hook' shows 'cw*2 ccw' 'Page 2'
check 'a number that wraps is saved' shows 'select*2 cw select wait:500 cw wait:500 select' 'Angle +0' --inject reset@key5
check 'a float' shows 'select cw select cw' 'Gain.*1\.6'
check 'a getter' shows 'select cw*2' 'Level +7'
check 'a record with fields' shows 'select cw*3 select*3 cw' '07.*30'
check 'a list' shows 'select cw*4 select cw*2' '2 slot'
check 'a long text' shows 'select cw*5 select' 'A long text'
check 'a job' shows 'select cw*6 select' Busy
check 'an alarm' shows 'select cw*7 select' 'Too hot'
check 'idle' shows 'wait:4500' '^panel .*switched off'
finish
