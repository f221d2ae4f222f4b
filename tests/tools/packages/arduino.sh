#!/usr/bin/env bash
# The Arduino library: its examples, built from the ZIP for an Uno and a Mega, on the simulator.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

ks0108_pins=d0=8,d1=9,d2=10,d3=11,d4=4,d5=5,d6=6,d7=7,rs=A3,e=A4,cs1=A0,cs2=A1
liquid_crystal_pins=rs=12,e=11,d4=5,d5=4,d6=3,d7=2

# Settings and Greenhouse are run in tests/firmware.
# For each other example: the screen of sketches.c that it must show, its panel, and its pins.
declare -A examples=(
    [Oled]='Oled ssd1306'
    [OledSpi]='OledSpi ssd1306 dc=9,cs=10,rst=8'
    [Ks0108]="Ks0108 ks0108 $ks0108_pins,rw=A2"
    [CharacterLcd]="CharacterLcd hd44780-16x2 $liquid_crystal_pins"
    [Backpack]='Backpack hd44780-16x2'
    [HelloLiquidCrystal]="HelloLiquidCrystal hd44780-16x2 $liquid_crystal_pins"
    [HelloBackpack]='HelloBackpack hd44780-16x2'
    [HelloHd44780]='Backpack hd44780-16x2'
    [HelloOled]='Hello ssd1306'
    [HelloKs0108]="Hello ks0108 $ks0108_pins"
    [HelloSt7920]='Hello st7920 sclk=13,sid=11,cs=10'
    [HelloSt7565]='Hello st7565 cs=10,dc=9,rst=8'
    [HelloPcd8544]='Hello pcd8544 sck=7,mosi=6,cs=4,dc=5,rst=3'
    [FastPins]="Hello ks0108 $ks0108_pins,rw=A2"
    [Icon]='Icon ssd1306'
    [Menu]='Menu ssd1306'
    [Oven]='- ssd1306'
)
knob=(--knob 'a=2,b=3' --buttons 'select=4')

packs() {
    unpack_library "$SOURCE"
    grep -Ex 'version=[0-9.]+' libraries/glcdkit/library.properties
    grep -Fx 'architectures=*' libraries/glcdkit/library.properties
    equal "$(printf '%s\n' "${!examples[@]}" Greenhouse Settings | sort)" "$(cd libraries/glcdkit/examples && printf '%s\n' * | sort)"
}

# The remote's user and password must stay out of the library.
names_its_page() {
    local remote
    make_repository clone
    git -C clone remote add origin none
    for remote in git@example.org:a/b.git https://me:secret@example.org/a/b.git ssh://git@example.org:22/a/b; do
        git -C clone remote set-url origin "$remote"
        unzip -p "$(clone/tools/arduino-zip page.zip)" glcdkit/library.properties | grep -Fx url=https://example.org/a/b
    done
    clone/tools/arduino-zip --url 'https://example.org/?a&b' page.zip
    unzip -p page.zip glcdkit/library.properties | grep -Fx 'url=https://example.org/?a&b'
    unzip -p page.zip glcdkit/keywords.txt >keywords.txt
    equal 2 "$(grep -cPx 'GlcdSsd1306\tKEYWORD1|glcd_circle\tKEYWORD2' keywords.txt)"
    fails_with usage clone/tools/arduino-zip --url page.zip
}

build() {
    build_sketch "$1" "libraries/glcdkit/examples/$2" "$1-$2.elf"
}

# shows BOARD EXAMPLE [OPTION]...
shows() {
    local screen panel wiring
    read -r screen panel wiring <<<"${examples[$2]}"
    [ $# -gt 2 ] || set -- "$@" --ms 1000
    printf '5 µs' | "$GLCDSIM" "$1-$2.elf" --board "$1" --panel "$panel" ${wiring:+--pins "$wiring"} \
        --adc A0=2104 --screenshot shown.pbm "${@:3}"
    "$BUILD/tests/tools/packages/sketches" "$screen" --panel "$panel" --screenshot expected.pbm
    same_picture expected.pbm shown.pbm
}

example() {
    build "$1" "$2"
    shows "$@"
}

# Speed goes from 5 to 8 by clicks that come while frames are sent. A long press leads home.
menu() {
    example "$1" Menu "${knob[@]}" --keys 'wait:300,select,cw*2,select,cw:90*3,select,select:900,wait:300'
}

oven() {
    local keys='wait:300,select,cw*2,select,cw:30*6,select,ccw,wait:400'
    cmp "$SOURCE/demos/oven/oven.c" libraries/glcdkit/examples/Oven/oven.c
    build uno Oven
    "$GLCDSIM" uno-Oven.elf --board uno --panel ssd1306 "${knob[@]}" --keys "$keys" --screenshot shown.pbm
    "$BUILD/demos/glcd-oven" --panel ssd1306 --keys "$keys" --screenshot expected.pbm
    same_picture expected.pbm shown.pbm
}

# A sketch without Wire or controls must link neither of their interrupt handlers.
links_no_handler_of_others() {
    equal __vector_16 "$(avr-nm uno-HelloSt7565.elf | awk '$2 == "T" && $3 ~ /^__vector_[0-9]/ { print $3 }')"
}

# compile_pins BOARD VARIANT MCU [OPTION]...
compile_pins() {
    avr-g++ -std=gnu++11 -Os -mmcu="$3" -DF_CPU=16000000UL -DDECIMAL_DIG=__DECIMAL_DIG__ \
        -DARDUINO_AVR_"$1" -DUSB_VID=0 -DUSB_PID=0 -Ilibraries/glcdkit/src \
        -I"$arduino_hardware/arduino/avr/cores/arduino" -I"$arduino_hardware/arduino/avr/variants/$2" "${@:4}"
}

# pins_agree COUNT BOARD VARIANT MCU
pins_agree() {
    compile_pins "${@:2}" "$HERE/pins.cpp" -o pins.elf
    "$GLCDSIM" pins.elf --mcu "$4" --marks | grep "^scene $1 "
}

wrong_pins() {
    printf '#include <glcdkit/arduino_pins.h>\nint f() { return GLCD_ARDUINO_PIN(20).code; }\n' >20.cpp
    compile_pins MEGA2560 mega atmega2560 -c 20.cpp
    fails_with 'no digital pin of that number' compile_pins UNO standard atmega328p -c 20.cpp
    fails_with 'use GLCD_PIN' compile_pins ETHERNET ethernet atmega328p -c 20.cpp
}

check 'the ZIP holds a library' packs
check 'the library names its web page and its keywords' names_its_page
for name in $(printf '%s\n' "${!examples[@]}" | sort | grep -vx 'Menu\|Oven'); do
    check "$name on the uno" example uno "$name"
done
check 'Menu on the uno' menu uno
check 'Oven on the uno' oven
check 'a sketch links only the handlers that it needs' links_no_handler_of_others
for name in OledSpi Ks0108 CharacterLcd; do
    check "$name on the mega" example mega "$name"
done
check 'Menu on the mega' menu mega
for fault in nack unplug sda-low; do
    check "Wire: the picture comes back after $fault" shows uno Oled --ms 1000 --inject "$fault@400+100"
done
check 'Wire: a backpack is found at 0x3F' shows uno Backpack --ms 1000 --address 0x3F
check "the Uno's pin numbers" pins_agree 20 UNO standard atmega328p
check "the Mega's pin numbers" pins_agree 70 MEGA2560 mega atmega2560
check "the Leonardo's pin numbers" pins_agree 31 LEONARDO leonardo atmega32u4
check 'a pin that the board lacks does not compile' wrong_pins
finish
