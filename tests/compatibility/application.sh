#!/usr/bin/env bash
# An application, a sketch and a CMake project still build, and do what they did. See README.md.
# shellcheck source=tests/compatibility/common.sh
. "$GLCD_SOURCE/tests/compatibility/common.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

# Each row in turn. The name is accepted as it is, so the order of the keyboard does not matter.
keys='select select cw select  cw select cw*2 select  cw select*2  cw select select:800'
keys+=' cw select ccw select wait:1000'

kiln() {
    build_for_desktop "$frozen" kiln kiln
    build_for_avr kiln atmega2560 atmega2560_st7920
    "$GLCDSIM" ./*_st7920.elf --board atmega2560-st7920 --keys "$keys" --screenshot avr.pbm
    is_picture kiln-st7920-home avr.pbm /dev/null
    ./kiln --panel st7920 --keys "$keys" --screenshot - | cmp - avr.pbm
}

greenhouse() {
    unpack_library "$SOURCE"
    build_sketch uno "$frozen/Greenhouse" greenhouse.elf
    "$GLCDSIM" greenhouse.elf --board uno --panel hd44780-16x2 --pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2 \
        --buttons up=6,down=7,select=8 --keys 'select*2 up select down select up select wait:500' \
        --screenshot avr.pbm --state >state
    is_picture greenhouse-hd44780-16x2-home avr.pbm state
}

compass() {
    build_sketch uno "$frozen/Compass" compass.elf
    "$GLCDSIM" compass.elf --board uno --panel ssd1306 --ms 700 --screenshot avr.pbm
    is_picture compass-ssd1306 avr.pbm /dev/null
}

cmake_project() {
    cmake -S "$frozen/cmake" -B ink -G Ninja -DGLCDKIT="$SOURCE" -DGLCDKIT_BMP2GLCD="$BMP2GLCD" \
        -DGLCDKIT_FONT2GLCD="$FONT2GLCD"
    cmake --build ink
    ink/ink | diff "$frozen/pictures/ink-count.txt" -
}

check 'the kiln on an ST7920 and on the desktop' kiln
check 'the greenhouse on an Uno' greenhouse
check "Adafruit's sketch on an Uno" compass
check 'the CMake project' cmake_project
finish
